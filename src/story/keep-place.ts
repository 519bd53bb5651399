// Upgrading stories and sequences changes the page's height. A reader who scrolled before the script arrived is put
// back at what they were reading.
import { isArriving, isRestoring } from '../engine/arrival.js';
import { engine } from '../engine/engine.js';
import { distanceTo, findAnchor } from '../engine/place/anchor.js';
import { pageElement } from '../engine/scroller.js';
import type { Task } from '../engine/tasks.js';
import { canDefine } from '../kit/define.js';
import { scrollToStep } from '../kit/steps.js';
import { closestStory } from '../kit/story-link.js';
import { selectAll } from '../utilities/dom.js';

/** A place has been noted, and the next measurement returns to it. */
let isReturnDue = false;

/** The last step that has reached the middle of the window, if it is still on screen. */
function findStepBeingRead(): Element | undefined {
  const step = selectAll(document, 'scroll-step').findLast(
    (each) => each.getBoundingClientRect().top <= innerHeight / 2,
  );
  return step && step.getBoundingClientRect().bottom > 0 && closestStory(step) ? step : undefined;
}

function jumpBy(distance: number | undefined): void {
  if (distance && Math.abs(distance) >= 1) scrollBy({ top: distance, behavior: 'instant' });
}

/** A step that keeps its size stays where it is. One that is laid out afresh is shown where it reads best. */
function noteStep(element: Element): Task {
  const before = element.getBoundingClientRect();
  return () => {
    const after = element.getBoundingClientRect();
    const isLaidOutAfresh = Math.abs(after.height - before.height) > 1 || Math.abs(after.left - before.left) > 1;
    if (isLaidOutAfresh && engine.rangeOf(element)) scrollToStep({ element }, 'instant');
    else jumpBy(after.top - before.top);
  };
}

/** Notes the reader's place, and returns what scrolls back to it. */
function notePlace(): Task | undefined {
  if (scrollY === 0) return undefined;
  const step = findStepBeingRead();
  if (step) return noteStep(step);
  const anchor = findAnchor(pageElement());
  return anchor && (() => jumpBy(distanceTo(anchor, pageElement())));
}

/** While the page loads: returns what scrolls back to the element that the hash names, if the browser has gone there. */
function noteLinkedPlace(): Task | undefined {
  const target = isRestoring() ? null : document.querySelector(':target');
  if (!target) return undefined;
  const { top } = target.getBoundingClientRect();
  const hasReaderLeft = top < -1 || top >= innerHeight;
  return hasReaderLeft ? undefined : () => target.scrollIntoView({ behavior: 'instant' });
}

/** Call this just before registering a tag whose elements grow when they are upgraded. */
export function keepPlaceThroughUpgrade(tag: string): void {
  if (isReturnDue || !canDefine(tag) || !document.querySelector(tag)) return;
  const returnToPlace = isArriving() ? noteLinkedPlace() : notePlace();
  if (!returnToPlace) return;
  isReturnDue = true;
  engine.after('measure', () => {
    isReturnDue = false;
    // A place that was saved before a reload is better than where the browser could get to without our layout.
    if (!engine.isTravelling()) returnToPlace();
  });
}
