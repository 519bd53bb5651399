// Decides how each animation is played. It touches no DOM: the player carries these plans out.
import type { Key } from '../syntax/declarations.js';
import { greatest } from '../utilities/math.js';
import { positionAt, type Span } from '../utilities/span.js';

/** How a track plays on a clock. Times are in milliseconds. */
export interface Timing {
  duration: number;
  delay: number;
  iterations: number;
  direction: 'normal' | 'alternate';
}

/** Keys that play on some targets, over a span of scroll positions or on a clock. */
export interface Track {
  keys: Key[];
  targets: Element[];
  span: Span;
  easing?: string;
  /** Set when it plays on a clock. */
  timing?: Timing;
  /** How long each target waits: milliseconds on a clock, and otherwise a share of the span. */
  waits?: number[];
  /** The perspective of keys that have depth and give none of their own. */
  perspective?: string;
}

/** How one target plays a track. */
export type Playback =
  /** The browser follows the scroll position by itself, on a scroll timeline. */
  | { mode: 'native'; span: Span }
  /** The animation is paused, and its time is set on each frame. */
  | { mode: 'scrubbed'; span: Span }
  | { mode: 'clock'; timing: Timing & { endDelay: number } };

export type ClockDirection = 'forwards' | 'backwards' | 'held';

/** The lengths of an animation on a clock, in milliseconds. */
export interface ClockLengths {
  /** The whole of it, with its delays. */
  total: number;
  /** The most that it plays back through. */
  round: number;
}

/** What to set an animation on a clock to. */
export interface ClockState {
  currentTime: number;
  playbackRate: number;
  isRunning: boolean;
}

/** One playback for each of the track's targets. `timelineEnd` is how far the scroll timeline runs, if one may be used. */
export function planPlayback(track: Track, timelineEnd?: number): Playback[] {
  const { keys, targets, span, timing, waits } = track;
  const longestWait = waits ? greatest(waits) : 0;
  const isWorkedOut = keys.some(({ valueAt }) => valueAt);
  const mode = fitsTimeline(span, timelineEnd) && !isWorkedOut ? 'native' : 'scrubbed';
  return targets.map((_, index) => {
    const wait = waits?.[index] ?? 0;
    // Every target's animation is equally long, so that playing back mirrors the stagger.
    const slack = longestWait - wait;
    if (timing) return { mode: 'clock', timing: { ...timing, delay: timing.delay + wait, endDelay: slack } };
    return { mode, span: { start: positionAt(span, wait), end: positionAt(span, 1 - slack) } };
  });
}

/** A native range has to lie within what can be scrolled. */
function fitsTimeline({ start, end }: Span, timelineEnd?: number): boolean {
  return timelineEnd !== undefined && start >= 0 && start < end && end <= timelineEnd;
}

/** How long a repeating animation takes to come back to where it began. One that plays once never does. */
export function roundLength({ duration, iterations, direction }: Timing): number {
  if (iterations <= 1) return Infinity;
  return direction === 'alternate' ? duration * 2 : duration;
}

/** How an animation goes on when its clock, which has run for `elapsed`, takes a direction. */
export function planClock({ total, round }: ClockLengths, elapsed: number, direction: ClockDirection): ClockState {
  const reached = Math.min(elapsed, total);
  // An endless loop that was scrolled past starts afresh.
  const time = reached === Infinity ? 0 : reached;
  if (direction === 'backwards') {
    // However long a loop has run, it only goes back through one round.
    const timeInRound = time % round || Math.min(time, round);
    return { currentTime: timeInRound, playbackRate: -1, isRunning: time > 0 };
  }
  // Playing an animation that is at its end would rewind it.
  return { currentTime: time, playbackRate: 1, isRunning: direction === 'forwards' && time < total };
}
