import { around, isTransformed } from './ancestry.js';
import { once } from './measurement.js';
import { hold } from './overrides.js';
import { pageElement, readingSign, type Scroller } from './scroller.js';
import type { Task } from './types.js';

/** An element's place in its scroller's content, and the size of the viewport that it passes through. */
export type Box = [
  start: number,
  end: number,
  viewport: number,
  /** Fixed or sticky, so it can be on screen far from this place. */
  pinned?: boolean,
];

/** Every element of the present measurement, and its place unless that changes with scrolling. */
export const measured = new Map<Element, string | false>();
/** Lets sticky elements stick again. */
export const unstuck = new Set<Task>();

const NAMES = {
  x: ['left', 'width', 'offsetLeft', 'offsetWidth', 'clientLeft', 'scrollLeft'],
  y: ['top', 'height', 'offsetTop', 'offsetHeight', 'clientTop', 'scrollTop'],
} as const;

/** An element's start and end in a container's content. `isMoved` leaves transforms out, at the cost of fractions. */
function spanIn(
  element: Element,
  container: Element,
  axis: 'x' | 'y',
  sign: number,
  isMoved?: boolean,
  isFixed?: boolean,
): number[] {
  const [edge, size, offset, length, border, scroll] = NAMES[axis];
  const isPage = container === pageElement();
  const laidOut = (node: HTMLElement | null): number =>
    node ? node[offset] + node[border] + laidOut(node.offsetParent as HTMLElement | null) : 0;
  let start: number;
  let extent: number;
  if (isMoved && length in element) {
    start = laidOut(element as HTMLElement) - element[border] - (isPage ? 0 : laidOut(container as HTMLElement));
    extent = (element as HTMLElement)[length];
  } else {
    const rect = element.getBoundingClientRect();
    const frame = isPage ? undefined : container.getBoundingClientRect();
    const natural = frame && (container as HTMLElement)[length];
    // Offset sizes are rounded, so a difference under a pixel is no scale.
    const scale = natural && Math.abs(frame[size] - natural) >= 1 ? frame[size] / natural : 1;
    // A fixed element is measured where it stands at position 0.
    start =
      (rect[edge] - (frame?.[edge] ?? 0)) / scale - (frame ? container[border] : 0) + (isFixed ? 0 : container[scroll]);
    extent = rect[size] / scale;
  }
  if (sign < 0) start = container.clientWidth - start - extent;
  return [start, start + extent];
}

/** Changes when an element is laid out elsewhere, but not when it is scrolled or transformed. */
export function placeOf(element: Element): string {
  const { offsetTop, offsetLeft, offsetHeight } = element as HTMLElement;
  return [offsetTop, offsetLeft, offsetHeight].join();
}

function unstick(element: Element): void {
  unstuck.add(hold(element, { inset: 'auto' }));
}

function measureBox(element: Element, scroller: Scroller): Box {
  const { track, sticky, fixed, moved } = around(element);
  const style = getComputedStyle(element);
  const { position } = style;
  const isMoved = moved || isTransformed(style);
  const stuck = position === 'sticky' ? [...sticky, element] : sticky;
  measured.set(element, !track && !stuck.length && placeOf(element));
  if (track) {
    // The row moves one pixel sideways for each pixel scrolled, from the moment it is pinned.
    const pin = boxOf(track.parentElement!, scroller)[0] - parseFloat(getComputedStyle(track).top);
    const [start, end] = spanIn(element, track, 'x', readingSign(track), isMoved);
    return [pin + start, pin + end, track.clientWidth, true];
  }
  const isFixed = fixed || position === 'fixed';
  for (const each of stuck) once(unstick, each);
  const [start, end] = spanIn(element, scroller.element, scroller.axis, scroller.sideways, isMoved, isFixed);
  return [start, end, scroller.viewport, isFixed || stuck.length > 0];
}

const measurerFor =
  (scroller: Scroller) =>
  (element: Element): Box =>
    measureBox(element, scroller);

export function boxOf(element: Element, scroller: Scroller): Box {
  return once(once(measurerFor, scroller), element);
}
