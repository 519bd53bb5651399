// From a layer's timing and stagger options to when each of its targets plays.
import type { Gap, StaggerGrid, StaggerOrigin } from '../syntax/timing.js';
import { greatest } from '../utilities/math.js';
import type { Timing } from './playback.js';
import { staggerRanks } from './stagger.js';

const DEFAULT_DURATION_MS = 600;
/** However many targets there are, each keeps a tenth of the range for its own movement. */
const MAX_SPREAD = 0.9;

export interface ScheduleOptions {
  readonly duration?: number;
  readonly delay?: number;
  /** How many times to play in all. */
  readonly repeat?: number;
  readonly yoyo?: boolean;
  readonly stagger?: Gap;
  readonly staggerTotal?: Gap;
  readonly staggerFrom?: StaggerOrigin;
  readonly staggerGrid?: StaggerGrid;
}

/** Any option that gives a time puts a layer on a clock. Without one it follows the scroll, and has no timing. */
export function planTiming(options: ScheduleOptions): Timing | undefined {
  const { duration, delay, repeat } = options;
  const gap = options.staggerTotal ?? options.stagger;
  const isOnClock = duration !== undefined || delay !== undefined || repeat !== undefined || gap?.kind === 'time';
  if (!isOnClock) return undefined;
  return {
    // An animation of no length would have no start to go back to.
    duration: duration === 0 ? 1 : (duration ?? DEFAULT_DURATION_MS),
    delay: delay ?? 0,
    iterations: repeat ?? 1,
    direction: options.yoyo ? 'alternate' : 'normal',
  };
}

/** How long each target waits, if they are staggered: milliseconds on a clock, and otherwise a share of the range. */
export function planWaits(options: ScheduleOptions, targets: Element[]): number[] | undefined {
  const gap = options.staggerTotal ?? options.stagger;
  if (!gap) return undefined;
  const ranks = staggerRanks(targets, options.staggerFrom ?? 'start', options.staggerGrid);
  const lastRank = greatest(ranks) || 1;
  const longestWait = spreadOf(gap, options.staggerTotal ? 1 : lastRank, options);
  return ranks.map((rank) => (rank / lastRank) * longestWait);
}

/** What a number of gaps comes to. On a clock, a share is of the duration. */
function spreadOf(gap: Gap, gapCount: number, options: ScheduleOptions): number {
  if (gap.kind === 'time') return gap.milliseconds * gapCount;
  const share = gap.share * gapCount;
  return planTiming(options) ? share * (options.duration ?? DEFAULT_DURATION_MS) : Math.min(share, MAX_SPREAD);
}
