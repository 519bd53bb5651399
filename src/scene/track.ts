import { along, clamp, countLeading } from '../engine/spans.js';
import { lengthOf } from './events.js';
import type { SceneEvent } from './types.js';

type Curve = (fraction: number) => number;

/** The x of each control point of CSS's easing curves. Their y are 0 and 1. */
const CONTROLS = { in: [0.42, 1], out: [0, 0.58], inout: [0.42, 0.58] };

export function ease(name: SceneEvent['params']['ease'], fraction: number): number {
  if (!name || name === 'linear' || fraction <= 0 || fraction >= 1) return fraction;
  const bezier = ([first, second]: number[], t: number): number =>
    3 * (1 - t) * t * ((1 - t) * first + t * second) + t ** 3;
  let t = 0.5;
  for (let half = 0.25; half > 1e-6; half /= 2) t += bezier(CONTROLS[name], t) < fraction ? half : -half;
  return bezier([0, 1], t);
}

/** A curve through values, at the given fractions or else at equal steps. */
export function through(values: number[], stops = values.map((_, i) => i / (values.length - 1))): Curve {
  return (fraction) => {
    const i = clamp(
      countLeading(stops, (stop) => stop <= fraction),
      1,
      stops.length - 1,
    );
    return along([values[i - 1], values[i]], (fraction - stops[i - 1]) / (stops[i] - stops[i - 1]));
  };
}

/** How far through its present repeat an event is. */
export function fractionAt(event: SceneEvent, time: number): number {
  const whole = (time - event.time) / lengthOf(event);
  return whole < 1 - 1e-9 ? (whole * (event.params.repeat ?? 1)) % 1 : 1;
}

/** One value over time. Events are added in order, and the latest to have started decides. */
export class Track<T> {
  #changes: [event: SceneEvent, valueAt: (fraction: number) => T][] = [];

  constructor(public first: T) {}

  /** The value when all events so far have ended, which is where the next starts from. */
  get last(): T {
    return this.#changes.length ? this.#changes.at(-1)![1](1) : this.first;
  }

  add(event: SceneEvent, valueAt: (fraction: number) => T, curve = event.params.ease): void {
    this.#changes.push([event, (fraction) => valueAt(ease(curve, fraction))]);
  }

  at(time: number): T {
    const change = this.#changes[countLeading(this.#changes, ([event]) => event.time <= time) - 1];
    return change ? change[1](fractionAt(change[0], time)) : this.first;
  }
}
