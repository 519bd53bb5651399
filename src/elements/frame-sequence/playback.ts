import { clamp } from '../../engine/spans.js';
import type { Curve } from '../../syntax/easing.js';

/** How many stills stand for a sequence under reduced motion, unless `snap` names them. */
const STILLS = 5;

/** Evaluates any CSS easing, by asking the browser how far an animation with it has got. */
export function curveOf(easing?: string): Curve {
  if (!easing) return (progress) => progress;
  const effect = new KeyframeEffect(null, null, { duration: 1000, fill: 'both', easing });
  const animation = new Animation(effect, null);
  return (progress) => {
    animation.currentTime = progress * 1000;
    return clamp(effect.getComputedTiming().progress!, 0, 1);
  };
}

/** The progress at which a rising curve reaches a value. */
export function invert(curve: Curve, value: number): number {
  let progress = 0;
  for (let step = 0.5; step > 1e-6; step /= 2) if (curve(progress + step) < value) progress += step;
  return value < 1 ? progress : 1;
}

/** The frames to rest on, each as a fraction of the sequence. */
export function restFractions(count: number, snap: number[] | number = (count - 1) / (STILLS - 1)): number[] {
  const last = count - 1;
  const frames = Array.isArray(snap) ? snap : Array.from({ length: Math.ceil(last / snap) + 1 }, (_, i) => i * snap);
  return frames.map((frame) => clamp(frame / last || 0, 0, 1));
}
