import { isTransformed } from './transforms.js';
import { offsetZoomOf, windowRectOf, zoomOf } from './zoom.js';

/** Each offset is rounded, so two ways to add them up can differ by this many pixels. */
const ROUNDING_OF_SUMS = 2;

interface Offset {
  left: number;
  top: number;
}

const PAGE_CORNER: Offset = { left: 0, top: 0 };

/** The corner inside an element's border, in the page's layout and the window's pixels. Transforms do not count. */
export function innerCornerOf(element: Element): Offset {
  const { offsetParent, offsetLeft, offsetTop, clientLeft, clientTop } = element as HTMLElement;
  const zoom = zoomOf(element);
  if (element === document.body) {
    const { left, top } = rootCorner(element);
    return { left: left + clientLeft * zoom, top: top + clientTop * zoom };
  }
  const outer = originOf(offsetParent);
  const offsetZoom = offsetZoomOf(element);
  return {
    left: outer.left + offsetLeft * offsetZoom + clientLeft * zoom,
    top: outer.top + offsetTop * offsetZoom + clientTop * zoom,
  };
}

/** Where the offsets of an element's children count from. */
export function originOf(offsetParent: Element | null): Offset {
  if (!offsetParent) return PAGE_CORNER;
  if (offsetParent !== document.body) return innerCornerOf(offsetParent);
  // The body is the offset parent of last resort, and offsets then count from the corner of `html`.
  const style = getComputedStyle(offsetParent);
  const isLastResort = style.position === 'static' && !isTransformed(style);
  return isLastResort ? rootCorner(document.documentElement) : innerCornerOf(offsetParent);
}

/** The offsets of `html` and `body` are 0, whatever their margins and their writing mode. */
function rootCorner(root: Element): Offset {
  if (isTransformed(getComputedStyle(root))) return PAGE_CORNER;
  const { left, top } = windowRectOf(root);
  return { left: left + scrollX, top: top + scrollY };
}

/** Notes where an element is laid out, and returns a test of whether it has moved since. Transforms do not count. */
export function watchPlace(element: HTMLElement): () => boolean {
  const { offsetParent, offsetLeft, offsetTop } = element;
  const origin = originOf(offsetParent);
  return () => {
    if (element.offsetParent === offsetParent)
      return element.offsetLeft !== offsetLeft || element.offsetTop !== offsetTop;
    // An ancestor becomes the offset parent while it has a transform or a filter, as a layer does once it is painted.
    const newOrigin = originOf(element.offsetParent);
    const zoom = offsetZoomOf(element);
    const across = newOrigin.left - origin.left + (element.offsetLeft - offsetLeft) * zoom;
    const down = newOrigin.top - origin.top + (element.offsetTop - offsetTop) * zoom;
    return Math.max(Math.abs(across), Math.abs(down)) >= ROUNDING_OF_SUMS * Math.max(1, zoom);
  };
}
