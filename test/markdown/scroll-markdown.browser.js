import { ALL, expect, expectOneWarning, open, serve, until } from '../support/page.js';

async function show(story, options) {
  const folder = await serve(story, 'text/markdown');
  const page = await open(`<scroll-markdown src="${folder}/story.md"><p id="wait">Loading</p></scroll-markdown>`, {
    head: ALL,
    ...options,
  });
  await until(() => page.$('.story') || page.warnings.length);
  await page.frames();
  return [page, new URL(`${folder}/`, location).href];
}

describe('scroll-markdown', () => {
  it('plays a story whose files are relative to the story file', async () => {
    const page = await open('<scroll-markdown src="/site/markdown-first.md"></scroll-markdown>', { head: ALL });
    await until(() => page.$('scroll-chart')?.shadowRoot?.textContent.includes('Glacier foot'));
    page.$('[name=up-the-valley-step-2]').scrollIntoView({ block: 'center' });
    await until(() => page.$('frame-sequence').frame > 45, 30_000);
    expect(page.$('[name=up-the-valley-step-2]').getAttribute('state')).to.equal('active');
    expect(page.warnings).to.eql([]);
  });

  it('points pictures and links at the folder of the story, and hides its stand-in', async () => {
    const [page, folder] = await show('# T\n![A](a.png)\n\n[more](notes/b.html) [top](#header)');
    expect(page.$$('img, a').map((each) => each.getAttribute('src') ?? each.getAttribute('href'))).to.eql([
      `${folder}a.png`,
      `${folder}notes/b.html`,
      '#header',
    ]);
    expect(page.rect('#wait').height).to.equal(0);
  });

  it('runs no script from the story, and keeps our own tags', async () => {
    const run = 'window.ran = true';
    const [page] = await show(`# T {: onclick="${run}"}
<script>${run}</script>

<img src="data:," onerror="${run}"> <a href="javascript:${run}">link</a> <svg onload="${run}"></svg>
<iframe srcdoc="<script>parent.ran = true</script>"></iframe> <scroll-markdown src="story.md"></scroll-markdown>

<plx-layer from="opacity: 0; y: 4px" onclick="${run}">Layer</plx-layer>

::step{onclick="${run}" while-active="add-class lit to h1" image="a.png"}
Text
::`);
    for (const each of page.$$('.story :is(h1, plx-layer, scroll-step)')) each.click();
    expect(page.window.ran).to.equal(undefined);
    expect(page.$$('.story :is(script, iframe, scroll-markdown, [onerror], [onload], [onclick], [href^=java])')).to.eql(
      [],
    );
    expect(page.$('plx-layer').from).to.equal('opacity: 0; y: 4px');
    expect(page.$('scroll-step').whileActive).to.equal('add-class lit to h1');
  });

  it('keeps names that are also properties of the document, and the target of a progress bar', async () => {
    const [page] = await show(
      '---\ntitle: T\n---\n## Links\n<scroll-progress for="#links scroll-story"></scroll-progress>\n\n::step{name="title" image="a.png"}\nText\n::',
    );
    expect([page.$('#links scroll-step').name, page.$('scroll-progress').for]).to.eql(['title', '#links scroll-story']);
  });

  it('reads UTF-16 with Windows line ends', async () => {
    const [page] = await show(Uint16Array.from('\uFEFF# Café\r\nText', (letter) => letter.charCodeAt(0)));
    expect(page.$('h1').textContent).to.equal('Café');
  });

  it('shows a fault with its line, keeps its stand-in, and recovers with another file', async () => {
    const [page] = await show('# T\n\n::step\nOpen');
    expectOneWarning(page, 'story.md:3: ::step is not closed');
    expect(page.part('scroll-markdown', 'message').textContent).to.include('story.md:3');
    expect(page.rect('#wait').height).to.be.above(0);
    expect(page.events(({ phase }) => phase === 'error')).to.have.length(1);
    page.$('scroll-markdown').src = await serve('# Mended', 'text/markdown');
    await until(() => page.$('h1')?.textContent === 'Mended');
    expect(page.part('scroll-markdown', 'message').textContent).to.equal('');
  });

  it('has hidden its stand-in by the load event, and shows the fault by the error event', async () => {
    const [page] = await show('# First');
    const element = page.$('scroll-markdown');
    const seen = [];
    const record = ({ type }) => {
      const hasMessage = page.part('scroll-markdown', 'message').textContent !== '';
      seen.push({ type, hasMessage, showsStandIn: page.rect('#wait').height > 0 });
    };
    element.addEventListener('scroll-markdown-load', record);
    element.addEventListener('scroll-markdown-error', record);

    element.src = await serve('# T\n::step', 'text/markdown');
    await until(() => seen.length === 1);
    element.src = await serve('# Mended', 'text/markdown');
    await until(() => seen.length === 2);
    expect(seen).to.eql([
      { type: 'scroll-markdown-error', hasMessage: true, showsStandIn: true },
      { type: 'scroll-markdown-load', hasMessage: false, showsStandIn: false },
    ]);
  });

  it('shows one story in a copy of itself', async () => {
    const [page] = await show('# T');
    const copy = page.$('scroll-markdown').cloneNode(true);
    const loaded = new Promise((resolve) => copy.addEventListener('scroll-markdown-load', resolve));
    page.$('scroll-markdown').after(copy);
    await loaded;
    expect(copy.querySelectorAll('h1')).to.have.length(1);
  });

  it('names a file that is missing', async () => {
    const page = await open('<scroll-markdown src="/site/none.md"></scroll-markdown>', { head: ALL });
    await until(() => page.warnings.length);
    expectOneWarning(page, 'none.md', '404');
  });

  it('opens on the section in the address', async () => {
    const filler = 'Text\n\n'.repeat(60);
    const [page] = await show(`# T\n${filler}## Later {#later}\n${filler}`, { hash: '#later' });
    await until(() => Math.abs(page.rect('#later').top) < 2);
  });
});
