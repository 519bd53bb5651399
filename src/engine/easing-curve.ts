import type { Curve } from '../syntax/easing.js';

/** The animation that evaluates an easing never runs, so its duration only gives its time a scale. */
const DURATION = 1000;

/** Evaluates any CSS easing, by asking the browser how far an animation with it has got. Some overshoot 0 or 1. */
export function easingCurve(easing: string): Curve {
  const effect = new KeyframeEffect(null, null, { duration: DURATION, fill: 'both', easing });
  const animation = new Animation(effect, null);
  return (progress) => {
    animation.currentTime = progress * DURATION;
    return effect.getComputedTiming().progress ?? 0;
  };
}
