import { countLeading } from '../utilities/lists.js';
import { interpolate } from '../utilities/math.js';
import { fractionAt, positionAt, type Span } from '../utilities/span.js';

/** What is within this share of a whole screen, or of a whole notch, counts as one. */
const SLACK = 0.05;

/**
 * The positions at which a wheel story stops. A *level* counts those stops from 0, and has a fraction while the
 * notches of one move add up.
 */
export class WheelStops {
  readonly #stops = [0];
  readonly #screen: number;

  /** `max` is the last position, and `screen` is how much of the steps shows at once. */
  constructor(restPositions: number[], max: number, screen: number) {
    this.#screen = screen;
    for (const rest of [...restPositions, max]) {
      const from = this.#stops[this.#stops.length - 1];
      const to = Math.min(rest, max);
      // A step that is taller than the screen gets stops inside it, so that all of it can be read.
      const count = Math.ceil((to - from) / screen - SLACK);
      for (let part = 1; part <= count; part++) this.#stops.push(interpolate(from, to, part / count));
    }
  }

  levelAt(position: number): number {
    const stop = countLeading(this.#stops, (each) => each <= position) - 1;
    return stop + fractionAt(this.#gapAfter(stop), position);
  }

  positionOf(level: number): number {
    return positionAt(this.#gapAfter(Math.floor(level)), level % 1);
  }

  /** The level one notch on in a direction, 1 or -1. There is none beyond either end. */
  levelAfter(level: number, direction: number, notchesPerStop: number): number | undefined {
    const notches = Math.floor(level * direction * notchesPerStop + SLACK) + 1;
    const next = (notches / notchesPerStop) * direction;
    return next >= 0 && next <= this.#stops.length - 1 ? next : undefined;
  }

  #gapAfter(stop: number): Span {
    const start = this.#stops[stop];
    return { start, end: this.#stops.at(stop + 1) ?? start + this.#screen };
  }
}
