import type { Span } from '../utilities/span.js';
import { isTransformed, type Surroundings } from './ancestry.js';
import { originOf } from './offsets.js';
import { pageElement, type Axis } from './scroller.js';

/** The names of the DOM's properties for each axis. */
const PROPERTIES = {
  x: {
    edge: 'left',
    size: 'width',
    offset: 'offsetLeft',
    length: 'offsetWidth',
    border: 'clientLeft',
    scroll: 'scrollLeft',
  },
  y: {
    edge: 'top',
    size: 'height',
    offset: 'offsetTop',
    length: 'offsetHeight',
    border: 'clientTop',
    scroll: 'scrollTop',
  },
} as const;

/** Offsets are rounded, so a difference under a pixel means nothing. */
const ROUNDING = 1;

/** Where an element was found. */
export interface Measured extends Span {
  /** Its start and its length by offsets, which ignore transforms. */
  layoutStart: number;
  layoutLength: number;
  ruler: Ruler;
}

/**
 * Finds where elements lie in one container's content, along one axis. It uses their rectangles, which have fractions
 * of pixels, unless a transform has moved them. It then uses their offsets. A ruler is good for one measurement.
 */
export class Ruler {
  readonly #container: HTMLElement;
  readonly #names: (typeof PROPERTIES)[Axis];
  readonly #isReversed: boolean;
  readonly #isPage: boolean;
  readonly #scrolled: number;
  readonly #origins = new Map<Element | null, number>();
  /** The end of the last element measured, unless a transform had moved that. */
  #lastEnd: number | undefined;

  /** `sign` is -1 for content that runs from right to left. */
  constructor(container: Element, axis: Axis, sign: 1 | -1) {
    this.#container = container as HTMLElement;
    this.#names = PROPERTIES[axis];
    this.#isReversed = sign < 0;
    this.#isPage = container === pageElement();
    this.#scrolled = container[this.#names.scroll];
  }

  measure(element: HTMLElement, { isMoved }: Surroundings, isFixed: boolean): Measured {
    let { start, length } = this.#onScreen(element);
    // A fixed element is measured where it stands at position 0.
    if (!isFixed) start += this.#scrolled;

    const layoutLength = element[this.#names.length];
    // An SVG element has no offsets, so its differences are not numbers and it always counts as in its place.
    const isResized = Math.abs(length - layoutLength) >= ROUNDING;
    // Offsets and transforms are slow to read. An element that starts exactly where the last untransformed one ended
    // has not been moved either, so they are skipped for it.
    const layoutStart = start === this.#lastEnd && !isResized ? start : this.#layoutStartOf(element);
    const isDisplaced = isResized || Math.abs(start - layoutStart) >= ROUNDING;
    this.#lastEnd = isDisplaced ? undefined : start + length;

    if (isDisplaced && (isMoved || isTransformed(getComputedStyle(element)))) {
      start = layoutStart;
      length = layoutLength;
    }
    if (this.#isReversed) start = this.#container.clientWidth - start - length;
    return { start, end: start + length, layoutStart, layoutLength, ruler: this };
  }

  /** Whether an element has been laid out elsewhere since it was measured. */
  hasShifted(element: HTMLElement, { layoutStart, layoutLength }: Measured): boolean {
    const shift = Math.abs(this.#layoutStartOf(element) - layoutStart);
    return shift >= 2 * ROUNDING || element[this.#names.length] !== layoutLength;
  }

  /** An element's rectangle, from the edge of the container's viewport and in the container's own pixels. */
  #onScreen(element: Element): { start: number; length: number } {
    const { edge, size, length, border } = this.#names;
    const rect = element.getBoundingClientRect();
    if (this.#isPage) return { start: rect[edge], length: rect[size] };
    const outer = this.#container.getBoundingClientRect();
    const naturalLength = this.#container[length];
    const scale = Math.abs(outer[size] - naturalLength) >= ROUNDING ? outer[size] / naturalLength : 1;
    return { start: (rect[edge] - outer[edge]) / scale - this.#container[border], length: rect[size] / scale };
  }

  #layoutStartOf(element: HTMLElement): number {
    return element[this.#names.offset] + this.#originInContainer(element.offsetParent);
  }

  #originInContainer(offsetParent: Element | null): number {
    let origin = this.#origins.get(offsetParent);
    if (origin === undefined) {
      const { edge } = this.#names;
      origin = originOf(offsetParent)[edge] - (this.#isPage ? 0 : originOf(this.#container)[edge]);
      this.#origins.set(offsetParent, origin);
    }
    return origin;
  }
}
