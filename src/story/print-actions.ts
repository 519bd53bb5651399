import { engine } from '../engine/engine.js';
import { closestStory } from '../kit/story-link.js';
import type { Action } from '../syntax/actions.js';
import { selectAll } from '../utilities/dom.js';
import { applyVisibility } from './aspects.js';
import { suspendClaims } from './claims.js';

/** The parts of its story's stage that a step's actions show. */
function findShown(step: Element, actions: Action[]): Element[] {
  const story = closestStory(step);
  const shows = actions.filter(({ aspect, isOn }) => aspect.kind === 'visibility' && isOn);
  const targets = story ? shows.flatMap(({ selector }) => selectAll(story, selector)) : [];
  return targets.filter((target) => target.closest('[slot=stage]'));
}

function showUntilPrinted(target: Element): void {
  if (getComputedStyle(target).display !== 'none') return;
  const change = applyVisibility(target, true);
  self.addEventListener('afterprint', () => change.undo(), { once: true });
}

/** No step is current on paper. So its actions are undone for a print job, but what they show in the stage is printed. */
export function prepareActionsForPrint(step: Element, actions: Action[]): void {
  engine.listen(self, 'beforeprint', () => {
    suspendClaims();
    findShown(step, actions).forEach(showUntilPrinted);
  });
}
