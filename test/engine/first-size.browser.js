import { ALL, expect, frameHost, gap, open, repeat, stagedStory, steps, until } from '../support/page.js';

const { url } = await frameHost();
const POSTER = `<img src="${url}0001.png" width="160" height="90" alt="">`;
const sequence = (attributes = '') => `<frame-sequence frames="5" ${attributes}>${POSTER}</frame-sequence>`;
const PICTURES = repeat(4, (i) => POSTER.replace('<img', `<img slot="stage" data-step="${(i % 3) + 1}"`));
const story = (attributes) =>
  `<scroll-story ${attributes}>${PICTURES}${repeat(3, (i) => `<scroll-step><p>Step ${i}</p></scroll-step>`)}</scroll-story>`;
const scene = (attributes = '') => `<scroll-story ${attributes}><div slot="stage">A</div>${PICTURES}</scroll-story>`;

const WITH_PLACEHOLDERS = {
  'a sequence': sequence(),
  'a sequence of 400vh': sequence('scroll-length="400vh"'),
  'a scene': scene(),
  'a scene of 500vh': scene('scroll-length="500vh"'),
  'a stage on the right': story('layout="stage-right"'),
  'a stage on the left': story('layout="stage-left" style="--story-stage-width: 50%; --story-gap: 20px"'),
  'a side layout in a narrow column': story('layout="stage-right" style="width: 300px"'),
  'an overlay': story('layout="overlay"'),
  'a horizontal story': story('layout="horizontal"'),
  'a wheel story': story('input="wheel"'),
};
const PAGES = {
  ...WITH_PLACEHOLDERS,
  'a story with the default layout': story('pin-top="50px"'),
  'a sequence of 1234px': sequence('scroll-length="1234px"'),
  'plain steps': `<scroll-story>${steps(3, 500)}</scroll-story>`,
  layers: '<plx-layer speed="0.5" style="height: 900px"></plx-layer><plx-layer cover>Cover</plx-layer>',
  'a chart': '<scroll-chart><table><tr><th>A<th>B<tr><td>x<td>1</table></scroll-chart>',
  'lit text': '<scroll-text>Some words</scroll-text>',
  'a comparison': `<scroll-compare>${POSTER}${POSTER}</scroll-compare>`,
};

async function addScript(page) {
  page.document.head.append(Object.assign(page.document.createElement('script'), { src: '/dist/scroll-story.js' }));
  await until(() => page.$('[state]'));
  await page.frames();
}

describe('as soon as it is connected, the size is final for', () => {
  const insertions = {
    innerHTML: (page, html) => (page.$('main').innerHTML = html),
    'elements that were made before': (page, html) => {
      const template = Object.assign(page.document.createElement('template'), { innerHTML: html });
      page.$('main').replaceChildren(page.document.importNode(template.content, true));
    },
  };
  for (const [name, html] of Object.entries(PAGES)) {
    it(name, async () => {
      const page = await open(`${gap(700)}<main style="position: relative"></main>${gap(700)}`, { head: ALL });
      for (const [way, insert] of Object.entries(insertions)) {
        insert(page, html);
        const atOnce = page.rect('main').height;
        await page.frames(4);
        expect(atOnce, way).to.be.closeTo(page.rect('main').height, 1);
      }
      expect(page.warnings).to.eql([]);
    });
  }

  it('a story in a scrolling box', async () => {
    const page = await open('<main style="height: 400px; overflow: auto"></main>');
    page.$('main').innerHTML = stagedStory();
    const atOnce = page.$('main').scrollHeight;
    await page.frames(4);
    expect(atOnce).to.equal(page.$('main').scrollHeight);
  });
});

describe("a router's scroll", () => {
  it('lands where it is sent, right after the page is inserted', async () => {
    const page = await open('<main></main>');
    page.$('main').innerHTML = `${gap(300)}${sequence('scroll-length="400vh"')}${gap(300)}`;
    page.window.scrollTo(0, 1800);
    await page.rest(5);
    expect(page.window.scrollY).to.equal(1800);
  });

  it('also when properties and children follow the connection, in the same task', async () => {
    const page = await open('<main></main>');
    const element = page.$('main').appendChild(page.document.createElement('scroll-story'));
    element.layout = 'overlay';
    element.innerHTML = `<div slot="stage"></div>${steps(4)}`;
    await new Promise((resolve) => page.window.queueMicrotask(resolve));
    page.window.scrollTo(0, 1800);
    await page.rest(5);
    expect(page.window.scrollY).to.equal(1800);
  });
});

describe('with scroll-story.css, nothing jumps when the script arrives for', () => {
  const head = '<link rel="stylesheet" href="/dist/scroll-story.css">';

  function measure(page, selector) {
    return page.$$(selector).flatMap((element) => {
      const { top, left, width, height } = page.rect(element);
      return [top, left, width, height];
    });
  }

  for (const [name, html] of Object.entries(WITH_PLACEHOLDERS)) {
    it(name, async () => {
      for (const width of [800, 390]) {
        const page = await open(`${gap(100)}${html}<footer>End</footer>`, { head, width });
        const hasPlacedText = /layout="(stage|overlay)/.test(html);
        const selector = `footer, ${hasPlacedText ? 'p, img:first-child' : 'body'}`;
        const before = measure(page, selector);
        await addScript(page);
        measure(page, selector).forEach((value, i) => expect(before[i], `${width}px, ${i}`).to.be.closeTo(value, 1));
      }
    });
  }

  it('a reader who is already in the story', async () => {
    const page = await open(`${gap(100)}${story('layout="stage-right"')}${gap(900)}`, { head });
    await page.scroll(777);
    await addScript(page);
    expect(page.window.scrollY).to.equal(777);
  });

  it('but if it never does, every picture shows in the end, clear of the text', async () => {
    const page = await open(story('layout="stage-right"'), { head });
    for (const animation of page.document.getAnimations()) animation.finish();
    const pictures = page.$$('img').map(page.rect);
    expect(page.$$('img').map((each) => page.style(each).visibility)).to.eql(Array(4).fill('visible'));
    pictures.slice(1).forEach(({ top }, i) => expect(top).to.be.at.least(pictures[i].bottom));
    for (const { right } of page.$$('p').map(page.rect)) expect(right).to.be.at.most(pictures[0].left);
  });
});

describe('a late script, with no style sheet', () => {
  const texts = repeat(5, (i) => `<scroll-step><p id="p${i}" style="height: 200px">Step ${i}</p></scroll-step>`);
  const article = `${gap(600)}<scroll-story><div slot="stage"></div>${texts}</scroll-story>${sequence()}
    ${gap(2000)}<h2 id="end">End</h2>${gap(900)}`;

  it('keeps the step in a box that scrolls', async () => {
    const page = await open(`<main style="height: 100vh; overflow: auto">${article}</main>`, { head: '' });
    await page.scroll(page.rect('#p3').top - 200, page.$('main'));
    await addScript(page);
    expect(page.$('scroll-story').index).to.equal(3);
  });

  it('lets a smooth scroll to the hash arrive', async () => {
    const page = await open(article, { head: '', css: 'html { scroll-behavior: smooth }', hash: '#end' });
    await addScript(page);
    await page.rest();
    expect(page.rect('#end').top).to.be.closeTo(0, 2);
  });
});

it('a story with nothing wide in it fills a column that centres its children', async () => {
  const css = 'article { display: flex; flex-direction: column; align-items: center; width: 700px }';
  const page = await open(`<article>${stagedStory()}</article>`, { css });
  expect(page.rect('scroll-story').width).to.equal(700);
});
