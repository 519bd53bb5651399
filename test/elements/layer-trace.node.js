import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browser, open, repeat } from '../support/driver.js';
import { traceScrolling } from '../support/trace.js';

const trace = async (attributes, more = '') =>
  traceScrolling(
    browser,
    await open(repeat(60, () => `<plx-layer style="height: 100px" ${attributes}>Layer</plx-layer>`) + more),
  );

for (const attributes of [
  'effect="fade-up"',
  'speed="0.7"',
  'from="opacity: 0; scale: 0.5; rotate: 20" easing="ease-out-cubic"',
  'from="rotate-x: 40"',
]) {
  test(`${attributes} runs on the compositor, and scrolling forces no layout`, async () => {
    const { animations, notComposited, forcedLayouts } = await trace(attributes);
    assert.ok(animations > 10);
    assert.deepEqual({ notComposited, forcedLayouts }, { notComposited: 0, forcedLayouts: 0 });
  });
}

test('the trace does show a property that cannot be composited, and a forced layout', async () => {
  const { notComposited, forcedLayouts } = await trace(
    'to="letter-spacing: 4px"',
    '<script>onscroll = () => (document.body.style.width = `${scrollY}px`) + document.body.offsetTop</script>',
  );
  assert.ok(notComposited > 0 && forcedLayouts > 0);
});
