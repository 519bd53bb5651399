// A modal keeps the page behind it still with a scroll lock. Some locks only hide the overflow. Others take the content
// out of the flow, as `body { position: fixed; top: -2000px }` does, so that the page collapses to position 0.
import { greatest } from '../utilities/math.js';
import { looksLikeCarrier } from './carrier.js';
import { hasOwnOverflow, scrollAxis } from './overflow.js';
import { hidesOverflow, overflowLength, pageElement } from './page-box.js';
import { windowRectOf, zoomOf } from './zoom.js';

/** Locks are put on `html`, on `body`, or on an application's root just inside it. */
const CANDIDATES = 'html,body,body>*,body>*>*';
/** Margins may put a lock's sizes and its offset out by this many pixels. */
const MARGIN_SLACK = 50;

/** Whether the body hides its overflow for itself, as it does when it is locked under an `html` that has overflow too. */
export function isBodyHiddenByItself(): boolean {
  return hasOwnOverflow(document.body) && hidesOverflow(document.body, 'y');
}

/** The element that has taken the content out of a collapsed page, and holds at least `length` pixels of it. */
export function findCollapsingLock(length: number): Element | undefined {
  return [...document.querySelectorAll(CANDIDATES)].find((element) => {
    if (!isHolding(element) || heightHeldBy(element) <= length) return false;
    const hasOurElements = element.contains(document.body) || element.querySelector('[state]') !== null;
    // A smooth-scrolling library takes the content out of the flow too, but goes on moving it.
    return hasOurElements && ![element, ...element.children].some(looksLikeCarrier);
  });
}

function isHolding(element: Element): boolean {
  const style = getComputedStyle(element);
  const isFixed = style.position === 'fixed';
  if (!hasOwnOverflow(element)) return isFixed;
  if (!hidesOverflow(element, 'y')) return isFixed && scrollAxis(element, style) !== 'y';
  // A panel that has been folded up hides long content too, but it is not all that there is of the page.
  const fillsWindow = windowRectOf(element).height > innerHeight - MARGIN_SLACK;
  return isFixed || (fillsWindow && overflowLength(pageElement(), 'y') < MARGIN_SLACK);
}

/** `html`, and the body of a page with no doctype, report the viewport's `scrollHeight`, so children are asked too. */
function heightHeldBy(element: Element): number {
  const children = [...element.children].filter((child) => child instanceof HTMLElement);
  const bottoms = children.map((child) => (child.offsetTop + child.scrollHeight) * zoomOf(child));
  return greatest([element.scrollHeight * zoomOf(element), ...bottoms]);
}

/** The position at which the page was locked. It may have been scrolled there since the last frame. */
export function lockedPosition(lock: Element, lastPosition: number): number {
  const offset = -parseFloat(getComputedStyle(lock).top) * zoomOf(lock);
  const isElsewhere = lock === document.body && offset > 0 && Math.abs(offset - lastPosition) > MARGIN_SLACK;
  return isElsewhere ? offset : lastPosition;
}
