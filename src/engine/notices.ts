// The events that a frame owes, and their order.
import { guarded } from './measurement.js';
import type { Tracker } from './tracker.js';
import type { Phase } from './types.js';

/** The one that happened farthest behind the reader is sent first, and a tie goes by `rank`. */
type Crossing = [distance: number, rank: number, tracker: Tracker, phase: Phase];

let crossings: Crossing[] = [];
/** Active trackers, which may owe a progress event. Most frames have only these, and they need no sorting. */
let moving: Tracker[] = [];

/** Adds the events of a tracker that has come into its range, gone out of it, or both. */
function cross(tracker: Tracker, isActive: boolean, isRemeasured: boolean): void {
  const { range, skipped } = tracker;
  const isOnward = tracker.direction === 'down';
  const distanceTo = (isEnd: boolean): number => (range ? Math.abs(range.scroller.position - range.span[+isEnd]) : 0);
  const entry = distanceTo(!isOnward);
  // When the layout moves, ranges are not crossed in one direction, so leaving simply comes first.
  const exit = skipped ? Math.min(entry, distanceTo(isOnward)) : isRemeasured ? 1e12 : distanceTo(isOnward);
  const exitRank = +(skipped && exit === entry);
  if (!tracker.entered) crossings.push([entry, 1, tracker, 'enter']);
  if (!isActive) crossings.push([exit, exitRank, tracker, 'progress'], [exit, exitRank, tracker, 'exit']);
}

/** Adds the events of a tracker that is active, was so when last told, or was jumped over. */
export function addNotices(tracker: Tracker, isActive: boolean, isRemeasured: boolean): void {
  // An arrival is told its progress even when that is as it was before.
  if (tracker.arrival && !tracker.entered) tracker.sent = NaN;
  if (!(isActive && tracker.entered)) cross(tracker, isActive, isRemeasured);
  if (isActive) moving.push(tracker);
}

function send(tracker: Tracker, phase: Phase): void {
  const { subject, direction, skipped } = tracker;
  const { element } = subject;
  const progress = skipped && phase === 'enter' ? 1 - tracker.progress : tracker.progress;
  if (tracker.range === undefined || !element.isConnected) return;
  if (phase !== 'progress') tracker.entered = phase === 'enter';
  else if (progress === tracker.sent) return;
  else tracker.sent = progress;
  guarded(subject.notify, phase, { element, progress, direction, skipped });
}

/** Sends this frame's events. What is held back is found again by a later frame. */
export function sendNotices(isHeld: boolean): void {
  if (!isHeld) {
    if (crossings.length)
      for (const [, , tracker, phase] of crossings.sort((a, b) => b[0] - a[0] || a[1] - b[1])) send(tracker, phase);
    moving.forEach((tracker) => send(tracker, 'progress'));
  }
  crossings = [];
  moving = [];
}
