import {
  expect,
  expectOneWarning,
  frameHost,
  gap,
  open,
  openUrl,
  pageOf,
  serve,
  stagedStory,
  until,
} from '../support/page.js';

const FADE_LEFT = '<plx-layer effect="fade-left" style="height: 100px">Layer</plx-layer>';
/** Its opacity is its progress across the viewport. */
const FADE = '<plx-layer from="opacity: 0" style="height: 200px">Layer</plx-layer>';

/** How far the page and each box let the reader scroll, across and down. */
function reach(page) {
  const html = page.style('html');
  const isBodyPropagated = html.overflow === 'visible';
  return page.$$('html, body, main').map((element) => {
    if (element.matches('body') && isBodyPropagated) return 'the page';
    const style = element.matches('html') && isBodyPropagated ? page.style('body') : page.style(element);
    const scrolls = (overflow) => (element.matches('html') ? /visible|auto|scroll/ : /auto|scroll/).test(overflow);
    const across = scrolls(style.overflowX) ? element.scrollWidth - element.clientWidth : 0;
    return `${across} by ${scrolls(style.overflowY) ? element.scrollHeight - element.clientHeight : 0}`;
  });
}

describe('a layer that moves sideways changes nothing about what scrolls, with', () => {
  const BODY = `<main>${gap(700)}${FADE_LEFT}${gap(2000)}</main>`;
  for (const css of [
    'html, body { height: 100%; overflow-x: hidden }',
    'html, body { height: 100% } body { overflow-x: hidden }',
    'html, body { height: 100% } body { overflow-x: auto }',
    'html { overflow-x: hidden }',
    'html { overflow-y: scroll } body { overflow: auto }',
    'main { height: 600px; overflow-x: hidden }',
    'main { height: 600px; overflow-x: auto }',
    'main { overflow: auto }',
  ]) {
    it(css, async () => {
      const distances = (page) => reach(page).filter((each) => !/the page|^0 by 0$/.test(each));
      const without = distances(await open(BODY, { css: `plx-layer { display: block } ${css}`, head: '' }));
      const page = await open(BODY, { css });
      for (const scroller of [page.window, ...page.$$('body, main')]) scroller.scrollTo(0, 200);
      await page.expectRest();
      expect(page.opacity('plx-layer')).to.be.within(0.05, 0.95);
      expect(distances(page)).to.eql(without);
    });
  }

  it('content that becomes too wide later', async () => {
    const page = await open(BODY);
    page.$('main').lastElementChild.style.width = '1200px';
    await until(() => reach(page).at(0) === '400 by 2200');
  });
});

describe('what counts as a scroller', () => {
  for (const overflow of ['overflow-x: hidden', 'overflow: auto']) {
    for (const poke of [20, 150]) {
      it(`not a short section with ${overflow}, from which a decoration pokes ${poke}px`, async () => {
        const decoration = `<i style="position: absolute; bottom: -${poke}px; width: 50px; height: 200px"></i>`;
        const page = await open(
          `${gap(1000)}<section style="position: relative; ${overflow}">${FADE}${decoration}</section>${gap(1000)}`,
        );
        await page.scroll(800);
        expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
      });
    }
  }

  it('a box with a little more content than it can show', async () => {
    const page = await open(
      `<main style="height: 400px; overflow-x: hidden"><div style="height: 100%">${gap(300)}${FADE}</div></main>${gap(1000)}`,
    );
    await page.scroll(50, page.$('main'));
    expect(page.$('plx-layer').progress).to.be.closeTo(0.5, 0.01);
    // A reader has no reason to scroll so short a way, so the layer does not wait for that.
    expect(page.opacity('plx-layer')).to.equal(1);
  });
});

describe('content that is appended after the last layer is measured', () => {
  const BOX = `<main style="height: 400px; overflow: auto"><div style="height: 100%">${gap(1000)}${FADE}<p></p></div></main>`;
  for (const [name, append] of Object.entries({
    'in an inner scroller': (page) => page.$('main div').insertAdjacentHTML('beforeend', gap(1000)),
    'as a later sibling grows': (page) => (page.$('p').style.height = '1000px'),
  })) {
    it(name, async () => {
      const page = await open(BOX, { css: 'p { margin: 0 }' });
      await page.rest();
      append(page);
      await page.scroll(900, page.$('main'));
      expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
    });
  }

  it('in a box that only then begins to scroll', async () => {
    const page = await open(`<main style="height: 400px; overflow: auto">${gap(100)}${FADE}</main>`);
    await page.rest();
    page.$('main').insertAdjacentHTML('beforeend', gap(1000));
    await page.scroll(150, page.$('main'));
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
  });
});

describe('a story in a closed panel sends nothing until it opens', () => {
  for (const closed of [
    'max-height: 0; overflow: hidden',
    'height: 0; overflow: clip',
    'height: 0; overflow: auto',
    'width: 0; overflow: hidden',
  ]) {
    it(closed, async () => {
      const page = await open(`${gap(700)}<main style="${closed}">${stagedStory()}${FADE}</main>${gap(3000)}`, {
        css: '* { overflow-anchor: none }',
      });
      await page.scroll(2500);
      await page.scroll(700);
      expect([...page.events(), ...page.warnings]).to.have.length(0);
      page.$('main').style.cssText = '';
      await page.frames(3);
      expect(page.log()).to.eql(['enter s0', 'change s0']);
    });
  }

  it('a closed <details>', async () => {
    const page = await open(`${gap(700)}<details><summary></summary>${stagedStory()}</details>${gap(3000)}`);
    await page.scroll(700);
    expect(page.events()).to.have.length(0);
    page.$('details').open = true;
    await until(() => page.$('#s0').state === 'active');
  });

  it('but a fixed box escapes such a panel', async () => {
    const page = await open(`<main style="height: 0; overflow: hidden">${gap(100)}
      <aside style="position: fixed; inset: 0; overflow: auto">${gap(1000)}${FADE}${gap(1000)}</aside></main>`);
    await page.scroll(800, page.$('aside'));
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
  });
});

