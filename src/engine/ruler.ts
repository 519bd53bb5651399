import { renderedParent } from '../utilities/dom.js';
import type { Span } from '../utilities/span.js';
import type { Surroundings } from './ancestry.js';
import type { Sign } from './direction.js';
import { innerCornerOf, originOf } from './offsets.js';
import { pageElement, scrollOffset, viewportLength, type Axis } from './page-box.js';
import type { ScriptedTransforms } from './scripted-transforms.js';
import { hasState, isTransformed, isTransformedOnlyInline, readAxisTransform } from './transforms.js';
import { containerZoom, hasStandardZoom, offsetZoomOf, ownZoomOf, windowRectOf, zoomOf } from './zoom.js';

/** The names of the DOM's properties for each axis. */
const PROPERTIES = {
  x: { edge: 'left', size: 'width', offset: 'offsetLeft', length: 'offsetWidth', border: 'clientLeft' },
  y: { edge: 'top', size: 'height', offset: 'offsetTop', length: 'offsetHeight', border: 'clientTop' },
} as const;

/** Offsets are rounded, so a difference under a pixel means nothing. */
const ROUNDING = 1;

interface Extent {
  start: number;
  length: number;
}

/** One axis of a container. */
export interface Course {
  element: Element;
  axis: Axis;
  /** -1 for content that runs leftwards or upwards. */
  sign: Sign;
  /** Where a scroll lock holds it, while the browser reports 0. */
  heldPosition?: number;
}

/** Where an element was found. */
export interface Measured extends Span {
  /** Its start by offsets, which ignore transforms. */
  layoutStart: number;
  /** Its length by offsets, in its own pixels. */
  layoutLength: number;
  /** How many of the container's pixels one of its own takes. */
  zoom: number;
  /** The same for its offsets. */
  offsetZoom: number;
  ruler: Ruler;
}

/**
 * Finds where elements lie in one container's content, along one axis and in the container's pixels. It uses their
 * rectangles, which have fractions of pixels, unless an animated transform has moved them. It then uses their offsets.
 * A ruler is good for one measurement.
 */
export class Ruler {
  readonly #course: Course;
  readonly #transforms: ScriptedTransforms;
  readonly #names: (typeof PROPERTIES)[Axis];
  readonly #scrolled: number;
  readonly #zoom: number;
  readonly #hasStandardZoom = hasStandardZoom();
  /** Where the container's viewport starts in the window, and how many of the window's pixels one of its own takes. */
  readonly #viewport: { edge: number; scale: number };
  readonly #origins = new Map<Element | null, number>();
  readonly #parentZooms = new Map<Element, number>();
  /** The end of the last element measured, unless a transform had moved that. */
  #lastEnd: number | undefined;

  constructor(course: Course, transforms: ScriptedTransforms) {
    this.#course = course;
    this.#transforms = transforms;
    this.#names = PROPERTIES[course.axis];
    this.#scrolled = course.heldPosition ?? scrollOffset(course.element, course.axis);
    this.#zoom = containerZoom(course.element);
    this.#viewport = this.#findViewport();
  }

  /** How far two readings of one place can differ. In a scaled or zoomed container they are rounded to other pixels. */
  get noise(): number {
    const { scale } = this.#viewport;
    return scale === 1 ? ROUNDING / 2 : (1.5 * ROUNDING) / Math.min(1, scale);
  }

