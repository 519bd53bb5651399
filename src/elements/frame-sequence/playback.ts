// Which frame goes with which progress. A place among the frames is a fraction: 0 is the first, and 1 is the last.
import { easingCurve } from '../../engine/easing-curve.js';
import type { Curve } from '../../syntax/easing.js';
import type { FrameSnap } from '../../syntax/frame-urls.js';
import { clamp } from '../../utilities/math.js';

/** How many stills stand for a sequence under reduced motion, unless `snap` names them. */
const STILL_COUNT = 5;
const PRECISION = 1e-6;

/** From progress to a fraction of the frames. */
export function curveOf(easing?: string): Curve {
  if (!easing) return (progress) => progress;
  const curve = easingCurve(easing);
  return (progress) => clamp(curve(progress), 0, 1);
}

/** The progress at which a rising curve reaches a fraction. This is a binary search. */
export function progressAt(curve: Curve, fraction: number): number {
  let progress = 0;
  for (let step = 0.5; step > PRECISION; step /= 2) {
    if (curve(progress + step) < fraction) progress += step;
  }
  return fraction < 1 ? progress : 1;
}

/** The frames to rest on, each as a fraction. */
export function restFractions(count: number, snap?: FrameSnap): number[] {
  const last = count - 1;
  const frames = snap?.kind === 'listed' ? snap.frames : framesEvery(snap?.interval ?? last / (STILL_COUNT - 1), last);
  // With only one frame, the division gives no number.
  return frames.map((frame) => clamp(frame / last || 0, 0, 1));
}

/** From the first frame up to the last, or just past it. */
function framesEvery(interval: number, last: number): number[] {
  return Array.from({ length: Math.ceil(last / interval) + 1 }, (_, index) => index * interval);
}
