// CSS `zoom` gives an element pixels of its own size. Its offsets, its scroll position and its styles count in those.
import { renderedParent } from '../utilities/dom.js';
import { pageElement } from './page-box.js';

/** Before `zoom` was standardised, an element's rectangle was in its own pixels too. */
export function hasStandardZoom(): boolean {
  return 'currentCSSZoom' in Element.prototype;
}

/** How many of the window's pixels one of an element's own takes. */
export function zoomOf(element: Element): number {
  // An element with no box of its own reports 1, whatever its zoom.
  if (hasStandardZoom() && element.checkVisibility()) return element.currentCSSZoom;
  const parent = renderedParent(element);
  return ownZoomOf(element) * (parent ? zoomOf(parent) : 1);
}

export function ownZoomOf(element: Element): number {
  return parseFloat(getComputedStyle(element).zoom) || 1;
}

/** What to multiply `offsetTop` and `offsetLeft` by. WebKit's older kind of zoom only takes the nearest one out of them. */
export function offsetZoomOf(element: Element): number {
  const zoom = zoomOf(element);
  if (hasStandardZoom() || zoom === 1) return zoom;
  let nearest: Element | undefined = element;
  while (nearest && ownZoomOf(nearest) === 1) nearest = renderedParent(nearest);
  return nearest ? ownZoomOf(nearest) : 1;
}

/** The zoom of a container's scroll positions. Those of the page are in the window's pixels, even if `html` is zoomed. */
export function containerZoom(container: Element): number {
  return container === pageElement() ? 1 : zoomOf(container);
}

/** An element's rectangle in the window's pixels. Pass its zoom if that is known. */
export function windowRectOf(element: Element, knownZoom?: number): DOMRect {
  const rect = element.getBoundingClientRect();
  const zoom = hasStandardZoom() ? 1 : (knownZoom ?? zoomOf(element));
  if (zoom === 1) return rect;
  // WebKit divides the place in the page by the zoom, and then takes off the scroll position as it is.
  const left = (rect.left + scrollX) * zoom - scrollX;
  const top = (rect.top + scrollY) * zoom - scrollY;
  return new DOMRect(left, top, rect.width * zoom, rect.height * zoom);
}