describe('an iframe that is sized to its content settles, and is readable', () => {
  const observe = (report) =>
    `<script>new ResizeObserver(() => requestAnimationFrame(() => { ${report} })).observe(document.documentElement)</script>`;
  const RESIZERS = {
    'through frameElement': observe("frameElement.style.height = document.documentElement.scrollHeight + 'px'"),
    'with a wide margin': observe("frameElement.style.height = document.body.offsetHeight + 120 + 'px'"),
    'by message': observe("parent.postMessage({ height: document.body.offsetHeight }, '*')"),
  };
  const resize = ({ data, source }) => data.height && (source.frameElement.style.height = `${data.height}px`);
  before(() => addEventListener('message', resize));
  after(() => removeEventListener('message', resize));

  for (const [name, resizer] of Object.entries(RESIZERS)) {
    for (const attributes of ['', 'input="wheel"']) {
      it(`${name} ${attributes}`, async () => {
        const body = `${gap(100)}${stagedStory(attributes)}${attributes ? '' : FADE}${resizer}`;
        const page = await openUrl(await serve(pageOf(body)), { height: 150 });
        await page.expectRest();
        expect(page.window.innerHeight).to.be.below(1500);
        expect(page.max).to.equal(0);
        expect(page.rect('#s2').bottom).to.be.at.most(page.window.innerHeight);
        expect(page.rect('#s0').top).to.be.at.least(page.rect('#stage').bottom);
      });
    }
  }
});

describe('a smooth-scroll library that moves the page by a transform', () => {
  const wrap = (style, content) => `<div id="wrapper" style="${style}"><main>${content}</main></div>`;
  const FIXED = 'position: fixed; inset: 0; overflow: hidden';
  const STORIES = `${gap(700)}${stagedStory()}${stagedStory()}${FADE}${gap(700)}`;

  async function glide(page, to, alsoScroll) {
    for (let at = to - 200; at <= to; at += 50) {
      if (alsoScroll) page.window.scrollTo(0, at);
      page.$('main').style.transform = `translate3d(0, ${-at}px, 0)`;
      await page.frames(1);
    }
    await page.rest();
  }

  it('leaves layers working, with no warning, if it follows the native scroll', async () => {
    const page = await open(wrap(FIXED, gap(1000) + FADE + gap(1000)), { css: 'body { height: 2200px }' });
    await glide(page, 800, true);
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
    expect(page.warnings).to.eql([]);
  });

  for (const [name, style, css] of [
    ['a fixed wrapper that follows the native scroll', FIXED, 'body { height: 5000px }'],
    ['a wrapper as high as the window', 'height: 100vh; overflow: hidden', ''],
    ['a page that hides its overflow', '', 'html { overflow: hidden }'],
  ]) {
    it(`gets one warning, with ${name}`, async () => {
      const page = await open(wrap(style, STORIES), { css });
      await glide(page, 800, style === FIXED);
      expectOneWarning(page, 'transform', 'smooth-scroll library', 'Lenis');
    });
  }
});

describe('with no doctype', () => {
  for (const css of ['', 'html, body { height: 100%; overflow-x: hidden }']) {
    it(`every element is as it is with one ${css}`, async () => {
      const { url } = await frameHost();
      const poster = `<img src="${url}0001.png" alt="" style="display: block">`;
      const body = `${gap(300)}<frame-sequence frames="5">${poster}</frame-sequence>${FADE_LEFT}
        <frame-sequence frames="5" unpinned>${poster}</frame-sequence>
        <scroll-story><frame-sequence slot="stage" frames="5">${poster}</frame-sequence></scroll-story>
        ${stagedStory()}${stagedStory('layout="horizontal"')}${stagedStory('input="wheel"')}
        <scroll-compare>${poster}${poster}</scroll-compare><scroll-progress></scroll-progress>
        <scroll-chart data='[{"name": "A", "value": 1}]'></scroll-chart>
        <markdy-scene><script type="text/markdy">scene width=400 height=200</script></markdy-scene>
        <scroll-text><p style="margin: 0">Some words</p></scroll-text><div><scroll-counter>100</scroll-counter></div>${gap(900)}`;
      const seen = [];
      for (const quirks of [false, true]) {
        const page = await open(body, { css, quirks, head: '<script src="/dist/scroll-story.all.js"></script>' });
        await page.rest();
        const rows = [];
        for (const position of [900, 2000, 3500, 6000, 9000]) {
          await page.scroll(position, css ? page.document.body : page.window);
          const describe = (each) => `${each.localName} ${page.rect(each).height} high at ${each.progress.toFixed(2)}`;
          rows.push(...page.$$('[state]').map(describe));
        }
        seen.push(rows);
      }
      const [standard, quirky] = seen;
      expect(standard).to.include('frame-sequence 1800 high at 0.50');
      expect(quirky.filter((row, index) => row !== standard[index])).to.eql([]);
    });
  }
});
