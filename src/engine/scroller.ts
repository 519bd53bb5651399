import type { Quantity } from '../syntax/values.js';

export type Axis = 'x' | 'y';

/** A parent that sizes an iframe to its content may be off by this many pixels, for margins and borders. */
const FITTING_SLACK = 50;

/** The element that scrolls the page. */
export function pageElement(): Element {
  return document.scrollingElement ?? document.documentElement;
}

/** 1 where text runs from left to right, and -1 where it runs from right to left. */
export function readingSign(element: Element): 1 | -1 {
  return getComputedStyle(element).direction === 'rtl' ? -1 : 1;
}

/** One axis of one scroll container. Its positions run from 0 to `max` in reading order. */
export class Scroller {
  readonly element: Element;
  readonly axis: Axis;
  readonly isSideways: boolean;
  isPage = false;
  /** -1 when it scrolls sideways from right to left, where the browser's positions are negative. Otherwise 1. */
  sign: 1 | -1 = 1;
  /** The position in the present frame. */
  position = 0;
  max = 0;
  /** The viewport's length along the axis. */
  viewport = 0;
  /** The viewport's width, whichever the axis. */
  width = 0;
  /** This is the page of an iframe that its parent sizes to the content, and that therefore never scrolls. */
  fitsContent = false;
  /** How far it really scrolls, which is less than `max` while a phone's toolbar is hidden. */
  #reach = 0;
  #contentSize = 0;

  constructor(element: Element, axis: Axis) {
    this.element = element;
    this.axis = axis;
    this.isSideways = axis === 'x';
  }

  /** Where its scroll events arrive. */
  get eventTarget(): EventTarget {
    return this.isPage ? document : this.element;
  }

  measure(): void {
    const { element, isSideways } = this;
    const size = isSideways ? element.clientWidth : element.clientHeight;
    const contentSize = this.#readContentSize();
    const hasToolbarSlid = this.#isToolbarSlide(size);
    this.isPage = element === pageElement();
    this.fitsContent ||= this.#hasGrownToContent(size);
    this.sign = isSideways ? readingSign(this.isPage ? document.body : element) : 1;
    this.width = element.clientWidth;
    this.#contentSize = contentSize;
    if (!hasToolbarSlid) this.viewport = size;
    this.max = Math.max(0, contentSize - this.viewport);
    this.#reach = contentSize - (hasToolbarSlid && this.isPage && !isSideways ? innerHeight : size);
  }

  /** Whether there is more or less to scroll than when it was measured. */
  hasContentResized(): boolean {
    return this.#readContentSize() !== this.#contentSize;
  }

  /** The position at this moment, without rubber-banding. */
  readPosition(): number {
    const position = this.#readRawPosition();
    if (position <= 0) return 0;
    // Sizes are rounded and positions are not, so on a scaled screen the end can fall just short.
    const isAtEnd = position > Math.min(this.#reach, this.max) - 1;
    return isAtEnd ? this.max : position;
  }

  /** For a reader who prefers reduced motion, it always jumps. */
  scrollTo(position: number, behavior: ScrollBehavior = 'smooth'): void {
    const target = this.isSideways ? { left: position * this.sign } : { top: position };
    const mustJump = matchMedia('(prefers-reduced-motion)').matches;
    this.element.scrollTo({ ...target, behavior: mustJump ? 'instant' : behavior });
  }

  /** A length in pixels. `%` is of `whole`, `em` is of the root, and viewport units are of this scroller. */
  toPixels({ value, unit }: Quantity, whole: number): number {
    if (unit === '%') return (value * whole) / 100;
    if (unit.endsWith('em')) return value * parseFloat(getComputedStyle(document.documentElement).fontSize);
    if (unit.endsWith('vw')) return (value * this.width) / 100;
    if (unit.endsWith('vh')) return (value * (this.isSideways ? this.element.clientHeight : this.viewport)) / 100;
    return value;
  }

  #readContentSize(): number {
    return this.isSideways ? this.element.scrollWidth : this.element.scrollHeight;
  }

  #readRawPosition(): number {
    if (this.isSideways) return this.element.scrollLeft * this.sign;
    return this.isPage ? scrollY : this.element.scrollTop;
  }

  /** On a touch screen, a small change of height alone is the browser's toolbar sliding. */
  #isToolbarSlide(size: number): boolean {
    const isSmallChange = Math.abs(size - this.viewport) < this.viewport / 4;
    return this.element.clientWidth === this.width && isSmallChange && matchMedia('(pointer:coarse)').matches;
  }

  /** Whether this is an iframe that has just grown by as much as it could scroll. */
  #hasGrownToContent(size: number): boolean {
    const growth = size - this.viewport;
    return this.isPage && self !== top && this.max > 0 && growth > 0 && Math.abs(growth - this.max) < FITTING_SLACK;
  }
}
