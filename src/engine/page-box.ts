// The page as a scroll container. With no doctype, the browser reports its sizes on the body, or on no element at all.

export type Axis = 'x' | 'y';

/** The element that stands for the page among scroll containers. */
export function pageElement(): Element {
  return document.documentElement;
}

/** The length of a scroll container's viewport. */
export function viewportLength(container: Element, axis: Axis): number {
  if (container === document.body && document.compatMode === 'BackCompat') return bodyLength(axis);
  const box = container === pageElement() ? document.scrollingElement : container;
  if (!box) return axis === 'x' ? innerWidth : innerHeight;
  return axis === 'x' ? box.clientWidth : box.clientHeight;
}

/** With no doctype, the body's `clientHeight` is the window's, even if the body is a scroll container of its own. */
function bodyLength(axis: Axis): number {
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = document.body;
  return axis === 'x' ? offsetWidth - 2 * clientLeft : offsetHeight - 2 * clientTop;
}

/** The length of all that a scroll container can show. */
export function contentLength(container: Element, axis: Axis): number {
  const box = container === pageElement() ? document.scrollingElement : container;
  if (box) return axis === 'x' ? box.scrollWidth : box.scrollHeight;
  // `html` is then an element like any other, and counts in its own pixels.
  const zoom = parseFloat(getComputedStyle(container).zoom) || 1;
  return (axis === 'x' ? container.scrollWidth : container.scrollHeight) * zoom;
}

/** How far a container's content overflows it. */
export function overflowLength(container: Element, axis: Axis): number {
  return contentLength(container, axis) - viewportLength(container, axis);
}

/** How far a container is scrolled, as the browser counts it: negative in one that runs backwards. */
export function scrollOffset(container: Element, axis: Axis): number {
  if (container === pageElement()) return axis === 'x' ? scrollX : scrollY;
  return axis === 'x' ? container.scrollLeft : container.scrollTop;
}

/** What to call `scrollTo` and `scrollBy` on. With no doctype, `html` does not scroll the page. */
export function scrollTargetOf(container: Element): Element | Window {
  return container === pageElement() ? self : container;
}

/** The element whose `overflow` the viewport takes over: `html`, or else `body`. */
export function pageOverflowSource(): Element {
  const { documentElement: html, body } = document;
  return body && getComputedStyle(html).overflow === 'visible' ? body : html;
}

/** Whether a container's `overflow` keeps the reader from scrolling it along an axis. */
export function hidesOverflow(container: Element, axis: Axis): boolean {
  const style = getComputedStyle(container === pageElement() ? pageOverflowSource() : container);
  return /hidden|clip/.test(axis === 'x' ? style.overflowX : style.overflowY);
}
