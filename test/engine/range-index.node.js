import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { RangeIndex } from '../../dist/lib/engine/range-index.js';
import { check } from '../support/properties.js';

const itemAt = (start, end) => ({ window: { start, end } });

test('a move wakes every item whose window holds the position, or was crossed on the way', () => {
  const items = fc.array(fc.tuple(fc.nat(100), fc.nat(30)).map(([start, length]) => itemAt(start, start + length)));
  check(items, fc.array(fc.nat(130)), (all, positions) => {
    const index = new RangeIndex(all);
    let last = -1;
    for (const position of positions) {
      index.moveTo(position);
      const [low, high] = [Math.min(last, position), Math.max(last, position)];
      const touched = all.filter(({ window }) => window.start <= high && window.end >= low);
      assert.deepEqual(index.awake, new Set(touched));
      for (const item of touched) {
        if (position < item.window.start || position > item.window.end) index.sleep(item);
      }
      last = position;
    }
  });
});

test('an item with no edges that can be crossed is awake from the first move', () => {
  const everywhere = [itemAt(-Infinity, Infinity), itemAt(-Infinity, Infinity)];
  const index = new RangeIndex([...everywhere, itemAt(50, 60)]);
  index.moveTo(0);
  assert.deepEqual([...index.awake], everywhere);
});

test('a small move among 10,000 items wakes only those that it reaches', () => {
  const items = Array.from({ length: 10_000 }, (_, i) => itemAt(i * 10, i * 10 + 5));
  const index = new RangeIndex(items);
  index.moveTo(50_007);
  for (const item of items) index.sleep(item);
  index.moveTo(50_022);
  assert.deepEqual([...index.awake], [items[5001], items[5002]]);
});
