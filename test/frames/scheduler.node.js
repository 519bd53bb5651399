import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { coarseToFine, framesToHold } from '../../dist/lib/frames/scheduler.js';

test('coarse to fine names each frame once', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), (count) =>
      assert.deepEqual(
        coarseToFine(count).sort((a, b) => a - b),
        [...Array(count).keys()],
      ),
    ),
    { seed: 1 },
  );
});

test('the frames to hold follow direction and velocity', () => {
  assert.deepEqual(framesToHold(50, 0, 100, 2, 5), [50, 51, 49, 52, 48]);
  assert.deepEqual(framesToHold(50, 3, 100, 1, 4), [53, 56, 59, 62]);
  assert.deepEqual(framesToHold(50, -0.2, 100, 0, 4), [50, 49, 48, 47]);
  assert.deepEqual(framesToHold(98, 5, 100, 1, 3), [99, 98, 97]);
});
