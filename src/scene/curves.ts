import { countLeading } from '../utilities/lists.js';
import { clamp, interpolate } from '../utilities/math.js';
import type { Easing } from './types.js';

export type Curve = (input: number) => number;

export interface CurvePoint {
  at: number;
  value: number;
}

/** One coordinate of the two control points of a cubic Bézier curve from 0 to 1. */
interface Controls {
  first: number;
  second: number;
}

/** These are CSS's `ease-in`, `ease-out` and `ease-in-out`. They differ only along x. */
const X_CONTROLS: Record<Exclude<Easing, 'linear'>, Controls> = {
  in: { first: 0.42, second: 1 },
  out: { first: 0, second: 0.58 },
  inout: { first: 0.42, second: 0.58 },
};
const Y_CONTROLS: Controls = { first: 0, second: 1 };
const PRECISION = 1e-6;

function bezier({ first, second }: Controls, t: number): number {
  return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t ** 3;
}

/** Finds, by bisection, the `t` at which the curve has a value. */
function solveBezier(controls: Controls, value: number): number {
  let t = 0.5;
  for (let change = 0.25; change > PRECISION; change /= 2) {
    t += bezier(controls, t) < value ? change : -change;
  }
  return t;
}

export function ease(easing: Easing, progress: number): number {
  if (easing === 'linear' || progress <= 0 || progress >= 1) return progress;
  return bezier(Y_CONTROLS, solveBezier(X_CONTROLS[easing], progress));
}

/** Straight lines that join two or more points, which are in order. */
export function curveThrough(points: CurvePoint[]): Curve {
  return (input) => {
    const passed = countLeading(points, ({ at }) => at <= input);
    const nextIndex = clamp(passed, 1, points.length - 1);
    const previous = points[nextIndex - 1];
    const next = points[nextIndex];
    return interpolate(previous.value, next.value, (input - previous.at) / (next.at - previous.at));
  };
}

/** A curve that reaches each value in turn, at equal distances from 0 to 1. */
export function evenCurveThrough(values: number[]): Curve {
  return curveThrough(values.map((value, index) => ({ at: index / (values.length - 1), value })));
}
