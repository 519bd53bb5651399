import assert from 'node:assert/strict';
import { test } from 'node:test';
import { planClock, planPlayback, roundLength } from '../../dist/lib/motion/playback.js';
import { countReads, MORE_THAN_A_CALL_TAKES } from './large-lists.js';

const TIMING = { duration: 600, delay: 100, iterations: 1, direction: 'normal' };

const track = (more) => ({ keys: [], targets: [{}], span: { start: 200, end: 1000 }, ...more });
const modeOf = (span, timelineEnd) => planPlayback(track({ span }), timelineEnd)[0].mode;

test('a span within the timeline plays natively, and without a timeline it is scrubbed', () => {
  assert.deepEqual(planPlayback(track(), 1000), [{ mode: 'native', span: { start: 200, end: 1000 } }]);
  assert.deepEqual(planPlayback(track()), [{ mode: 'scrubbed', span: { start: 200, end: 1000 } }]);
});

test('a span that is empty, or that leaves the timeline, is scrubbed', () => {
  assert.equal(modeOf({ start: 0, end: 1000 }, 1000), 'native');
  assert.equal(modeOf({ start: -1, end: 500 }, 1000), 'scrubbed');
  assert.equal(modeOf({ start: 500, end: 1001 }, 1000), 'scrubbed');
  assert.equal(modeOf({ start: 500, end: 500 }, 1000), 'scrubbed');
});

test('staggered targets get equally long parts of the span', () => {
  const playbacks = planPlayback(track({ targets: [{}, {}, {}], waits: [0.25, 0, 0.5] }));
  assert.deepEqual(
    playbacks.map(({ span }) => span),
    [
      { start: 400, end: 800 },
      { start: 200, end: 600 },
      { start: 600, end: 1000 },
    ],
  );
});

test('on a clock, staggered targets all end together, even where there is a timeline', () => {
  assert.deepEqual(planPlayback(track({ targets: [{}, {}], timing: TIMING, waits: [0, 50] }), 1000), [
    { mode: 'clock', timing: { ...TIMING, delay: 100, endDelay: 50 } },
    { mode: 'clock', timing: { ...TIMING, delay: 150, endDelay: 0 } },
  ]);
});

test('planning reads each wait twice, however many targets there are', () => {
  const count = MORE_THAN_A_CALL_TAKES;
  const targets = Array(count).fill({});
  const waits = countReads([...targets.keys()], 2 * count);
  const playbacks = planPlayback(track({ targets, timing: TIMING, waits }));
  assert.equal(playbacks.length, count);
  assert.equal(playbacks[0].timing.endDelay, count - 1);
  assert.equal(playbacks.at(-1).timing.endDelay, 0);
});

test('a round is one iteration, or two with yoyo, and what plays once has none', () => {
  assert.equal(roundLength({ ...TIMING, iterations: 3 }), 600);
  assert.equal(roundLength({ ...TIMING, iterations: Infinity, direction: 'alternate' }), 1200);
  assert.equal(roundLength(TIMING), Infinity);
});

const ONCE = { total: 700, round: Infinity };
const LOOP = { total: Infinity, round: 600 };

for (const [name, lengths, elapsed, direction, currentTime, playbackRate, isRunning] of [
  ['goes on from where it was', ONCE, 300, 'forwards', 300, 1, true],
  ['stays at its end when it was scrolled past', ONCE, Infinity, 'forwards', 700, 1, false],
  ['plays back from its end', ONCE, Infinity, 'backwards', 700, -1, true],
  ['has nothing to play back at its start', ONCE, 0, 'backwards', 0, -1, false],
  ['keeps its time while it is held', ONCE, 300, 'held', 300, 1, false],
  ['starts an endless loop afresh when it was scrolled past', LOOP, Infinity, 'forwards', 0, 1, true],
  ['plays a loop back through the present round only', LOOP, 6250, 'backwards', 250, -1, true],
  ['plays back a whole round from the end of one', LOOP, 1200, 'backwards', 600, -1, true],
]) {
  test(`the clock ${name}`, () => {
    assert.deepEqual(planClock(lengths, elapsed, direction), { currentTime, playbackRate, isRunning });
  });
}
