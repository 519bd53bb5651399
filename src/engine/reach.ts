// Whether scrolling can take the reader through a range while its element is on screen.
import { renderedParent } from '../utilities/dom.js';
import type { Span } from '../utilities/span.js';
import { engine } from './engine.js';
import type { Box } from './geometry.js';
import type { Scroller } from './scroller.js';

/** A scroller that moves by less than this share of the window gives the reader no reason to scroll it. */
const LEAST_TRAVEL = 0.3;

/** The sticky elements that were last seen to stick to the end of their scroller, as a footer does. */
const stuckToEnd = new WeakSet<Element>();

/** Sticky elements have no insets while the page is measured, so this looks afterwards. */
const sticksToEnd = engine.cachePerMeasurement((element: Element): boolean => {
  const wasStuck = stuckToEnd.has(element);
  engine.after('measure', () => {
    const { top, bottom } = getComputedStyle(element);
    const isStuck = top === 'auto' && bottom !== 'auto';
    if (isStuck) stuckToEnd.add(element);
    else stuckToEnd.delete(element);
    if (isStuck !== wasStuck) engine.invalidate();
  });
  return wasStuck;
});

/** Smooth-scrolling libraries put the whole page in a fixed wrapper, and move that themselves. */
function wrapsPage(element: Element, { max, viewport }: Scroller): boolean {
  return Math.abs(element.scrollHeight - (max + viewport)) < viewport * LEAST_TRAVEL;
}

/** Whether a pinned element is on screen without the reader having scrolled to its place. */
function isAlwaysInView(element: Element, scroller: Scroller): boolean {
  for (let node: Element | undefined = element; node && node !== scroller.element; node = renderedParent(node)) {
    const { position } = getComputedStyle(node);
    if (position === 'fixed') return !wrapsPage(node, scroller);
    if (position === 'sticky' && sticksToEnd(node)) return true;
  }
  return false;
}

/** Whether a span that was measured on this element is one that the reader cannot be expected to scroll through. */
export function isOutOfReach(element: Element, box: Box, span: Span, scroller: Scroller): boolean {
  const isInFirstScreen = box.start < box.viewport;
  if (isInFirstScreen && span.end > 0 && scroller.max < innerHeight * LEAST_TRAVEL) return true;
  return box.isPinned && !engine.surroundingsOf(element).track && isAlwaysInView(element, scroller);
}
