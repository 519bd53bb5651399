import type { Smoothing } from '../syntax/timing.js';

/** A timed smoothing leaves this share of the distance after its stated time. */
const SHARE_LEFT = 0.01;
/** It has arrived once it is nearer than this many pixels, and slower than this many a second. */
const RESTING_GAP = 0.1;
const RESTING_VELOCITY = 2;
/** A spring moves in steps of a millisecond. */
const STEP_SECONDS = 0.001;

/** Closes the gap between a smoothed position and the real one. The result does not depend on the frame rate. */
export class Smoother {
  /** In pixels a second. Only a spring has one. */
  #velocity = 0;

  /** The gap that is left after `elapsed` milliseconds. It is exactly 0 once the movement is over. */
  shrink(gap: number, smoothing: Smoothing, elapsed: number): number {
    const left =
      smoothing.kind === 'timed'
        ? gap * SHARE_LEFT ** (elapsed / smoothing.milliseconds)
        : this.#spring(gap, smoothing.stiffness, smoothing.damping, elapsed);
    if (Math.abs(left) > RESTING_GAP || Math.abs(this.#velocity) > RESTING_VELOCITY) return left;
    this.#velocity = 0;
    return 0;
  }

  /** Implicit Euler steps, which are stable for any stiffness. */
  #spring(gap: number, stiffness: number, damping: number, elapsed: number): number {
    const resistance = 1 + damping * STEP_SECONDS + stiffness * STEP_SECONDS ** 2;
    let left = gap;
    for (let step = 0; step < elapsed; step++) {
      this.#velocity = (this.#velocity - stiffness * left * STEP_SECONDS) / resistance;
      left += this.#velocity * STEP_SECONDS;
    }
    return left;
  }
}
