import { engine } from '../engine/engine.js';
import type { Pace } from '../engine/place/glide.js';
import type { Scroller } from '../engine/scroller.js';
import type { Reading } from '../engine/subject.js';
import type { FrameController } from '../kit/frame-controller.js';
import { scrollToStep } from '../kit/steps.js';
import {
  indexSteps,
  stepRole,
  storyRole,
  type StepLink,
  type StepListener,
  type StoryLink,
} from '../kit/story-link.js';
import { quote } from '../syntax/problems.js';
import type { Quantity } from '../syntax/values.js';
import type { HostWith } from './host.js';
import type { LayoutController } from './layout-controller.js';
import { StoryModel, type Settled } from './story-model.js';

type Host = HostWith<{ offset: Quantity }>;

/** Each of a story's steps asks for this. */
const findStepScrollerOnce = engine.cachePerMeasurement((layout: LayoutController) => layout.findStepScroller());

/** Keeps a story's model in step with the page, tells of its changes, and scrolls to its steps. */
export class StoryController implements FrameController, StoryLink {
  readonly model = new StoryModel<StepLink>();
  readonly #host: Host;
  readonly #layout: LayoutController;
  readonly #settleListeners: ((settled: Settled) => void)[] = [];
  readonly #stepListeners = new Set<StepListener>();
  #reading: Reading | undefined;

  constructor(host: Host, layout: LayoutController) {
    this.#host = host;
    this.#layout = layout;
    host.addController(this);
    storyRole.provide(host, this);
  }

  get options(): Host['options'] {
    return this.#host.options;
  }

  get isInert(): boolean {
    return this.#host.isInert;
  }

  findStepScroller(): Scroller {
    return findStepScrollerOnce(this.#layout);
  }

  /** However many steps change in a frame, the story settles once, after all of them have been painted. */
  stepStateChanged(): void {
    engine.after('paint', this.#settle);
  }

  watchCurrentStep(listener: StepListener): void {
    this.#stepListeners.add(listener);
    engine.beforeRemeasure(() => this.#stepListeners.delete(listener));
  }

  /** For the story's other controllers: calls a listener each time that the current step has been worked out. */
  onSettle(listener: (settled: Settled) => void): void {
    this.#settleListeners.push(listener);
  }

  /** Gives the model the steps of this measurement. */
  locateSteps(): void {
    const links = [...indexSteps(this.#host).keys()].map((element) => stepRole.linkOf(element));
    // A step that has not been upgraded yet has no link.
    const steps = links.filter((link) => link !== undefined);
    warnOfRepeatedNames(steps);
    this.model.setSteps(steps, ({ element }) => engine.rangeOf(element));
    this.stepStateChanged();
    // A story that has been hidden, switched off or removed is not located again.
    engine.beforeRemeasure(() => this.#hideSteps());
  }

  hostPaint(reading?: Reading): void {
    this.#reading = reading;
    if (!reading) this.#hideSteps();
  }

  /** Returns whether there was such a step to go to. */
  scrollTo(step: StepLink | undefined, pace?: Pace): boolean {
    const range = this.model.rangeOf(step);
    if (step && range) scrollToStep(step, pace);
    this.model.setGoal(step, performance.now());
    return range !== undefined;
  }

  /** Goes so many steps on, or back. Returns whether there was such a step. */
  moveBy(places: number, pace?: Pace): boolean {
    return this.scrollTo(this.model.stepBeside(places, performance.now()), pace);
  }

  /** As `moveBy`, for a script that may call before the story has been measured. */
  moveWhenReady(places: number, pace?: Pace): void {
    if (this.model.isReady) this.moveBy(places, pace);
    else engine.after('events', () => this.moveBy(places, pace));
  }

  goTo(indexOrName: number | string, pace?: Pace): void {
    const tryToGo = (): boolean => this.scrollTo(this.model.find(indexOrName), pace);
    if (tryToGo()) return;
    // A step that was only just added has not been measured yet.
    engine.after('measure', () => {
      if (!tryToGo()) this.#host.warn(`no step is named or numbered ${quote(indexOrName)}`);
    });
  }

  #hideSteps(): void {
    this.model.hideSteps();
    this.stepStateChanged();
  }

  readonly #settle = (): void => {
    const host = this.#host;
    const settled = this.model.settle(this.#reading);
    const { change } = settled;
    if (change) {
      engine.after('events', () => {
        if (host.isConnected) host.emit('change', { element: host, ...change });
      });
    }
    for (const listener of this.#settleListeners) listener(settled);

    const { current, index } = this.model;
    const step = current && { index, name: current.options.name ?? '', element: current.element };
    // Each is a task of its own, so that one that throws does not disturb the rest.
    for (const listener of this.#stepListeners) engine.after('paint', () => listener(step));
  };
}

function warnOfRepeatedNames(steps: StepLink[]): void {
  const names = new Set<string>();
  for (const step of steps) {
    const { name } = step.options;
    if (!name) continue;
    if (names.has(name)) step.warn('an earlier step has the same name', 'name');
    names.add(name);
  }
}
