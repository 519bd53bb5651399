// Each of these is a fault that the generator of host pages has found, cut down to its cause.
import { expect, gap, open, plainStory, stagedStory } from '../support/page.js';

/** Its opacity is its progress across the viewport. */
const fade = (style = 'height: 200px') => `<plx-layer from="opacity: 0" style="${style}">Layer</plx-layer>`;
/** A transform from a style sheet has a layer measured by its offsets. */
const NUDGE = 'plx-layer { translate: 0px }';

async function expectSilence(page, change) {
  await page.rest(8);
  page.events();
  change();
  await page.rest(8);
  expect(page.events().map(({ tag, phase }) => `${tag}-${phase}`)).to.eql([]);
  expect(page.warnings).to.eql([]);
}

const addStyles = (page, css) =>
  page.document.head.append(Object.assign(page.document.createElement('style'), { textContent: css }));

describe('faults that generated host pages have shown', () => {
  it('a zoomed body that scrolls is not too tall to be a scroller', async () => {
    const page = await open(gap(1000) + fade() + gap(1000), {
      css: 'html, body { height: 100%; overflow-x: hidden } body { zoom: 0.75 }',
    });
    await page.scroll(700, page.document.body);
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
  });

  it('a zoomed box whose size is rounded is not taken for a scaled one', async () => {
    const page = await open(
      `<main style="zoom: 0.5; height: 383px; overflow: auto">${gap(9000)}${fade()}${gap(900)}</main>`,
    );
    await page.scroll(8908, page.$('main'));
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
  });

  it('offsets count from the far corner of a page of vertical text', async () => {
    const wide = '<div style="width: 1000px"></div>';
    const page = await open(wide + fade('width: 200px') + wide, { css: `html { writing-mode: vertical-rl } ${NUDGE}` });
    await page.scroll({ left: -700 });
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
  });

  it('offsets and inline transforms add up under two zooms', async () => {
    const layer = fade('height: 320px; transform: translateY(160px)');
    const page = await open(`<main style="zoom: 0.5">${gap(1440)}${layer}${gap(1600)}</main>`, {
      css: `html { zoom: 1.25 } ${NUDGE}`,
    });
    await page.scroll(800);
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
  });

  it('with no doctype, a body that only hides its sides is no scroller', async () => {
    const page = await open(gap(1000) + fade() + gap(1000), { quirks: true, css: 'html, body { overflow-x: hidden }' });
    await page.scroll(800);
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
  });

  it('with no doctype, the guard leaves the page its scrolling element', async () => {
    const page = await open(`<plx-layer effect="fade-left">Layer</plx-layer>${gap(2000)}`, { quirks: true });
    expect(page.document.scrollingElement?.localName).to.equal('body');
  });

  it('a row that is a few pixels too high still scrolls sideways', async () => {
    const wide = '<div style="flex: none; width: 1000px; height: 210px"></div>';
    const page = await open(
      `<main style="display: flex; height: 200px; overflow: auto">${wide}${fade('flex: none; width: 200px')}${wide}</main>`,
    );
    await page.scroll({ left: 700 }, page.$('main'));
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
  });

  it('zoomed content that is only shifted out of a wrapper does not make it a scroller', async () => {
    const content = `<div style="zoom: 0.5">${fade('height: 400px; transform: translateY(200px)')}</div>`;
    const page = await open(`${gap(900)}<main style="overflow-x: hidden">${content}</main>${gap(1000)}`);
    await page.scroll(800);
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.01);
  });

  it('a panel is closed even if its content overflows backwards', async () => {
    const panel = 'display: flex; flex-direction: column-reverse; max-height: 0; overflow: clip';
    const page = await open(`${gap(1000)}<div style="${panel}">${fade('flex: none; height: 200px')}</div>${gap(1000)}`);
    await page.scroll(600);
    expect(page.events()).to.have.length(0);
  });

  it('a lock does not make a long, shifted section look like a smooth-scroll library', async () => {
    const page = await open(`${gap(900)}<main style="transform: translateY(-50px)">${stagedStory()}</main>${gap(900)}`);
    await page.scroll(1200);
    await expectSilence(page, () => addStyles(page, 'body { position: fixed; top: -1200px; width: 100% }'));
  });

  it('a fixed body that hides its sides is a lock too', async () => {
    const page = await open(plainStory(), { css: 'html, body { overflow-x: hidden }' });
    await page.scroll(1200);
    await expectSilence(page, () => addStyles(page, 'body { position: fixed; top: -1200px; width: 100% }'));
  });

  it('and so is one from which a shifted box pokes', async () => {
    const page = await open(plainStory() + fade(), {
      css: 'html, body { overflow-x: hidden } plx-layer { translate: 0 30px }',
    });
    await page.scroll(1800);
    await expectSilence(page, () => addStyles(page, 'body { position: fixed; top: -1800px; width: 100% }'));
  });

  it('a lock that cuts off what pokes out of the body does not shorten ranges', async () => {
    const page = await open(gap(1000) + fade('height: 200px; transform: translateY(30px)'));
    await page.scroll(500);
    await expectSilence(page, () => addStyles(page, 'html, body { overflow: hidden }'));
  });

  it('a tile that is placed twice in quick succession is followed at once', async () => {
    const page = await open(gap(1000) + fade('height: 200px; transform: translateY(0px)') + gap(1000));
    await page.scroll(800);
    await page.rest();
    for (const shift of [100, 200]) {
      page.$('plx-layer').style.transform = `translateY(${shift}px)`;
      await page.frames();
    }
    expect(page.opacity('plx-layer')).to.be.closeTo(0.25, 0.01);
  });

  it('measuring again in a scaled, zoomed box sends no progress', async () => {
    const page = await open(
      `<main style="zoom: 1.5; scale: 0.75; height: 276px; overflow: auto">${plainStory()}</main>`,
    );
    await page.scroll(1201.3, page.$('main'));
    await expectSilence(page, () => addStyles(page, 'main { overflow: hidden !important }'));
  });
});
