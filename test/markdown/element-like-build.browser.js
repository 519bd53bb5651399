import { ALL, expect, open, serve, until } from '../support/page.js';

const FILLER = '\n\nText'.repeat(40);

async function show(story, { around = (html) => html, ...options } = {}) {
  const folder = await serve(story, 'text/markdown');
  const element = `<scroll-markdown src="${folder}/story.md"></scroll-markdown>`;
  const page = await open(around(element), { head: ALL, ...options });
  await until(() => page.$('.story'));
  return page;
}

/** The story's nodes as they were put in the page, before any picture could fail. */
async function nodesOf(story) {
  const page = await open('', { head: ALL });
  const element = page.document.createElement('scroll-markdown');
  const folder = new URL(`${await serve(story, 'text/markdown')}/`, location).href;
  element.src = `${folder}story.md`;
  const html = await new Promise((resolve) => {
    element.addEventListener('scroll-markdown-load', () => resolve(element.querySelector('.story').outerHTML));
    page.document.body.append(element);
  });
  return { page, story: new DOMParser().parseFromString(html.replaceAll(folder, ''), 'text/html').body.firstChild };
}

describe('scroll-markdown, beside the command', () => {
  it('follows links to ids that are also properties, and lets none shadow the document or a form', async () => {
    const targets = {
      title: '<h3 id="title">A</h3>',
      links: '### B {#links}',
      location: '<p><a name="location">C</a></p>',
      cookie: '<p><img id="cookie" name="images" alt="D"></p>',
      submit: '<p><input id="submit" name="action"></p>',
    };
    const links = Object.keys(targets).map((id) => `[${id}](#${id})`);
    const story = `# T\n${links.join(' ')}${FILLER}\n\n${Object.values(targets).join(`${FILLER}\n\n`)}${FILLER}`;
    const page = await show(story, { around: (html) => `<form>${html}</form>` });
    for (const id of Object.keys(targets)) {
      page.$(`[href="#${id}"]`).click();
      await until(() => Math.abs(page.rect(`#${id}, a[name=${id}]`).top) < 30);
    }
    expect(page.$('#title').localName).to.equal('h3');
    const form = page.$('form');
    const values = [page.document.title, page.document.cookie, form.action, form.submit, page.document.images.length];
    expect(values.map((value) => typeof value)).to.eql(['string', 'string', 'string', 'function', 'number']);
  });

  it('opens on a heading whose id has accents, however the address spells them', async () => {
    const page = await show(`# T${FILLER}\n\n<h3 id="été">A</h3>${FILLER}`, { hash: '#%c3%a9t%c3%a9' });
    await until(() => Math.abs(page.rect('h3').top) < 2);
  });

  it('asks for a picture by its name, and keeps a real query or fragment', async () => {
    const wanted = {
      'plan #2.png': 'plan%20%232.png',
      '#1.png': '%231.png',
      'why?.png': 'why%3F.png',
      '100%.png': '100%25.png',
      '50%de.png': '50%25de.png',
      'été #3.png': '%C3%A9t%C3%A9%20%233.png',
      'a%20b.png': 'a%20b.png',
      'a.png?v=2': 'a.png?v=2',
      'icons.svg#sun': 'icons.svg#sun',
    };
    for (const write of [
      (name) => `![](${name})`,
      (name) => `<img src="${name}">`,
      (name) => `::step{image="${name}"}\nA\n::`,
    ]) {
      const { story } = await nodesOf(`# T\n${Object.keys(wanted).map(write).join('\n\n')}`);
      expect([...story.querySelectorAll('img')].map((img) => img.getAttribute('src'))).to.eql(Object.values(wanted));
    }
    const { story } = await nodesOf('# T\nSee ![](<été #3.png>) and ![](art\\\\a.png)');
    expect([...story.querySelectorAll('img')].map((img) => img.getAttribute('src'))).to.eql([
      wanted['été #3.png'],
      'art/a.png',
    ]);
  });

  it('tries the exact name of a picture that is not found as a URL', async () => {
    const page = await show('# T\n![](a%20b.png)');
    await until(() => page.$('img').src.endsWith('/a%2520b.png'));
  });

  it('has the tags and attributes of the built story', async () => {
    const text = `---\ntitle: T\nchrome: true\nsignature: Me\n---
## Images {#images}
Text[^1] with [a link](notes.html){: target="_blank" rel="noopener"}, HTML and <kbd>keys</kbd>.
{: .lead lang="en"}

*[HTML]: Markup
[^1]: A note.

| a | b |
|:-|-:|
| 1 | 2 |

3. Third

Term
: Meaning

<details name="title" open><summary>More</summary><video src="a.mp4#t=2" controls muted playsinline></video></details>

<svg viewBox="0 0 2 2" role="img"><title>Dot</title><circle id="body" r="1"></circle></svg>

<frame-sequence src="frames/###.png" frames="2" media="print"></frame-sequence>

<plx-layer from="opacity: 0" to="x: 4px" start="top 90%"><scroll-counter to="5">5</scroll-counter></plx-layer>

::step{id="head" image="a.png" while-active="add-class lit to li:first-child" highlight="a:hover"}
One
::`;
    const { page, story } = await nodesOf(text);
    const { parseStory, renderStory } = page.window.ScrollStory;
    const built = new DOMParser().parseFromString(renderStory(parseStory(text), { fragment: true }), 'text/html');
    const [shown, wanted] = [story, built.querySelector('.story')].map((root) => [...root.querySelectorAll('*')]);
    expect(shown.map((each) => each.localName)).to.eql(wanted.map((each) => each.localName));
    wanted.forEach((element, index) => {
      for (const { name, value } of element.attributes) expect(shown[index].getAttribute(name), name).to.equal(value);
    });
  });

  it('registers the widgets when its module is imported by itself', async () => {
    await import('../../dist/scroll-story-modules/scroll-markdown.js');
    const tags = ['scroll-text', 'scroll-counter', 'scroll-progress', 'scroll-compare'];
    expect(tags.filter((tag) => !customElements.get(tag))).to.eql([]);
  });

  it('scrolls the fenced text of an indented animation into view, as Markdown', async () => {
    const animation = [
      '[animation: texts]',
      '1. ```markdown',
      '  ## Thaw',
      '  1. The **river** rises <img src="/site/art/spring.webp" width="20" alt="">',
      '  ```',
      '[animation: script]',
      '| page | text | box |',
      '|---|---|---|',
      '| 1 | 1 | |',
      '[animation: end]',
    ];
    const page = await show(`# T\n\n${animation.map((line) => `\t${line}`).join('\r\n')}`);
    await until(() => page.$('.story-animation[state]'));
    await page.scroll(page.rect('.story-animation').top + 720);
    const { x, y, width, height } = page.rect('.story-card li strong');
    expect(page.document.elementFromPoint(x + width / 2, y + height / 2).textContent).to.equal('river');
    expect(page.$('.story-card h2').textContent).to.equal('Thaw');
    expect(page.rect('.story-card img').width).to.equal(20);
  });
});
