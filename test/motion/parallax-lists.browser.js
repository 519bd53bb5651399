// What react-plx lists do, in known numbers. That includes where we differ from react-plx on purpose.
import { expect, expectOneWarning, gap, open, until } from '../support/page.js';

const change = (property, startValue, endValue, unit) => ({ property, startValue, endValue, unit });
const FADE_OUT = [change('opacity', 1, 0)];
const FADE_IN = [change('opacity', 0, 1)];

/** The layer is 200px square. At its usual top, it enters the viewport at 400. */
function show(list, { top = 1000, css = '', attributes = '', content = '' } = {}) {
  const layer = `<plx-layer ${attributes} parallax-data='${JSON.stringify(list)}'>${content}</plx-layer>`;
  return open(`${gap(top)}${layer}<div id="next" style="height: 400px"></div>${gap(2000)}`, {
    css: `plx-layer { width: 200px; height: 200px; ${css} }`,
  });
}

async function expectAlong(page, read, wanted) {
  for (const [position, value] of Object.entries(wanted)) {
    await page.scroll(Number(position));
    expect(read(), `at ${position}`).to.be.closeTo(value, 0.02);
  }
}

const expectOpacities = (page, wanted) => expectAlong(page, () => page.opacity('plx-layer'), wanted);
const expectWidths = (page, wanted) => expectAlong(page, () => page.rect('plx-layer').width, wanted);

describe('a react-plx list', () => {
  const grow = [{ start: 'self', startOffset: 100, duration: 200, properties: [change('scale', 0, 1)] }];

  it("replaces the transform from the layer's style sheet once it begins", async () => {
    await expectWidths(await show(grow, { css: 'transform: scale(0)' }), { 450: 0, 600: 100, 800: 200 });
  });

  it('clears an inline transform, and gives it back when the layer is disabled', async () => {
    const page = await show(grow, { attributes: 'style="transform: scale(0.25)"' });
    await expectWidths(page, { 450: 200, 600: 100, 800: 200 });
    page.$('plx-layer').disabled = true;
    await until(() => page.rect('plx-layer').width === 50);
  });

  it('starts at 0 for a layer in the first screen', async () => {
    const page = await show([{ start: 'self', duration: 200, properties: FADE_OUT }], { top: 100 });
    await expectOpacities(page, { 0: 1, 100: 0.5, 200: 0 });
  });

  it('ignores endOffset beside a duration', async () => {
    const page = await show([{ start: 500, duration: 200, endOffset: 200, properties: FADE_OUT }]);
    await expectOpacities(page, { 600: 0.5, 700: 0 });
  });

  it('rotates after it scales, whichever is written first', async () => {
    const page = await show([{ start: 0, end: 100, properties: [change('scaleY', 1, 2), change('rotateZ', 0, 90)] }]);
    await expectWidths(page, { 600: 400 });
  });

  it('reads strokeColor as stroke', async () => {
    const page = await show([{ start: 500, end: 700, properties: [change('strokeColor', '#000', '#c80000')] }]);
    await page.scroll(600);
    expect([page.style('plx-layer').stroke, page.warnings]).to.eql(['rgb(100, 0, 0)', []]);
  });

  for (const [older, wanted] of [
    [
      { start: 'top', duration: 'height' },
      { 900: 1, 1100: 0.5 },
    ],
    [
      { start: 'top', offset: -300, duration: 400 },
      { 700: 1, 800: 0.75 },
    ],
    [
      { start: '#next', offset: -400, duration: 'height' },
      { 800: 1, 1000: 0.5 },
    ],
    [
      { start: 500, offset: 100, duration: 'height' },
      { 600: 1, 700: 0.5 },
    ],
  ]) {
    it(`reads the older ${JSON.stringify(older)}`, async () => {
      const page = await show([{ ...older, properties: FADE_OUT }]);
      await expectOpacities(page, wanted);
      expect(page.warnings).to.eql([]);
    });
  }

  it('switches to the end value at a segment with no length', async () => {
    const page = await show([{ start: 600, duration: 0, properties: [change('opacity', 0.2, 0.7)] }]);
    await expectOpacities(page, { 599: 1, 600: 0.7, 900: 0.7 });
  });

  it('warns of skewZ, and plays the other transforms', async () => {
    const page = await show([{ start: 500, end: 700, properties: [change('skewZ', 0, 0), change('scale', 1, 2)] }]);
    await expectWidths(page, { 600: 300 });
    expectOneWarning(page, 'skew-z');
  });

  it('reads numbers in strings, lengths with no unit and our own easing names', async () => {
    const page = await show([
      { start: 500, end: 700, easing: 'ease-in-quad', properties: [change('width', '100', '500')] },
    ]);
    await expectWidths(page, { 600: 200 });
  });

  it("adds to the layer's speed and its own keys", async () => {
    const list = [{ start: 0, end: 100, properties: [change('scale', 1, 2), change('translateX', 0, 50)] }];
    const page = await show(list, { attributes: 'speed="0.5" from="x: 10" to="x: 10"' });
    await page.scroll(700);
    const { left, top, width } = page.rect('plx-layer');
    expect([left, top, width].map(Math.round)).to.eql([-40, 150, 400]);
  });

  it('shows a layer that a shift in rem carries onto the screen', async () => {
    const page = await show([{ start: 0, end: 100, properties: [change('translateY', 0, 120, 'rem')] }], { top: 0 });
    await page.scroll(2000);
    expect(page.rect('plx-layer').top).to.be.closeTo(-80, 0.5);
  });

  it('takes no clicks while its own style hides it, and takes them while that shows it', async () => {
    const list = [{ start: 800, end: 900, properties: FADE_IN }];
    for (const [css, isHit] of [
      ['opacity: 0', false],
      ['opacity: 1', true],
    ]) {
      const page = await show(list, { css });
      await page.scroll(700);
      expect(page.document.elementFromPoint(100, 400) === page.$('plx-layer'), css).to.equal(isHit);
    }
  });

  it("keeps the author's classes, and takes its own away with the list", async () => {
    const page = await show([{ start: 500, end: 700, name: 'two words', properties: [] }], {
      attributes: 'class="own"',
    });
    const layer = page.$('plx-layer');
    expect(layer.className).to.equal('own Plx--above');
    await page.scroll(600);
    expect(layer.className).to.equal('own Plx--active Plx--in Plx--in-two-words');
    layer.removeAttribute('parallax-data');
    await until(() => layer.className === 'own');
  });
});
