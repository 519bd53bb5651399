import { countLeading } from '../utilities/lists.js';
import { ease } from './curves.js';
import { progressAt } from './event-timing.js';
import type { Easing, SceneEvent } from './types.js';

/** What one event does to a value. */
interface Change<Value> {
  event: SceneEvent;
  easing: Easing;
  valueAt: (progress: number) => Value;
}

/** One value over time. Events are added in order, and the latest to have started decides the value. */
export class Track<Value> {
  /** The value before any event has started. */
  initial: Value;
  readonly #changes: Change<Value>[] = [];

  constructor(initial: Value) {
    this.initial = initial;
  }

  /** The value when all events so far have ended, which is where the next starts from. */
  get final(): Value {
    const last = this.#changes.at(-1);
    return last ? last.valueAt(1) : this.initial;
  }

  add(event: SceneEvent, valueAt: (progress: number) => Value, easing = event.params.ease ?? 'linear'): void {
    this.#changes.push({ event, easing, valueAt });
  }

  at(time: number): Value {
    const startedCount = countLeading(this.#changes, ({ event }) => event.time <= time);
    if (startedCount === 0) return this.initial;
    const { event, easing, valueAt } = this.#changes[startedCount - 1];
    return valueAt(ease(easing, progressAt(event, time)));
  }
}
