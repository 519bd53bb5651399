import { isChanged } from '../engine/changes.js';
import { parseSelector, selectNear } from '../engine/queries.js';
import { warnOfNoMatch } from '../engine/range-options.js';
import { followRewrites } from '../engine/rewrites.js';
import type { Reading, ScrollState } from '../engine/subject.js';
import type { Task } from '../engine/tasks.js';
import type { FrameController } from '../kit/frame-controller.js';
import { loops } from '../kit/loops.js';
import { closestStory } from '../kit/story-link.js';
import { parseActions, type Action } from '../syntax/actions.js';
import { quote, readEach, type Report } from '../syntax/problems.js';
import { makeClaim } from './claims.js';
import type { HostWith } from './host.js';
import { isLoop } from './playback.js';

const ACTION_OPTIONS = ['whenReached', 'whileActive'] as const;

type ActionOption = (typeof ACTION_OPTIONS)[number];
type Host = HostWith<Record<ActionOption, Action[]>>;

/** Actions whose selectors this browser accepts. */
export function parseStepActions(text: string, report: Report): Action[] {
  return readEach(
    parseActions(text, report),
    (action) => ({ ...action, selector: parseSelector(action.selector) }),
    report,
  );
}

/** One action of one step. */
class RunningAction {
  readonly #step: Host;
  readonly #option: ActionOption;
  readonly #action: Action;
  #targets: Element[] = [];
  #withdrawals: Task[] = [];
  #delayTimer: number | undefined;
  #isInForce = false;

  constructor(step: Host, option: ActionOption, action: Action) {
    this.#step = step;
    this.#option = option;
    this.#action = action;
  }

  findTargets(): void {
    const { selector, aspect } = this.#action;
    const found = selectNear(closestStory(this.#step) ?? this.#step, selector);
    // A target stays one even when the action itself stops it matching, as `remove-class dim from .dim` does.
    const kept = this.#targets.filter((target) => target.isConnected && isChanged(target));
    this.#targets = [...new Set([...kept, ...found])];
    if (aspect.kind === 'playback' && this.#action.isOn && this.#targets.some(isLoop)) loops.announce();
    if (this.#targets.length === 0) warnOfNoMatch(this.#step, this.#option, quote(selector));
  }

  update(reading: Reading): void {
    const isPassed = reading.state === 'after';
    if (reading.state !== 'active' && !(isPassed && this.#option === 'whenReached')) {
      this.stop();
      return;
    }
    const { delay } = this.#action;
    if (delay > 0) this.#delayTimer ??= self.setTimeout(() => this.#setInForce(true), delay);
    // A reader who arrives beyond the step has nothing to wait for.
    this.#setInForce(this.#isInForce || delay === 0 || (isPassed && reading.isArrival));
  }

  stop(): void {
    clearTimeout(this.#delayTimer);
    this.#delayTimer = undefined;
    this.#setInForce(false);
  }

  #setInForce(isInForce: boolean): void {
    const step = this.#step;
    const { aspect, isOn } = this.#action;
    const report: Report = (problem) => step.warn(problem, this.#option);
    this.#isInForce = isInForce;
    for (const withdraw of this.#withdrawals) withdraw();
    this.#withdrawals = isInForce
      ? this.#targets.map((target) => makeClaim(target, aspect, { step, isOn, report }))
      : [];
  }
}

/** Runs a step's `while-active` and `when-reached`. */
export class ActionsController implements FrameController {
  readonly #host: Host;
  /** By what they say, so that an action outlives a measurement, and a change to the others in its attribute. */
  #running = new Map<string, RunningAction>();
  /** The state that the actions were last brought in line with. */
  #state: ScrollState | 'unknown' | undefined = 'unknown';

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostLocated(): void {
    followRewrites(document);
    followRewrites(this.#host.getRootNode());
    const earlier = this.#running;
    this.#running = new Map();
    for (const option of ACTION_OPTIONS) {
      for (const action of this.#host.options[option] ?? []) {
        const key = JSON.stringify({ option, action });
        this.#running.set(key, earlier.get(key) ?? new RunningAction(this.#host, option, action));
      }
    }
    for (const action of this.#running.values()) action.findTargets();
    for (const [key, action] of earlier) {
      if (!this.#running.has(key)) action.stop();
    }
    this.#state = 'unknown';
  }

  hostPaint(reading?: Reading): void {
    if (reading?.state === this.#state) return;
    this.#state = reading?.state;
    for (const action of this.#running.values()) {
      if (reading) action.update(reading);
      else action.stop();
    }
  }
}
