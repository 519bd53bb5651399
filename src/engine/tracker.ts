import type { Smoothing } from '../syntax/timing.js';
import { guarded } from './measurement.js';
import { addNotices } from './notices.js';
import { along, clamp, cut, EVERYWHERE, fractionOf, within, type Span } from './spans.js';
import type { Direction, Range, Reading, ScrollState, Subject } from './types.js';

const STATES: ScrollState[] = ['before', 'active', 'after'];

/** One subject's state, as a function of its range and the scroll position. */
export interface Tracker extends Reading {
  subject: Subject;
  /** Nothing while the subject is inert, and `null` while it is hidden. */
  range?: Range | null;
  /** Where it is looked at on every frame. */
  window: Span;
  /** The part of its range that can be scrolled. */
  scrollable: Span;
  direction: Direction;
  /** Its whole range was jumped over in the last frame. */
  skipped: boolean;
  /** Pixels a second, while a spring smooths it. */
  velocity: number;
  /** What its subject's last paint returned. */
  coasts: boolean | void;
  /** It has had a reading since it last had no range. */
  placed: boolean;
  /** It has had an enter event and no exit. */
  entered: boolean;
  /** The progress that it was last told. */
  sent: number;
}

/**
 * Every field is there from the start, and fractions start as `NaN` rather than as whole numbers. Otherwise V8 rebuilds
 * each tracker as the reader reaches it, and throws away the code that it had optimised.
 */
export function createTracker(subject: Subject): Tracker {
  return {
    subject,
    range: undefined,
    window: EVERYWHERE,
    scrollable: EVERYWHERE,
    state: 'before',
    direction: 'down',
    progress: NaN,
    sent: NaN,
    position: 0,
    velocity: 0,
    near: false,
    arrival: false,
    placed: false,
    skipped: false,
    entered: false,
    coasts: false,
  };
}

/** Works out, once for each measurement, what every frame needs of a tracker's range. */
export function place(tracker: Tracker): void {
  const { span, seen = span, smooth, scroller } = tracker.range!;
  const lead = smooth ? scroller.viewport : 0;
  // A range beyond either end of the page is met at that end.
  tracker.window = [Math.min(span[0] - lead, seen[0], scroller.max), Math.max(span[1] + lead, seen[1], 0)];
  tracker.scrollable = cut(span, scroller.max);
  for (const edge of tracker.window) scroller.edges.push([edge, tracker]);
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
  paint: (tracker: Tracker) => void,
  elapsed: number,
  isArriving: boolean,
  isRemeasured: boolean,
): boolean {
  const { range, state: fromState, progress: fromProgress, position: from, near: wasNear, placed, entered } = tracker;
  const arrival = !placed || isArriving;
  let state = 0;
  let progress = 0;
  let position = 0;
  let gap = 0;
  let near = false;
  if (range) {
    const { scroller, span, smooth } = range;
    const { max } = scroller;
    const { scrollable, window } = tracker;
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
  if (isRemeasured || steps || near !== wasNear || (near && !tracker.coasts && position !== from)) {
    guarded(paint, tracker);
  }

  tracker.skipped = !!range && !arrival && !entered && steps * steps > 1;
  tracker.direction = (steps || progress - fromProgress) < 0 ? 'up' : 'down';
  if (range !== undefined && (state === 1 || tracker.skipped || entered))
    addNotices(tracker, state === 1, isRemeasured);
  return !!gap;
}
