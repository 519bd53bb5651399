// react-plx lists for readers who prefer reduced motion, or who print.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gap, open } from '../support/driver.js';

const REDUCED = { reducedMotion: 'reduce' };
const segment = (start, end, property, startValue, endValue) => ({
  start,
  end,
  properties: [{ property, startValue, endValue }],
});
const layer = (list, attributes = '') =>
  `<plx-layer ${attributes} parallax-data='${JSON.stringify(list)}'>Words</plx-layer>`;
const opacities = (page) =>
  page.$$eval('plx-layer', (all) => all.map((each) => Number(getComputedStyle(each).opacity)));

test('under reduced motion, lists in a stage cut from one to the next', async () => {
  const layers = [
    layer([segment(400, 600, 'opacity', 1, 0)]),
    layer([segment(400, 600, 'opacity', 0, 1), segment(1200, 1400, 'opacity', 1, 0)], 'class="late"'),
    layer([segment(1200, 1400, 'scale', 0, 1)]),
  ];
  const story = `<scroll-story scroll-length="400vh"><div slot="stage">${layers.join('')}</div></scroll-story>`;
  const page = await open(story + gap(1000), { css: '.late { opacity: 0 }', ...REDUCED });
  const look = () =>
    page.$$eval('plx-layer', (all) =>
      all.map((each) => getComputedStyle(each)).map(({ opacity, filter }) => (filter === 'none' ? Number(opacity) : 0)),
    );
  for (const [position, wanted] of [
    [0, [1, 0, 0]],
    [470, [1, 0, 0]],
    [530, [0, 1, 0]],
    [1270, [0, 1, 0]],
    [1330, [0, 0, 1]],
    [1700, [0, 0, 1]],
  ]) {
    await page.scroll(position);
    assert.deepEqual(await look(), wanted, `at ${position}`);
  }
});

for (const [name, emulation] of Object.entries({ 'under reduced motion': REDUCED, 'in print': { media: 'print' } })) {
  test(`${name}, a layer that its CSS hides until its list begins is shown`, async () => {
    const list = [segment(300, 600, 'opacity', 0, 1), segment(300, 600, 'scale', 0, 1)];
    const page = await open(layer(list) + gap(2000), {
      css: 'plx-layer { width: 200px; opacity: 0; transform: scale(0) }',
    });
    await page.emulateMedia(emulation);
    await page.waitForFunction(() => document.querySelector('plx-layer').getBoundingClientRect().width === 200);
    assert.deepEqual(await opacities(page), [1]);
  });
}
