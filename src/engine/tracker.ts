import type { Smoothing } from '../syntax/timing.js';
import { guarded } from './measurement.js';
import { along, clamp, cut, fractionOf, within, type Span } from './spans.js';
import type { Direction, Phase, Range, Reading, ScrollState, Subject, Task } from './types.js';

const STATES: ScrollState[] = ['before', 'active', 'after'];

/** An event that is due. The one that happened farthest behind the reader is sent first, and a tie goes by `rank`. */
export type Notice = [distance: number, rank: number, send: Task];

/** One subject's state, as a function of its range and the scroll position. */
export interface Tracker extends Reading {
  subject: Subject;
  /** Nothing while the subject is inert, and `null` while it is hidden. */
  range?: Range | null;
  /** Pixels a second, while a spring smooths it. */
  velocity: number;
  /** It has had a reading since it last had no range. */
  placed?: boolean;
  /** It has had an enter event and no exit. */
  entered?: boolean;
  /** The progress that it was last told. */
  sent?: number;
}

/** Where a tracker is looked at on every frame. */
export function windowOf({ span, seen = span, smooth, scroller }: Range): Span {
  const lead = smooth ? scroller.viewport : 0;
  // A range beyond either end of the page is met at that end.
  return [Math.min(span[0] - lead, seen[0], scroller.max), Math.max(span[1] + lead, seen[1], 0)];
}

/** Shrinks the gap to the real position for `elapsed` milliseconds. The result does not depend on the frame rate. */
function catchUp(tracker: Tracker, gap: number, smooth: Smoothing, elapsed: number): number {
  let { velocity } = tracker;
  // 99% of the distance is covered in the stated time.
  if (typeof smooth === 'number') gap *= 0.01 ** (elapsed / smooth);
  else {
    // Implicit steps of a millisecond are stable for any stiffness.
    for (const [stiffness, damping] = smooth; elapsed-- > 0; gap += velocity / 1000) {
      velocity = (velocity - (stiffness * gap) / 1000) / (1 + damping / 1000 + stiffness / 1e6);
    }
  }
  const isMoving = Math.abs(gap) > 0.1 || Math.abs(velocity) > 2;
  tracker.velocity = isMoving ? velocity : 0;
  return isMoving ? gap : 0;
}

/** Brings a tracker up to date, paints it and adds its events. Returns whether it is still catching up. */
export function advance(
  tracker: Tracker,
  notices: Notice[],
  elapsed: number,
  isArriving: boolean,
  isRemeasured: boolean,
): boolean {
  const {
    subject,
    range,
    state: fromState,
    progress: fromProgress,
    position: from,
    near: wasNear,
    placed,
    entered,
  } = tracker;
  const arrival = !placed || isArriving;
  let state = 0;
  let progress = 0;
  let position = 0;
  let gap = 0;
  let near = false;
  if (range) {
    const { scroller, span, smooth } = range;
    const { max } = scroller;
    const scrollable = cut(span, max);
    const window = windowOf(range);
    const floor = range.once && placed && fromState !== 'before' ? fromProgress : -Infinity;
    const target = Math.max(scroller.position, along(scrollable, floor) || 0);
    near = within(window, scroller.position);
    if (smooth && near && !arrival) gap = catchUp(tracker, clamp(from, ...window) - target, smooth, elapsed);
    position = target + gap;
    const at = range.prompt ? target : clamp(position, 0, max);
    // A range that starts beyond the end of the page is passed there.
    state = at >= span[1] || (span[0] > max && at >= max) ? 2 : +(at >= span[0]);
    progress = state === 1 ? Math.max(floor, fractionOf(scrollable, position)) : state / 2;
  }
  const steps = state - (placed ? STATES.indexOf(fromState) : 0);
  tracker.state = STATES[state];
  tracker.progress = progress;
  tracker.position = position;
  tracker.near = near;
  tracker.arrival = arrival;
  tracker.placed = !!range;
  if (isRemeasured || steps || near !== wasNear || (near && position !== from)) {
    guarded(() => subject.paint(range === undefined ? range : tracker));
  }

  const isActive = state === 1;
  const skipped = !!range && !arrival && !entered && steps * steps > 1;
  if (range !== undefined && (isActive || skipped || entered)) {
    const isOnward = (steps || progress - fromProgress) >= 0;
    const direction: Direction = isOnward ? 'down' : 'up';
    const distanceTo = (isEnd: boolean): number => (range ? Math.abs(range.scroller.position - range.span[+isEnd]) : 0);
    const add = (phase: Phase, distance: number, rank: number, at = progress): unknown =>
      notices.push([
        distance,
        rank,
        () => {
          if (!subject.element.isConnected || tracker.range === undefined) return;
          if (phase === 'progress') tracker.sent = at;
          else tracker.entered = phase === 'enter';
          subject.notify(phase, { element: subject.element, progress: at, direction, skipped });
        },
      ]);
    const entry = distanceTo(!isOnward);
    // When the layout moves, ranges are not crossed in one direction, so leaving simply comes first.
    const exit = skipped ? Math.min(entry, distanceTo(isOnward)) : isRemeasured ? 1e12 : distanceTo(isOnward);
    const exitRank = +(skipped && exit === entry);
    if (!entered) add('enter', entry, 1, skipped ? 1 - progress : progress);
    if (progress !== tracker.sent || (arrival && !entered)) add('progress', isActive ? -1 : exit, exitRank);
    if (!isActive) add('exit', exit, exitRank);
  }
  return !!gap;
}
