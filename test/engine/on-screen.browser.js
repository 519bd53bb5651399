import { expect, gap, open, repeat, stagedStory, until } from '../support/page.js';

/** Its opacity is its progress across the viewport. */
const fade = (style = '') => `<plx-layer from="opacity: 0" style="height: 200px; ${style}">Layer</plx-layer>`;

/** How far an element has crossed the viewport, by where it stands. */
function crossed(page, target, frame = { top: 0, height: 600 }) {
  const { top, height } = page.shownRect(target);
  return (frame.top + frame.height - top) / (frame.height + height);
}

describe('under CSS zoom', () => {
  for (const css of ['html { zoom: 0.75 }', 'body { zoom: 0.75 }', 'main { zoom: 1.5 }', 'main > * { zoom: 0.75 }']) {
    it(`layers follow the screen, and a stage fills it: ${css}`, async () => {
      const parallax = '<plx-layer id="slow" speed="0.5" style="height: 100px"></plx-layer>';
      const page = await open(`<main>${gap(1000)}${fade()}${parallax}${stagedStory()}${gap(1000)}</main>`, { css });
      await page.scroll(page.shownRect('plx-layer').top - 250);
      expect(page.opacity('plx-layer')).to.be.closeTo(crossed(page, 'plx-layer'), 0.01);
      const before = page.shownRect('#slow').top;
      await page.scroll(page.window.scrollY + 100);
      expect(before - page.shownRect('#slow').top).to.be.closeTo(50, 1.5);

      await page.scroll(page.window.scrollY + page.shownRect('#s1').top - 295);
      expect(page.states()).to.eql(['after', 'active', 'before']);
      expect(page.shownRect('#stage').top).to.be.closeTo(0, 1);
      expect(page.shownRect('#stage').height).to.be.closeTo(600, 1);
    });
  }

  it('a zoomed scroller is measured in its own pixels', async () => {
    const page = await open(
      `${gap(50)}<main style="zoom: 0.5; height: 800px; overflow: auto">${gap(1000)}${fade('zoom: 2')}${gap(1000)}</main>`,
    );
    await page.scroll(700, page.$('main'));
    expect(page.opacity('plx-layer')).to.be.closeTo(crossed(page, 'plx-layer', page.shownRect('main')), 0.01);
  });

  it('a horizontal story shows each step', async () => {
    const page = await open(stagedStory('layout="horizontal"') + gap(600), { css: 'body { zoom: 0.5 }' });
    page.$('scroll-story').goTo('s1', { behavior: 'instant' });
    await page.frames(3);
    expect(page.shownRect('#s1').left).to.be.closeTo(0, 2);
    expect(page.window.scrollY).to.be.closeTo(800, 2);
  });
});

describe('progress runs from 0 to 1 in reading order, with', () => {
  const LEFTWARDS = { left: -1 };
  const UPWARDS = { top: -1 };
  const BOX = 'main { width: 800px; height: 600px; overflow: auto }';
  for (const [css, way] of [
    [`${BOX} main { display: flex; flex-direction: row-reverse }`, LEFTWARDS],
    [`${BOX} main { display: flex; flex-direction: row-reverse; direction: rtl }`, { left: 1 }],
    [`${BOX} main { display: flex; flex-direction: column-reverse }`, UPWARDS],
    [`${BOX} main { writing-mode: vertical-rl }`, LEFTWARDS],
    [`${BOX} main { writing-mode: vertical-lr; direction: rtl }`, { left: 1 }],
    [`${BOX} main { writing-mode: vertical-lr; direction: rtl; display: flex }`, UPWARDS],
    ['html { writing-mode: vertical-rl }', LEFTWARDS],
    ['body { writing-mode: vertical-rl }', LEFTWARDS],
  ]) {
    it(css.replace(BOX, ''), async () => {
      const [[side, sign]] = Object.entries(way);
      const size = (length) => `style="flex: none; ${side === 'left' ? 'width' : 'height'}: ${length}px"`;
      const viewport = side === 'left' ? 800 : 600;
      const page = await open(
        `<main><div ${size(1000)}></div><plx-layer from="opacity: 0" ${size(200)}>Layer</plx-layer>
          <scroll-step ${size(400)}>Step</scroll-step><div ${size(1000)}></div></main>`,
        { css },
      );
      const scroller = css.includes(BOX) ? page.$('main') : page.window;
      for (const share of [0.25, 0.75]) {
        await page.scroll({ [side]: sign * (1000 - viewport + share * (viewport + 200)) }, scroller);
        expect(page.opacity('plx-layer')).to.be.closeTo(share, 0.01);
      }
      await page.scroll({ [side]: sign * (1300 - viewport / 2) }, scroller);
      expect(page.$('scroll-step').progress).to.be.closeTo(0.25, 0.01);
    });
  }

  it('a stage on a page of vertical text', async () => {
    const page = await open(`<div style="width: 900px"></div>${stagedStory()}<div style="width: 900px"></div>`, {
      css: 'html { writing-mode: vertical-rl }',
    });
    page.$('scroll-story').goTo('s1', { behavior: 'instant' });
    await page.frames();
    expect(page.window.scrollX).to.equal(-1700);
    expect(page.states()).to.eql(['after', 'active', 'before']);
    const { left, width, height } = page.rect('#stage');
    expect([left, width, height]).to.eql([0, 800, 600]);
  });
});

