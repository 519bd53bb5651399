import { after, listen } from '../../engine/engine.js';
import { isRestoring } from '../../engine/arrival.js';
import type { StepOptions } from '../scroll-step/syntax.js';

function linkTo(name = ''): URL {
  return Object.assign(new URL(location.href), { hash: name });
}

function linkedStep(steps: StepOptions[]): StepOptions | undefined {
  return steps.find(({ name }) => name && linkTo(name).hash === location.hash);
}

/** Returns what a story calls at each measurement, to follow the link that the reader came by and any later one. */
export function createLinkFollower(
  go: (step: StepOptions, behavior: ScrollBehavior) => void,
): (steps: StepOptions[]) => void {
  // After a reload the browser restores the exact position, which is better than the step's.
  let isAwaited = !!location.hash && !isRestoring();
  return (steps) => {
    const followLink = (event?: Event): void => {
      const step = linkedStep(steps);
      isAwaited &&= !step;
      if (step) go(step, event ? 'auto' : 'instant');
    };
    listen(self, 'hashchange', followLink);
    if (isAwaited) after('measure', followLink);
  };
}

/** A hash that belongs to something else is only replaced by a step that is being read. */
export function writeLink(steps: StepOptions[], step: StepOptions | undefined, isRead: boolean): void {
  if ((isRead && step?.name) || linkedStep(steps)) history.replaceState(history.state, '', linkTo(step?.name));
}
