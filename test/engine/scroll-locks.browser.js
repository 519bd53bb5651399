import { expect, gap, open, repeat, stagedStory, steps } from '../support/page.js';

const STORY = `${gap(500)}<scroll-story deep-links style="--story-fade: 0s">
  ${repeat(5, (i) => `<div slot="stage" data-step="s${i}">Picture ${i}</div>`)}${steps(5)}</scroll-story>`;
const LAYERS = `<plx-layer style="position: absolute; top: 2200px; height: 200px" from="opacity: 0; x: 50px">Layer</plx-layer>`;
const BODY = `<div id="app" style="position: relative">${STORY}${LAYERS}</div><dialog></dialog>`;

function looks(page) {
  const tops = page.$$('scroll-step, [data-step]').map((element) => Math.round(page.rect(element).top));
  const opacities = page.$$('[data-step], plx-layer').map((element) => page.opacity(element).toFixed(2));
  return JSON.stringify([tops, opacities, page.states(), page.window.location.hash]);
}

async function expectNoChange(page, ...changes) {
  await page.rest(8);
  const before = looks(page);
  page.events();
  for (const change of changes) {
    await change();
    await page.expectRest();
    expect(looks(page)).to.equal(before);
    expect(page.events().map(({ tag, phase }) => `${tag}-${phase}`)).to.eql([]);
  }
  expect(page.warnings).to.eql([]);
}

describe('nothing changes through a scroll lock', () => {
  for (const [lock, css = ''] of [
    ['body { position: fixed; top: -2000px }'],
    ['body { position: fixed; top: -2000px; width: 100%; overflow-y: scroll }'],
    ['html { overflow: hidden } body { position: fixed; inset: -2000px 0 0; overflow: hidden }'],
    ['html { position: fixed; top: -2000px; width: 100% }'],
    ['#app { position: fixed !important; top: -2000px; width: 100% }'],
    ['html, body { overflow: hidden }'],
    ['body { overflow: hidden }', 'html { overflow-y: scroll }'],
    ['html { overflow: hidden }', 'body { overflow-x: hidden }'],
    ['body { overflow: hidden }', 'html, body { height: 100% }'],
  ]) {
    it(`${lock} ${css}`, async () => {
      const page = await open(BODY, { css });
      await page.scroll(2000);
      const sheet = Object.assign(page.document.createElement('style'), { textContent: lock });
      const unlock = () => {
        sheet.remove();
        if (lock.includes('fixed')) page.window.scrollTo(0, 2000);
      };
      await expectNoChange(page, () => page.document.head.append(sheet), unlock);
      await page.scroll(500);
      expect(page.$('scroll-story').index).to.equal(0);
    });
  }

  it('that is written inline, and pads for the scrollbar', async () => {
    const page = await open(BODY, { css: 'html { scrollbar-width: auto }' });
    const { style } = page.document.body;
    const padding = page.window.innerWidth - page.document.documentElement.clientWidth;
    await page.scroll(2000);
    await expectNoChange(
      page,
      () => Object.assign(style, { overflow: 'hidden', paddingRight: `${padding}px` }),
      () => expect(style.overflow).to.equal('hidden'),
      () => Object.assign(style, { overflow: '', paddingRight: '' }),
    );
  });

  it('whose script scrolls back a frame late', async () => {
    const page = await open(BODY);
    const { style } = page.document.body;
    await page.scroll(2000);
    const unlock = async () => {
      style.cssText = '';
      await page.frames(1);
      page.window.scrollTo(0, 2000);
    };
    await expectNoChange(page, () => (style.cssText = 'position: fixed; top: -2000px; width: 100%'), unlock);
  });

  it('on an inner scroller', async () => {
    const page = await open(`<main style="height: 600px; overflow: auto">${BODY}</main>`);
    const { style } = page.$('main');
    await page.scroll(2000, page.$('main'));
    await expectNoChange(
      page,
      () => (style.overflow = 'hidden'),
      () => (style.overflow = 'auto'),
    );
  });

  for (const attributes of ['input="wheel"', 'layout="horizontal"']) {
    it(`in a story with ${attributes}`, async () => {
      const stage = '<div slot="stage" data-step="s1">Picture</div>';
      const story = stagedStory(`${attributes} style="--story-fade: 0s"`, 3, stage);
      const page = await open(gap(500) + story + gap(1000));
      await page.scroll(500);
      page.$('scroll-story').goTo('s1', { behavior: 'instant' });
      const { scrollY } = page.window;
      const lock = `position: fixed; top: -${scrollY}px; width: 100%`;
      await expectNoChange(page, () => (page.document.body.style.cssText = lock));
    });
  }

  it('while layers in the modal work', async () => {
    const page = await open(BODY);
    await page.scroll(2000);
    page.document.body.style.cssText = 'position: fixed; top: -2000px; width: 100%';
    const dialog = page.$('dialog');
    dialog.style.cssText = 'height: 400px; padding: 0; overflow: auto';
    dialog.innerHTML = `${gap(1000)}<plx-layer from="opacity: 0" style="height: 200px">Modal</plx-layer>${gap(1000)}`;
    dialog.showModal();
    await page.scroll(900, dialog);
    expect(page.opacity('dialog plx-layer')).to.be.closeTo(0.5, 0.01);
    expect(page.$('scroll-story').index).to.equal(3);
  });
});

it('a long panel that is folded up is not taken for a scroll lock', async () => {
  const layer = '<plx-layer from="opacity: 0" style="height: 200px">Layer</plx-layer>';
  const page = await open(`<main style="overflow: hidden">${layer}${gap(6000)}</main>${gap(900)}${layer}${gap(900)}`);
  page.$('main').style.maxHeight = '100px';
  await page.scroll(800);
  expect(page.opacity('body > plx-layer')).to.be.closeTo(0.5, 0.01);
});