  measure(element: HTMLElement, surroundings: Surroundings, isFixed: boolean): Measured {
    let { start, length } = this.#onScreen(element);
    // A fixed element is measured where it stands at position 0.
    if (!isFixed) start += this.#scrolled;

    const layoutLength = element[this.#names.length];
    // An SVG element has no offsets, so its differences are not numbers and it always counts as in its place.
    const isResized = Math.abs(length - layoutLength) >= ROUNDING;
    // Offsets, zoom and transforms are slow to read. An element that starts exactly where the last untransformed one
    // ended has not been moved either, so they are skipped for it.
    let layoutStart = start === this.#lastEnd && !isResized ? start : this.#layoutStartOf(element, 1);
    const isDisplaced = isResized || Math.abs(start - layoutStart) >= ROUNDING;
    this.#lastEnd = isDisplaced ? undefined : start + length;

    let zoom = 1;
    let offsetZoom = 1;
    if (isDisplaced) {
      zoom = this.#zoomOf(element) / this.#zoom;
      offsetZoom = offsetZoomOf(element) / this.#zoom;
      if (offsetZoom !== 1) layoutStart = this.#layoutStartOf(element, offsetZoom);
      const laidOut = { start: layoutStart, length: layoutLength * zoom };
      const steady = this.#withoutAnimations(element, laidOut, surroundings) ?? { start, length };
      // The rectangle is the more exact of the two, wherever they agree.
      const difference = Math.max(Math.abs(steady.start - start), Math.abs(steady.length - length));
      if (difference >= ROUNDING * Math.max(1, zoom)) ({ start, length } = steady);
    }
    const { element: container, axis, sign } = this.#course;
    if (sign < 0) start = viewportLength(container, axis) - start - length;
    return { start, end: start + length, layoutStart, layoutLength, zoom, offsetZoom, ruler: this };
  }

  /** Whether an element has been laid out elsewhere since it was measured. */
  hasShifted(element: HTMLElement, { layoutStart, layoutLength, offsetZoom }: Measured): boolean {
    const shift = Math.abs(this.#layoutStartOf(element, offsetZoom) - layoutStart);
    return shift >= 2 * ROUNDING * Math.max(1, offsetZoom) || element[this.#names.length] !== layoutLength;
  }

  /** Where an element would be with only its steady transforms. There is no answer if it has no others. */
  #withoutAnimations(element: HTMLElement, laidOut: Extent, surroundings: Surroundings): Extent | undefined {
    const isOwn = isTransformed(getComputedStyle(element));
    if (!isOwn && !surroundings.isMoved) return undefined;
    const isPlaced = isOwn && this.#transforms.isSteady(element, true);
    if (isPlaced && !surroundings.isMoved && isTransformedOnlyInline(element)) return undefined;
    let extent = isPlaced ? this.#transform(laidOut, element, true) : laidOut;
    for (const ancestor of surroundings.placingAncestors) {
      if (ancestor instanceof HTMLElement) extent = this.#transform(extent, ancestor, hasState(ancestor));
    }
    return extent;
  }

  #transform({ start, length }: Extent, by: HTMLElement, isInlineOnly: boolean): Extent {
    const { origin, scale, shift } = readAxisTransform(by, this.#course.axis, isInlineOnly);
    const zoom = this.#zoomOf(by) / this.#zoom;
    const pivot = this.#layoutStartOf(by, offsetZoomOf(by) / this.#zoom) + origin * zoom;
    return { start: pivot + (start - pivot) * scale + shift * zoom, length: length * scale };
  }

  #findViewport(): { edge: number; scale: number } {
    const container = this.#course.element as HTMLElement;
    if (container === pageElement()) return { edge: 0, scale: 1 };
    const { edge, size, length, border } = this.#names;
    const rect = windowRectOf(container);
    const shownLength = rect[size];
    const isScaled = Math.abs(shownLength - container[length] * this.#zoom) >= ROUNDING * Math.max(1, this.#zoom);
    const scale = isScaled ? shownLength / container[length] : this.#zoom;
    return { edge: rect[edge] + container[border] * scale, scale };
  }

  /** An element's rectangle, from the edge of the container's viewport. */
  #onScreen(element: Element): Extent {
    const rect = this.#hasStandardZoom ? element.getBoundingClientRect() : windowRectOf(element, this.#zoomOf(element));
    const { edge, scale } = this.#viewport;
    return { start: (rect[this.#names.edge] - edge) / scale, length: rect[this.#names.size] / scale };
  }

  #zoomOf(element: Element): number {
    const parent = renderedParent(element);
    if (this.#hasStandardZoom || !parent) return zoomOf(element);
    const inherited = this.#parentZooms.get(parent) ?? this.#zoomOf(parent);
    this.#parentZooms.set(parent, inherited);
    return inherited * ownZoomOf(element);
  }

  #layoutStartOf(element: HTMLElement, zoom: number): number {
    return element[this.#names.offset] * zoom + this.#originInContainer(element.offsetParent);
  }

  #originInContainer(offsetParent: Element | null): number {
    let origin = this.#origins.get(offsetParent);
    if (origin === undefined) {
      const { edge } = this.#names;
      const { element: container } = this.#course;
      const corner = container === pageElement() ? 0 : innerCornerOf(container)[edge];
      origin = (originOf(offsetParent)[edge] - corner) / this.#zoom;
      this.#origins.set(offsetParent, origin);
    }
    return origin;
  }
}
