// Upgrading stories and sequences changes the page's height. A reader who scrolled before the script arrived is put
// back at what they were reading.
import { isPageNew, isRestoring, wasReturnedTo } from '../engine/arrival.js';
import { engine } from '../engine/engine.js';
import { pageElement, scrollTargetOf } from '../engine/page-box.js';
import { distanceTo, findAnchor } from '../engine/place/anchor.js';
import type { Task } from '../engine/tasks.js';
import { canDefine } from '../kit/define.js';
import { scrollToStep } from '../kit/steps.js';
import { closestStory } from '../kit/story-link.js';
import { renderedParent, selectAll } from '../utilities/dom.js';

/** A place has been noted, and the next measurement returns to it. */
let isReturnDue = false;

/** The last step that has reached the middle of the window, if it is still on screen. */
function findStepBeingRead(): Element | undefined {
  const step = selectAll(document, 'scroll-step').findLast(
    (each) => each.getBoundingClientRect().top <= innerHeight / 2,
  );
  return step && step.getBoundingClientRect().bottom > 0 && closestStory(step) ? step : undefined;
}

/** The nearest ancestor that the reader has scrolled, if any. */
function findScrolled(element: Element | undefined): Element | undefined {
  if (!element || element === document.scrollingElement || element === pageElement()) {
    return scrollY > 0 ? pageElement() : undefined;
  }
  return element.scrollTop > 0 ? element : findScrolled(renderedParent(element));
}

function jumpBy(container: Element, distance = 0): void {
  if (Math.abs(distance) < 1) return;
  scrollTargetOf(container).scrollBy({ top: distance, behavior: 'instant' });
}

/** A step that keeps its size stays where it is. One that is laid out afresh is shown where it reads best. */
function noteStep(element: Element, container: Element): Task {
  const before = element.getBoundingClientRect();
  return () => {
    const after = element.getBoundingClientRect();
    const isLaidOutAfresh = Math.abs(after.height - before.height) > 1 || Math.abs(after.left - before.left) > 1;
    if (isLaidOutAfresh && engine.rangeOf(element)) scrollToStep({ element }, 'instant');
    else jumpBy(container, after.top - before.top);
  };
}

/** Notes the reader's place in whatever scrolls an element, and returns what scrolls back to it. */
function notePlace(element: Element): Task | undefined {
  const container = findScrolled(renderedParent(element));
  if (!container) return undefined;
  const step = findStepBeingRead();
  if (step && container.contains(step)) return noteStep(step, container);
  const anchor = findAnchor(container);
  return anchor && (() => jumpBy(container, distanceTo(anchor, container)));
}

/** Returns what scrolls to the element that the hash names, if the browser has just gone there or is on its way. */
function noteLinkedPlace(): Task | undefined {
  const target = location.hash && isPageNew() && !wasReturnedTo() && document.querySelector(':target');
  if (!target) return undefined;
  const { top } = target.getBoundingClientRect();
  const isSmooth = getComputedStyle(pageElement()).scrollBehavior === 'smooth';
  const hasReaderLeft = top < -1 || (top >= innerHeight && !isSmooth);
  return hasReaderLeft ? undefined : () => target.scrollIntoView({ behavior: 'instant' });
}

/** Call this just before registering a tag whose elements grow when they are upgraded. */
export function keepPlaceThroughUpgrade(tag: string): void {
  const first = !isReturnDue && canDefine(tag) && document.querySelector(tag);
  if (!first) return;
  const returnToPlace = noteLinkedPlace() ?? (isRestoring() ? undefined : notePlace(first));
  if (!returnToPlace) return;
  isReturnDue = true;
  engine.after('measure', () => {
    isReturnDue = false;
    // A place that was saved before a reload is better than where the browser could get to without our layout.
    if (!engine.isTravelling()) returnToPlace();
  });
}
