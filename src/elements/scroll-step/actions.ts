import { selectNear } from '../../engine/queries.js';
import { warnIfMissing } from '../../engine/ranges.js';
import type { Reading, Task } from '../../engine/types.js';
import type { Action } from '../../syntax/actions.js';
import { quote } from '../../syntax/problems.js';
import { stake } from './claims.js';
import type { StepOptions } from './syntax.js';

type Attribute = 'whenReached' | 'whileActive';

/** One action of one step: what looks for its targets, and what holds or undoes it. */
type Run = [find: Task, update: (reading?: Reading) => void];

function createRun(options: StepOptions, attribute: Attribute, [aspect, on, selector, delay]: Action): Run {
  const { element } = options;
  let targets: Element[] = [];
  let undos: Task[] = [];
  let timer = 0;
  let isDue = false;
  const claim = (due: boolean): void => {
    isDue = due;
    for (const undo of undos) undo();
    undos = due
      ? targets.map((target) => stake(target, aspect, [element, on, (problem) => options.warn(attribute, problem)]))
      : [];
  };
  return [
    () => {
      // A target stays one even when the action itself stops it matching, as `remove-class dim from .dim` does.
      const found = selectNear(element.closest('scroll-story') ?? element, selector);
      targets = [...new Set([...targets, ...found])].filter(({ isConnected }) => isConnected);
      warnIfMissing(options, attribute, targets.length, quote(selector));
    },
    (reading) => {
      const isPassed = reading?.state === 'after';
      const holds = reading?.state === 'active' || (isPassed && attribute === 'whenReached');
      if (!holds) {
        clearTimeout(timer);
        timer = 0;
      } else if (delay) timer ||= self.setTimeout(claim, delay, true);
      claim(holds && (isDue || !delay || (isPassed && !!reading.arrival)));
    },
  ];
}

/** Runs a step's `while-active` and `when-reached`. */
export function createActions(options: StepOptions): Run {
  let runs = new Map<string, Run>();
  return [
    () => {
      const earlier = runs;
      runs = new Map();
      for (const attribute of ['whenReached', 'whileActive'] as const) {
        for (const action of options[attribute] ?? []) {
          const key = [attribute, action].join();
          const run = earlier.get(key) ?? runs.get(key) ?? createRun(options, attribute, action);
          earlier.delete(key);
          runs.set(key, run);
          run[0]();
        }
      }
      for (const [, update] of earlier.values()) update();
    },
    (reading) => runs.forEach(([, update]) => update(reading)),
  ];
}
