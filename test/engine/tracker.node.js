import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EventQueue } from '../../dist/lib/engine/event-queue.js';
import { Tracker } from '../../dist/lib/engine/tracker.js';

/** Trackers of named ranges in a scroller that runs to 1,000. `scrollTo` runs one frame and gives its events. */
function follow(ranges, firstPosition = 0) {
  const scroller = { position: 0, max: 1000, viewport: 500 };
  const queue = new EventQueue();
  const events = [];
  const trackers = Object.entries(ranges).map(([name, { start, end, ...more }]) => {
    const notify = (phase, { progress, direction, skipped }) =>
      events.push(`${name} ${phase} ${progress} ${direction}${skipped ? ' skipped' : ''}`);
    const tracker = new Tracker({ element: { isConnected: true }, notify });
    tracker.place({ scroller, span: { start, end }, ...more });
    return tracker;
  });
  const scrollTo = (position, elapsed = 16) => {
    scroller.position = position;
    for (const tracker of trackers) {
      tracker.advance({ elapsed, isArriving: false, isRemeasured: false });
      queue.collect(tracker, false);
    }
    queue.flush();
    return events.splice(0);
  };
  return { tracker: trackers[0], scrollTo, arrival: scrollTo(firstPosition) };
}

test('state and progress follow the position, whatever the path', () => {
  const { tracker, scrollTo } = follow({ a: { start: 100, end: 300 } });
  for (const [position, state, progress] of [
    [150, 'active', 0.25],
    [300, 'after', 1],
    [99, 'before', 0],
    [100, 'active', 0],
    [150, 'active', 0.25],
  ]) {
    scrollTo(position);
    assert.deepEqual([tracker.state, tracker.progress], [state, progress]);
  }
});

test('progress runs over the part that can be scrolled, and a range beyond the end is passed there', () => {
  assert.equal(follow({ a: { start: -200, end: 200 } }, 100).tracker.progress, 0.5);
  assert.equal(follow({ a: { start: 900, end: 1400 } }, 1000).tracker.progress, 1);
  assert.equal(follow({ a: { start: 1200, end: 1400 } }, 1000).tracker.state, 'after');
});

test('on arrival, only what is active has events', () => {
  const { arrival } = follow({ a: { start: 0, end: 100 }, b: { start: 100, end: 300 } }, 200);
  assert.deepEqual(arrival, ['b enter 0.5 down', 'b progress 0.5 down']);
});

test('a jump sends events in the order of travel, both ways', () => {
  const { scrollTo } = follow(
    { c: { start: 200, end: 300 }, b: { start: 100, end: 200 }, a: { start: 0, end: 100 } },
    50,
  );
  assert.deepEqual(scrollTo(250), [
    'a progress 1 down',
    'a exit 1 down',
    'b enter 0 down skipped',
    'b progress 1 down skipped',
    'b exit 1 down skipped',
    'c enter 0.5 down',
    'c progress 0.5 down',
  ]);
  assert.deepEqual(
    scrollTo(50).filter((event) => !event.includes('progress')),
    ['c exit 0 up', 'b enter 1 up skipped', 'b exit 0 up skipped', 'a enter 0.5 up'],
  );
  assert.deepEqual(scrollTo(50), []);
});

test('a range that plays once never goes back', () => {
  const { tracker, scrollTo } = follow({ a: { start: 100, end: 300, playsOnce: true } });
  scrollTo(200);
  scrollTo(0);
  assert.deepEqual([tracker.state, tracker.progress], ['active', 0.5]);
});

for (const smoothing of [
  { kind: 'timed', milliseconds: 400 },
  { kind: 'spring', stiffness: 170, damping: 26 },
]) {
  test(`${smoothing.kind} smoothing does not depend on the frame rate, and comes to rest on the position`, () => {
    const [slow, fast] = [32, 8].map((elapsed) => {
      const followed = follow({ a: { start: 0, end: 1000, smoothing } });
      for (let time = 0; time < 96; time += elapsed) followed.scrollTo(500, elapsed);
      return followed;
    });
    assert.ok(slow.tracker.progress > 0.1 && slow.tracker.progress < 0.4);
    assert.ok(Math.abs(slow.tracker.progress - fast.tracker.progress) < 1e-9);
    for (let frame = 0; frame < 200; frame++) slow.scrollTo(500);
    assert.deepEqual([slow.tracker.progress, slow.tracker.isCatchingUp], [0.5, false]);
  });
}

test('a subject that does not need every frame is painted only when its state changes', () => {
  const { tracker, scrollTo } = follow({ a: { start: 100, end: 300 } }, 150);
  const isPaintedAt = (position) => scrollTo(position) && tracker.needsPaint;
  assert.deepEqual([160, 160].map(isPaintedAt), [true, false]);
  tracker.needsEveryFrame = false;
  assert.deepEqual([170, 300].map(isPaintedAt), [false, true]);
});

test('a subject that is hidden gets its exit, and one that is inert gets nothing', () => {
  for (const [placement, events] of [
    ['hidden', ['a progress 0 up', 'a exit 0 up']],
    ['inert', []],
  ]) {
    const { tracker, scrollTo } = follow({ a: { start: 100, end: 300 } }, 150);
    tracker.place(placement);
    assert.deepEqual(scrollTo(150), events);
  }
});
