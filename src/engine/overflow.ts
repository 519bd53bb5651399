// What an element's `overflow` means: that a reader scrolls it, that it only clips, or that it is a closed panel.
import { hasVerticalText } from './direction.js';
import { overflowLength, pageElement, pageOverflowSource, viewportLength, type Axis } from './page-box.js';
import { offsetZoomOf, zoomOf } from './zoom.js';

/** A wrapper that is this many times as high as the window was not meant to scroll. */
const TALLEST_SCROLLER = 1.2;
/** Nobody means a wrapper to scroll by so few pixels. */
const SLIGHT_OVERFLOW = 48;
/** A decoration pokes out by less than this share of the window. */
const LONGEST_POKE = 0.5;

/** Sizes are rounded, so one pixel is no overflow. */
export function overflows(element: Element, axis: Axis): boolean {
  return overflowLength(element, axis) > 1;
}

/** The axis along which an element's content overflows it, if any. The one on which lines follow each other comes first. */
export function overflowAxis(element: Element): Axis | undefined {
  const axes: Axis[] = hasVerticalText(element) ? ['x', 'y'] : ['y', 'x'];
  return axes.find((axis) => overflows(element, axis));
}

/** Whether an element's `overflow` is its own. The viewport takes over that of `html`, or else that of `body`. */
export function keepsOverflow(element: Element): boolean {
  return element !== pageElement() && (element !== document.body || element !== pageOverflowSource());
}

/** Whether an element is a scroll container, even one that only a script could scroll. */
export function hasOwnOverflow(element: Element): boolean {
  return /auto|scroll|hidden/.test(getComputedStyle(element).overflow) && keepsOverflow(element);
}

/** Whether an element cuts off all of its content, as a panel with `max-height: 0` does. */
export function isClosed(
  element: Element,
  { overflowX, overflowY, maxWidth, maxHeight }: CSSStyleDeclaration,
): boolean {
  // A wrapper that is only empty is not closed: a sequence in it may still be waiting for its size.
  const isShut = (axis: Axis, most: string): boolean =>
    viewportLength(element, axis) <= 1 && (most === '0px' || overflows(element, axis));
  return (overflowY !== 'visible' && isShut('y', maxHeight)) || (overflowX !== 'visible' && isShut('x', maxWidth));
}

/** The axis along which a reader is meant to scroll an element that has overflow, if any. */
export function scrollAxis(element: Element, { overflowX, overflowY }: CSSStyleDeclaration): Axis | undefined {
  const scrollsAcross = overflowX !== 'hidden' && overflows(element, 'x');
  const isRow = hasVerticalText(element) || overflowLength(element, 'y') <= SLIGHT_OVERFLOW;
  if (scrollsAcross && isRow) return 'x';
  if (overflowY !== 'hidden' && overflows(element, 'y') && !scrollsByAccident(element, overflowX)) return 'y';
  return scrollsAcross ? 'x' : undefined;
}

/** `overflow-x: hidden` makes the other axis `auto`, so a wrapper scrolls as soon as a decoration pokes out of it. */
function scrollsByAccident(element: Element, overflowX: string): boolean {
  const zoom = zoomOf(element);
  const distance = overflowLength(element, 'y');
  const isTall = viewportLength(element, 'y') * zoom > innerHeight * TALLEST_SCROLLER;
  if (overflowX === 'hidden' && (isTall || distance <= SLIGHT_OVERFLOW)) return true;
  return distance * zoom < innerHeight * LONGEST_POKE && !isOutgrown(element);
}

/** Whether the content in an element's flow is higher than the element, wherever it has been shifted to. */
function isOutgrown(element: Element): boolean {
  let top = Infinity;
  let bottom = -Infinity;
  for (const child of boxesIn(element)) {
    // Bare text has no offsets to go by, so it gets the benefit of the doubt.
    if (!(child instanceof Element)) return true;
    const style = getComputedStyle(child);
    if (!(child instanceof HTMLElement) || /absolute|fixed/.test(style.position) || !child.checkVisibility()) continue;
    if (style.overflowY === 'visible' && overflows(child, 'y') && isOutgrown(child)) return true;
    const zoom = zoomOf(child);
    const shift = style.position === 'relative' ? parseFloat(style.top) || 0 : 0;
    const start = child.offsetTop * offsetZoomOf(child) - shift * zoom;
    top = Math.min(top, start);
    bottom = Math.max(bottom, start + child.offsetHeight * zoom);
  }
  const { paddingTop, paddingBottom } = getComputedStyle(element);
  const room = viewportLength(element, 'y') - parseFloat(paddingTop) - parseFloat(paddingBottom);
  return (bottom - top) / zoomOf(element) > room + 1;
}

/** The elements and the text that are laid out directly in an element, through slots and shadow roots. */
function boxesIn(element: Element): Node[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  const children = assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).childNodes];
  return children.flatMap((child) => {
    if (child instanceof Element) return getComputedStyle(child).display === 'contents' ? boxesIn(child) : [child];
    return child instanceof Text && child.data.trim() ? [child] : [];
  });
}
