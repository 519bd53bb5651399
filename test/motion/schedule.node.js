import assert from 'node:assert/strict';
import { test } from 'node:test';
import { planTiming, planWaits } from '../../dist/lib/motion/schedule.js';
import { MORE_THAN_A_CALL_TAKES } from './large-lists.js';

const time = (milliseconds) => ({ kind: 'time', milliseconds });
const share = (share) => ({ kind: 'share', share });
const targets = (count) => Array(count).fill({});

test('any option that gives a time puts a layer on a clock', () => {
  const usual = { duration: 600, delay: 0, iterations: 1, direction: 'normal' };
  assert.equal(planTiming({ stagger: share(0.1), yoyo: true }), undefined);
  assert.deepEqual(planTiming({ delay: 0 }), usual);
  assert.deepEqual(planTiming({ stagger: time(50) }), usual);
  assert.deepEqual(planTiming({ duration: 0 }), { ...usual, duration: 1 });
  assert.deepEqual(planTiming({ repeat: 2, yoyo: true }), { ...usual, iterations: 2, direction: 'alternate' });
});

test('a gap lies between neighbours, and a total between the first target and the last', () => {
  assert.equal(planWaits({}, targets(3)), undefined);
  assert.deepEqual(planWaits({ stagger: time(50) }, targets(3)), [0, 50, 100]);
  assert.deepEqual(planWaits({ stagger: time(50), staggerTotal: time(20) }, targets(3)), [0, 10, 20]);
});

test('a share is of the duration on a clock, and otherwise leaves each target a tenth of the range', () => {
  assert.deepEqual(planWaits({ stagger: share(0.75), duration: 200 }, targets(3)), [0, 150, 300]);
  assert.deepEqual(planWaits({ stagger: share(0.75) }, targets(3)), [0, 0.45, 0.9]);
});

test('a lone target does not wait, and no targets have no waits', () => {
  assert.deepEqual(planWaits({ stagger: time(50) }, targets(1)), [0]);
  assert.deepEqual(planWaits({ stagger: time(50), staggerGrid: 'auto' }, []), []);
});

for (const [staggerFrom, waits] of [
  ['end', [4, 3, 2, 1, 0]],
  ['center', [2, 1, 0, 1, 2]],
  ['edges', [0, 1, 2, 1, 0]],
  [1, [1, 0, 1, 2, 3]],
]) {
  test(`a stagger from ${staggerFrom}`, () => {
    assert.deepEqual(planWaits({ stagger: time(1), staggerFrom }, targets(5)), waits);
  });
}

test('a very long list is staggered, and the layout of each target is read once', () => {
  const columns = 400;
  let reads = 0;
  const cells = Array.from({ length: MORE_THAN_A_CALL_TAKES }, (_, index) => ({
    get offsetTop() {
      reads++;
      return Math.floor(index / columns);
    },
  }));
  const waits = planWaits({ staggerTotal: time(1000), staggerGrid: 'auto' }, cells);
  assert.equal(reads, cells.length);
  assert.equal(waits[1], waits[columns]);
  assert.equal(waits.at(-1), 1000);
});
