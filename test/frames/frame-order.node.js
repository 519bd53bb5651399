import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { coarseToFine, framesToHold } from '../../dist/lib/frames/frame-order.js';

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
  assert.deepEqual(framesToHold(50, 0, 100, 5), [50, 51, 49, 52, 48]);
  assert.deepEqual(framesToHold(51, 3, 100, 4), [51, 54, 57, 60]);
  assert.deepEqual(framesToHold(50, -0.2, 100, 4), [50, 49, 48, 47]);
  assert.deepEqual(framesToHold(98, 5, 100, 3), [99, 98, 97]);
});

test('a playhead that moves on keeps naming the frames that are being decoded', () => {
  assert.deepEqual(framesToHold(52, 3.2, 100, 4), framesToHold(51, 2.8, 100, 4));
});
