/** Each offset is rounded, so two ways to add them up can differ by this many pixels. */
const ROUNDING_OF_SUMS = 2;

interface Offset {
  left: number;
  top: number;
}

/** Where the offsets of an element's children count from, in the page's layout. */
export function originOf(element: Element | null): Offset {
  if (!element) return { left: 0, top: 0 };
  const { offsetParent, offsetLeft, offsetTop, clientLeft, clientTop } = element as HTMLElement;
  const outer = originOf(offsetParent);
  return { left: outer.left + offsetLeft + clientLeft, top: outer.top + offsetTop + clientTop };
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
    const across = newOrigin.left + element.offsetLeft - (origin.left + offsetLeft);
    const down = newOrigin.top + element.offsetTop - (origin.top + offsetTop);
    return Math.abs(across) >= ROUNDING_OF_SUMS || Math.abs(down) >= ROUNDING_OF_SUMS;
  };
}
