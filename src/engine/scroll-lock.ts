// A modal keeps the page behind it still with a scroll lock. Some locks only hide the overflow. Others take the content
// out of the flow, as `body { position: fixed; top: -2000px }` does, so that the page collapses to position 0.
import { greatest } from '../utilities/math.js';
import { looksLikeCarrier } from './carrier.js';
import { hasOwnOverflow } from './overflow.js';
import { hidesOverflow } from './page-box.js';
import { zoomOf } from './zoom.js';

/** Locks are put on `html`, on `body`, or on an application's root just inside it. */
const CANDIDATES = 'html,body,body>*,body>*>*';
/** A lock's offset may differ from the position by this many pixels, to make up for margins. */
const MARGIN_SLACK = 50;

/** The element that has taken the content out of a collapsed page, and holds at least `length` pixels of it. */
export function findCollapsingLock(length: number): Element | undefined {
  return [...document.querySelectorAll(CANDIDATES)].find((element) => {
    const isFixed = getComputedStyle(element).position === 'fixed';
    const isHolding = hasOwnOverflow(element) ? hidesOverflow(element, 'y') : isFixed;
    // A smooth-scrolling library takes the content out of the flow too, but goes on moving it.
    return isHolding && heightHeldBy(element) > length && ![element, ...element.children].some(looksLikeCarrier);
  });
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