describe('a transform that places an element counts', () => {
  const place = (i) => `position: absolute; top: 0; transform: translateY(${i * 400}px)`;
  const TILES = {
    'on a wrapper': (i) => `<div class="tile" style="${place(i)}">${fade()}</div>`,
    'on the layer itself': (i) => fade(place(i)).replace('>', ' class="tile">'),
    'round a layer that a style sheet moves': (i) => `<div class="tile" style="${place(i)}">${fade()}<b></b></div>`,
  };
  const css = 'plx-layer:has(+ b) { translate: 0 70px }';

  for (const [name, tile] of Object.entries(TILES)) {
    it(name, async () => {
      const page = await open(`<main style="position: relative; height: 3000px">${repeat(6, tile)}</main>`, { css });
      const layer = page.$$('plx-layer').at(3);
      await page.scroll(1000);
      expect(page.opacity(layer)).to.be.closeTo(0.5, 0.01);
      layer.closest('.tile').style.transform = 'translateY(1400px)';
      await page.frames();
      expect(page.opacity(layer)).to.be.closeTo(0.25, 0.01);
    });
  }

  it('for the rows of a virtual list, which move as it scrolls', async () => {
    const page = await open(
      `<main style="height: 5000px"><div id="rows" style="translate: 0 1000px">${fade()}</div></main>`,
      { css: '* { overflow-anchor: none }' },
    );
    for (let position = 520; position <= 800; position += 40) {
      page.window.scrollTo(0, position);
      page.$('#rows').style.translate = `0 ${position + 400}px`;
      page.$('plx-layer').textContent = `Row at ${position}`;
      await page.frames(1);
    }
    await page.frames();
    expect(page.opacity('plx-layer')).to.be.closeTo(0.25, 0.01);
  });

  it('but not one that a listener animates, which would move its own trigger', async () => {
    const page = await open(`${gap(1000)}<main style="transform: translateY(0px)">${fade()}</main>${gap(1000)}`);
    page.document.addEventListener('plx-layer-progress', ({ detail }) => {
      page.$('main').style.transform = `translateY(${detail.progress * 600}px)`;
    });
    await page.scroll(800);
    await page.expectRest();
    expect(page.events(({ phase }) => phase === 'progress').map(({ progress }) => progress)).to.eql([0.5]);
  });

  it('nor one that another script moves with the scroll', async () => {
    const page = await open(`${gap(1000)}<main style="transform: translateY(0px)">${fade()}</main>${gap(1000)}`);
    page.window.addEventListener('scroll', () => {
      page.$('main').style.transform = `translateY(${page.window.scrollY / 4}px)`;
    });
    await page.glide(800);
    await until(() => page.$('plx-layer').progress === 0.5);
    await page.expectRest();
    expect(page.$('plx-layer').progress).to.equal(0.5);
  });
});
