import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import { FrameCache } from '../../dist/lib/frames/frame-cache.js';
import { joinMemoryBudget } from '../../dist/lib/frames/memory-budget.js';

joinMemoryBudget(() => {});

/** A cache at frame 5 of 1,000 px pictures, whose decodes end in the order that the test chooses. */
function createCache(has = () => true) {
  const decodes = new Map();
  const shown = [];
  const source = {
    count: 11,
    lanes: 4,
    ahead: 4,
    scalesFreely: true,
    has,
    decode: (frame, { sizing }) =>
      new Promise((resolve) => decodes.set(frame, () => resolve({ width: sizing(1000, 500).resizeWidth, close() {} }))),
  };
  const cache = new FrameCache(source, (frame, { width }) => shown.push(`${frame} at ${width}`));
  const finish = async (...frames) => {
    for (const frame of frames) {
      const end = decodes.get(frame);
      decodes.delete(frame);
      end();
      await settle();
    }
  };
  return {
    shown,
    finish,
    async finishAll() {
      while (decodes.size) await finish(...decodes.keys());
    },
    fit: (scale) => cache.request({ position: 5, scaleToFit: () => scale }),
    leave: () => cache.release(),
  };
}

test('after a resize, a neighbour that is decoded first does not replace the frame on screen', async () => {
  const { shown, fit, finish, finishAll } = createCache();
  fit(0.25);
  await finish(5);
  await finishAll();
  fit(0.5);
  await finish(6, 4, 5);
  assert.deepEqual(shown, ['5 at 250', '5 at 500']);
});

test('after a resize, a stand-in gives way to a sharp one that is as near', async () => {
  const { shown, fit, finish, finishAll } = createCache((frame) => frame !== 5);
  fit(0.25);
  await finish(4);
  await finishAll();
  fit(0.5);
  await finish(6);
  assert.deepEqual(shown, ['4 at 250', '6 at 500']);
});

test('a sequence that comes back into view shows whichever frame is decoded first', async () => {
  const { shown, fit, leave, finish, finishAll } = createCache();
  fit(0.25);
  await finish(5);
  await finishAll();
  leave();
  fit(0.25);
  await finish(6, 5);
  assert.deepEqual(shown, ['5 at 250', '6 at 250', '5 at 250']);
});
