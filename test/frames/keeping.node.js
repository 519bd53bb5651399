import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import { FrameCache } from '../../dist/lib/frames/frame-cache.js';
import { joinMemoryBudget } from '../../dist/lib/frames/memory-budget.js';

globalThis.self ??= globalThis;
/** Each frame below is a megabyte. */
joinMemoryBudget(() => {}, 40 * 2 ** 20);

/** Visits these positions, and tells what is decoded and held at the last. */
async function visit(positions, wishes) {
  const held = new Set();
  const seen = { most: 0, decodes: 0, fetched: [] };
  const source = {
    count: 1000,
    lanes: 2,
    ahead: 5,
    has: () => true,
    fetch: (urgent) => (seen.fetched = urgent),
    async decode(frame, { sizing }) {
      sizing(512, 512);
      held.add(frame);
      seen.decodes++;
      seen.most = Math.max(seen.most, held.size);
      await settle();
      return { close: () => held.delete(frame) };
    },
  };
  let shown;
  const cache = new FrameCache(source, (_, bitmap) => {
    shown?.close();
    shown = bitmap;
  });
  for (const position of positions) {
    cache.request({ position, scaleToFit: () => 1, ...wishes });
    for (let before; before !== seen.decodes;) {
      before = seen.decodes;
      assert.ok(before < 500, 'decoding comes to an end');
      await settle();
      await settle();
    }
  }
  return { ...seen, held: [...held].sort((a, b) => a - b) };
}

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

test('by default, two frames are kept on each side', async () => {
  assert.deepEqual((await visit([500])).held, range(498, 502));
});

test('the frames that are asked for are fetched and kept', async () => {
  const { held, fetched } = await visit([500], { keepAhead: 25, keepBehind: 3 });
  assert.deepEqual(held, range(497, 525));
  assert.ok(fetched.includes(525));
  assert.deepEqual((await visit([500], { keepAhead: 0, keepBehind: 0 })).held, [500]);
  assert.deepEqual((await visit([500], { keepBehind: 6 })).held, range(494, 502));
});

test('ahead is the way that the reader last went', async () => {
  assert.deepEqual((await visit([600, 500], { keepAhead: 8, keepBehind: 1 })).held.slice(0, 10), range(492, 501));
});

test('the memory cap wins, and both sides give way in proportion', async () => {
  const { held, most } = await visit([500], { keepAhead: 300, keepBehind: 100 });
  assert.ok(most <= 40, `${most} frames at once`);
  assert.deepEqual(held, range(491, 527));
});
