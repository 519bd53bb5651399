import type { Curve } from '../../syntax/easing.js';
import { interpolate } from '../../utilities/math.js';
import { easingCurve } from '../easing-curve.js';

/** How a scroll of ours moves. With neither a duration nor an easing, that is left to the browser. */
export interface Pace {
  /** The default is `smooth`. */
  behavior?: ScrollBehavior;
  /** In milliseconds. */
  duration?: number;
  /** A CSS easing. */
  easing?: string;
}

const DEFAULT_DURATION_MS = 500;
const DEFAULT_EASING = 'ease-in-out';

export function isTimed({ duration, easing }: Pace): boolean {
  return duration !== undefined || easing !== undefined;
}

/** The clock of a scroll that we move ourselves, since the browser's own takes no duration or easing. */
export class Glide {
  /** The position that it started from. */
  origin: number;
  readonly #duration: number;
  readonly #curve: Curve;
  readonly #startTime = performance.now();

  constructor(origin: number, { duration = DEFAULT_DURATION_MS, easing = DEFAULT_EASING }: Pace) {
    this.origin = origin;
    this.#duration = duration;
    this.#curve = easingCurve(easing);
  }

  /** Where to be now on the way to `goal`. There is nowhere once the time is up. */
  positionTowards(goal: number): number | undefined {
    const elapsed = performance.now() - this.#startTime;
    return elapsed < this.#duration ? interpolate(this.origin, goal, this.#curve(elapsed / this.#duration)) : undefined;
  }
}
