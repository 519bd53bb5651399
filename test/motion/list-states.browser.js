// Lists whose state changes their own layout, lists that are far away, and lists that a script changes.
import { expect, expectOneWarning, gap, open, repeat, until } from '../support/page.js';

const fade = (startValue, endValue) => [{ property: 'opacity', startValue, endValue }];
const FADE_IN = [{ start: 500, duration: 700, properties: fade(0.2, 1) }];
const FIXED = '#layer { position: fixed; top: 0 }';

/** At its usual top, the layer enters the viewport at 700. */
function show(list, css = '', { top = 1300, attributes = '', after = '' } = {}) {
  const layer = `<plx-layer id="layer" ${attributes} parallax-data='${JSON.stringify(list)}'><p>Caption</p></plx-layer>`;
  return open(`${gap(top)}<div id="wrapper">${layer}</div><div id="next">Next</div>${after}${gap(4000)}`, {
    css: `#layer { width: 200px } p { margin: 0; height: 200px } ${css}`,
  });
}

const expectOpacity = (page, wanted) => until(() => Math.abs(page.opacity('#layer') - wanted) < 0.02);

/** Each stop is a position, a class, and the opacity there unless the layer is hidden. */
async function expectStops(page, stops) {
  for (const [position, state, opacity] of stops) {
    await page.scroll(position);
    await page.expectRest();
    const layer = page.$('#layer');
    expect([...layer.classList], `at ${position}`).to.include(`Plx--${state}`);
    expect(layer.checkVisibility(), `shown at ${position}`).to.equal(opacity !== undefined);
    if (opacity !== undefined) await expectOpacity(page, opacity);
  }
}

describe('CSS on the state of a list', () => {
  const HIDDEN_OUTSIDE = '.Plx--above, .Plx--below { display: none }';

  for (const [name, css] of Object.entries({
    'a fixed layer': `${FIXED} ${HIDDEN_OUTSIDE}`,
    'a layer in the flow': HIDDEN_OUTSIDE,
    'a layer until it has a segment': 'plx-layer:not([segment]) { display: none }',
    "the layer's parent": '#wrapper:has(.Plx--above, .Plx--below) { display: none }',
  })) {
    it(`hides ${name}, and shows it again`, async () => {
      const page = await show(FADE_IN, css);
      await expectStops(page, [
        [0, 'above'],
        [850, 'in', 0.6],
        [1250, 'below'],
        [675, 'in', 0.4],
      ]);
      expect(page.warnings).to.eql([]);
    });
  }

  it('is not followed under the hidden attribute', async () => {
    const page = await show(FADE_IN);
    await expectStops(page, [[850, 'in', 0.6]]);
    page.$('#wrapper').hidden = true;
    await until(() => page.$('#layer').className === '');
  });

  it('leaves the start of a hidden layer where the layer stood', async () => {
    const page = await show([{ start: 'self', duration: 400, properties: fade(0, 1) }], HIDDEN_OUTSIDE);
    await expectStops(page, [
      [650, 'above'],
      [900, 'in', 0.5],
      [1150, 'below'],
      [800, 'in', 0.25],
    ]);
  });

  for (const [name, start, css] of [
    ['fixes the layer', 'self', '.Plx--in { position: fixed; top: 0 }'],
    ['moves the layer', 'self', '[segment] { margin-top: 900px }'],
    ['pushes the start away', '#next', '.Plx--in { height: 900px }'],
  ]) {
    it(`comes to rest when it ${name}, and then follows the scroll`, async () => {
      const page = await show([{ start, duration: 400, properties: fade(1, 0.5) }], css);
      await page.scroll(1000);
      await page.expectRest();
      await expectStops(page, [
        [3000, 'below', 0.5],
        [0, 'above', 1],
      ]);
    });
  }

  it('comes to rest when the browser scrolls to make up for a hidden layer', async () => {
    const page = await show(FADE_IN, '.Plx--below { display: none }', {
      top: 0,
      after: repeat(20, () => '<p>Text</p>'),
    });
    await page.scroll(1250);
    await page.expectRest();
    await expectStops(page, [[3000, 'below']]);
  });

  it('applies again after a framework has rewritten the class', async () => {
    const page = await show(FADE_IN);
    const layer = page.$('#layer');
    await page.scroll(850);
    await page.rest();
    for (const own of ['first', 'second', 'third', 'fourth']) {
      layer.className = own;
      await until(() => layer.className === `${own} Plx--active Plx--in Plx--in-0`);
    }
    await page.expectRest();
  });
});

describe('a list that is far away', () => {
  const FADE_OUT = [{ start: 300, duration: 400, properties: fade(1, 0) }];

  it('keeps a fixed caption faded out, with nothing running', async () => {
    const page = await show(FADE_OUT, 'p { position: fixed; top: 0 }');
    for (const position of [1000, 3500]) await expectStops(page, [[position, 'below', 0]]);
    await page.resize(700, 600);
    await expectStops(page, [[3400, 'below', 0]]);
    expect(page.document.getAnimations().filter(({ playState }) => playState !== 'paused')).to.eql([]);
    await expectStops(page, [
      [500, 'in', 0.5],
      [0, 'above', 1],
      [3500, 'below', 0],
    ]);
  });

  it('plays in a layer that has keys of its own', async () => {
    const page = await show([{ start: 3000, duration: 400, properties: fade(1, 0) }], '', { attributes: 'to="x: 9"' });
    await expectStops(page, [
      [2900, 'above', 1],
      [3200, 'in', 0.5],
    ]);
  });
});

describe('a list in the property', () => {
  it('plays a segment that was added in a new array', async () => {
    const page = await show([]);
    const layer = page.$('#layer');
    const list = [{ start: 300, duration: 400, properties: fade(1, 0.5) }];
    layer.parallaxData = list;
    await expectStops(page, [[1400, 'below', 0.5]]);
    layer.parallaxData = [...list, { start: 1200, duration: 400, properties: fade(0.5, 0) }];
    await expectOpacity(page, 0.25);
  });

  it('is named but not quoted in a warning', async () => {
    const page = await show([]);
    page.$('#layer').parallaxData = [{ start: '#missing', duration: 400, properties: fade(1, 0) }];
    await until(() => page.warnings.length > 0);
    expectOneWarning(page, '<plx-layer> parallax-data: nothing matches "#missing"');
  });
});
