import type { Direction, Range, Reading, ScrollState } from '../engine/subject.js';
import { countLeading } from '../utilities/lists.js';
import type { Span } from '../utilities/span.js';

/** How long a scroll that we started counts as under way, so that quick presses add up. */
const JOURNEY_MS = 1000;

/** The index that the public API gives before the first step. */
export const BEFORE_FIRST_STEP = -1;

/** What the model needs of a step. */
export interface ModelStep {
  readonly options: { readonly name?: string };
  readonly state: ScrollState | undefined;
}

export interface StepChange {
  /** The current step, from 0; -1 before the first. */
  index: number;
  previous: number;
  name: string;
  direction: Direction;
}

export interface Settled {
  /** The reader has just arrived, so the stage should take its state with no transition. */
  isArrival: boolean;
  /** Set when there is a change to tell of. */
  change?: StepChange;
}

/** A story's steps, their order, and which is the current one. It touches no DOM. */
export class StoryModel<Step extends ModelStep> {
  /** Every step, in the order of the markup. */
  steps: Step[] = [];
  /** The steps that show, in the order in which the reader meets them. */
  ordered: Step[] = [];
  /** The last step whose start has been reached. */
  current: Step | undefined;
  index = BEFORE_FIRST_STEP;
  /** It had steps to show when it last settled. */
  isReady = false;

  #ranges = new Map<Step, Range>();
  #journey: { goal: Step; startedAt: number } | undefined;

  /** From the start of the first step that shows to the end of the last. */
  get span(): Span | undefined {
    const first = this.rangeOf(this.ordered.at(0));
    const last = this.rangeOf(this.ordered.at(-1));
    return first && last && { start: first.span.start, end: last.span.end };
  }

  /** Where each step that shows reads best. */
  get restPositions(): number[] {
    return this.ordered.flatMap((step) => this.rangeOf(step)?.restPosition ?? []);
  }

  /** Takes the steps of a new measurement. One with no range is hidden or inert. */
  setSteps(steps: Step[], findRange: (step: Step) => Range | undefined): void {
    const ranges = new Map<Step, Range>();
    for (const step of steps) {
      const range = findRange(step);
      if (range) ranges.set(step, range);
    }
    const startOf = (step: Step): number => ranges.get(step)?.span.start ?? 0;
    this.steps = steps;
    this.ordered = [...ranges.keys()].sort((a, b) => startOf(a) - startOf(b));
    this.#ranges = ranges;
  }

  /** No step shows, until the next `setSteps`. */
  hideSteps(): void {
    this.ordered = [];
  }

  rangeOf(step: Step | undefined): Range | undefined {
    return step && this.#ranges.get(step);
  }

  /** A step by its name, or by its index from 0. */
  find(indexOrName: number | string): Step | undefined {
    return this.steps.find(({ options }) => options.name === indexOrName) ?? this.steps[indexOrName as number];
  }

  /** Notes that we are scrolling to a step, or to none. `now` is in milliseconds. */
  setGoal(goal: Step | undefined, now: number): void {
    this.#journey = goal && { goal, startedAt: now };
  }

  /** The step so many places after the current one or, during a journey, after its goal. */
  stepBeside(places: number, now: number): Step | undefined {
    const journey = this.#journey;
    const from = journey && now - journey.startedAt < JOURNEY_MS ? journey.goal : this.current;
    const position = from ? this.ordered.indexOf(from) : BEFORE_FIRST_STEP;
    return this.ordered[position + places];
  }

  /** Finds the current step from the steps' states. `reading` is the story's own, and it has none while it is inert. */
  settle(reading: Reading | undefined): Settled {
    const { current: last, index: previous } = this;
    const isArrival = !this.isReady || !reading || reading.isArrival;
    const reached = countLeading(this.ordered, ({ state }) => state !== 'before');
    const current = reached > 0 ? this.ordered[reached - 1] : undefined;
    const index = current ? this.steps.indexOf(current) : BEFORE_FIRST_STEP;

    this.current = current;
    this.index = index;
    this.isReady = this.ordered.length > 0;
    if (current === this.#journey?.goal) this.#journey = undefined;

    if (!reading || (current === last && index === previous)) return { isArrival };
    // A story that was passed before the reader arrived just takes its state.
    if (isArrival && reading.state === 'after' && current?.state !== 'active') return { isArrival };
    const direction = index < previous ? 'up' : 'down';
    return { isArrival, change: { index, previous, name: current?.options.name ?? '', direction } };
  }
}
