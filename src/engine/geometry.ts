import { around, isTransformed } from './ancestry.js';
import { once } from './measurement.js';
import { hold } from './overrides.js';
import { pageElement, readingSign, type Scroller } from './scroller.js';
import type { Span } from './spans.js';
import type { Task } from './types.js';

/** An element's place in its scroller's content, and the size of the viewport that it passes through. */
export type Box = [
  start: number,
  end: number,
  viewport: number,
  /** Fixed or sticky, so it can be on screen far from this place. */
  pinned?: boolean,
];

/** Every element of the present measurement, with a test of whether it has since been laid out elsewhere. */
export const measured = new Map<Element, () => boolean>();
/** Lets sticky elements stick again. */
export const unstuck = new Set<Task>();

const NAMES = {
  x: ['left', 'width', 'offsetLeft', 'offsetWidth', 'clientLeft', 'scrollLeft'],
  y: ['top', 'height', 'offsetTop', 'offsetHeight', 'clientTop', 'scrollTop'],
} as const;

type Names = (typeof NAMES)['x' | 'y'];

/** Where offsets count from inside an element, in the page's layout. */
function originOf(node: Element | null, names: Names): number {
  const parent = node as HTMLElement | null;
  return parent ? parent[names[2]] + parent[names[4]] + originOf(parent.offsetParent, names) : 0;
}

/** Returns what finds an element's start and end in a container's content. Transforms are left out, at the cost of fractions. */
function createRuler(
  container: Element,
  axis: 'x' | 'y',
  sign: number,
): (element: Element, travels: boolean, isFixed?: boolean) => Span {
  const names = NAMES[axis];
  const [edge, size, offset, length, border, scroll] = names;
  const isPage = container === pageElement();
  const scrolled = container[scroll];
  const origin = (parent: Element | null): number =>
    originOf(parent, names) - (isPage ? 0 : originOf(container, names));
  const placeOf = (element: HTMLElement): number => element[offset] + once(origin, element.offsetParent);
  let lastEnd: number;
  return (node, travels, isFixed) => {
    const element = node as HTMLElement;
    const rect = element.getBoundingClientRect();
    let start = rect[edge];
    let extent = rect[size];
    if (!isPage) {
      const frame = container.getBoundingClientRect();
      const natural = (container as HTMLElement)[length];
      // Offset sizes are rounded, so a difference under a pixel is no scale.
      const scale = Math.abs(frame[size] - natural) >= 1 ? frame[size] / natural : 1;
      start = (start - frame[edge]) / scale - container[border];
      extent /= scale;
    }
    // A fixed element is measured where it stands at position 0.
    if (!isFixed) start += scrolled;
    const ownLength = element[length];
    const isResized = Math.abs(extent - ownLength) >= 1;
    // Offsets and transforms are slow to read, and what is flush with an element that is in its place is in its own.
    const place = start === lastEnd && !isResized ? start : placeOf(element);
    lastEnd = start + extent;
    if (isResized || Math.abs(start - place) >= 1) {
      lastEnd = NaN;
      if (around(element).moved || isTransformed(getComputedStyle(element))) [start, extent] = [place, ownLength];
    }
    measured.set(element, () => !travels && (Math.abs(placeOf(element) - place) >= 2 || element[length] !== ownLength));
    if (sign < 0) start = container.clientWidth - start - extent;
    return [start, start + extent];
  };
}

function unstick(element: Element): void {
  unstuck.add(hold(element, { inset: 'auto' }));
}

function createMeasurer(scroller: Scroller): (element: Element) => Box {
  const ruler = createRuler(scroller.element, scroller.axis, scroller.sideways);
  return (element) => {
    const { track, sticky, fixed } = around(element);
    if (track) {
      // The row moves one pixel sideways for each pixel scrolled, from the moment it is pinned.
      const pin = boxOf(track.parentElement!, scroller)[0] - parseFloat(getComputedStyle(track).top);
      const [start, end] = createRuler(track, 'x', readingSign(track))(element, true);
      return [pin + start, pin + end, track.clientWidth, true];
    }
    const { position } = getComputedStyle(element);
    const stuck = position === 'sticky' ? [...sticky, element] : sticky;
    const isFixed = fixed || position === 'fixed';
    for (const each of stuck) once(unstick, each);
    const span = ruler(element, stuck.length > 0, isFixed);
    return [span[0], span[1], scroller.viewport, isFixed || stuck.length > 0];
  };
}

export function boxOf(element: Element, scroller: Scroller): Box {
  return once(once(createMeasurer, scroller), element);
}
