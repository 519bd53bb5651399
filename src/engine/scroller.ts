import type { Quantity } from '../syntax/values.js';
import { scrollSign, type Sign } from './direction.js';
import { FrameFit } from './frame-fit.js';
import { hasOwnOverflow, overflows } from './overflow.js';
import {
  contentLength,
  hidesOverflow,
  pageElement,
  scrollOffset,
  scrollTargetOf,
  viewportLength,
  type Axis,
} from './page-box.js';
import { findCollapsingLock, isBodyHiddenByItself, lockedPosition } from './scroll-lock.js';

export { readingSign } from './direction.js';
export { pageElement, type Axis };

/** How many frames a script gets to scroll back after it has lifted a lock, and the engine to find a new one. */
const FRAMES_OF_GRACE = 4;

/** One axis of one scroll container. Its positions run from 0 to `max` in reading order. */
export class Scroller {
  readonly element: Element;
  readonly axis: Axis;
  readonly isSideways: boolean;
  readonly isPage: boolean;
  /** -1 when it scrolls leftwards or upwards from its start, where the browser's positions are negative. Otherwise 1. */
  sign: Sign = 1;
  /** The position in the present frame. */
  position = 0;
  max = 0;
  /** The viewport's length along the axis. */
  viewport = 0;
  /** The viewport's width, whichever the axis. */
  width = 0;
  /** The reader could scroll it, and a scroll lock keeps them from that now. */
  isLocked = false;
  /** The element of a lock that has collapsed the page. The position and the sizes stay as they were before it. */
  heldBy: Element | undefined = undefined;
  /** A lock has taken the content out of the flow or made a scroll container of the body, so nothing sticks. */
  isStickyBroken = false;
  readonly #frameFit = new FrameFit();
  #hasBeenFree = false;
  /** For this many frames more, a position of 0 is put down to a lock. */
  #graceLeft = 0;
  /** How far it really scrolls, which is less than `max` while a phone's toolbar is hidden. */
  #reach = 0;
  #contentSize = 0;

  constructor(element: Element, axis: Axis) {
    this.element = element;
    this.axis = axis;
    this.isSideways = axis === 'x';
    this.isPage = element === pageElement();
  }

  /** This is the page of an iframe that its parent sizes to the content, and that therefore never scrolls. */
  get fitsContent(): boolean {
    return this.#frameFit.isFitted;
  }

  /** Where its scroll events arrive. */
  get eventTarget(): EventTarget {
    return this.isPage ? document : this.element;
  }

  measure(): void {
    const { element, axis, isPage, isSideways } = this;
    this.#contentSize = this.readContentSize();
    this.#measureLock();
    if (this.heldBy) return;

    const size = viewportLength(element, axis);
    const hasToolbarSlid = this.#isToolbarSlide(size);
    if (isPage && !isSideways) this.#frameFit.note(size, this.#contentSize);
    this.sign = scrollSign(element, axis);
    this.width = viewportLength(element, 'x');
    // A lock on the body cuts off what pokes out of it, and the page must not seem shorter for that.
    const isCutShort = this.isLocked && isPage && size === this.viewport && isBodyHiddenByItself();
    if (!hasToolbarSlid) this.viewport = size;
    this.max = Math.max(isCutShort ? this.max : 0, this.#contentSize - this.viewport);
    this.#reach = this.#contentSize - (hasToolbarSlid && isPage && !isSideways ? innerHeight : size);
  }

  readContentSize(): number {
    return contentLength(this.element, this.axis);
  }

  /** Whether there is more or less to scroll than when it was measured. */
  hasContentResized(): boolean {
    return this.readContentSize() !== this.#contentSize;
  }

  /** Takes the position for a new frame. Returns whether it has moved, or may be about to. */
  advance(): boolean {
    const position = this.readPosition();
    const hasMoved = position !== this.position;
    if (hasMoved && position === 0 && this.#isWaitingForLock()) return true;
    this.#graceLeft = 0;
    this.position = position;
    return hasMoved;
  }

  /** The position at this moment, without rubber-banding. */
  readPosition(): number {
    if (this.heldBy) return this.position;
    const position = scrollOffset(this.element, this.axis) * this.sign;
    if (position <= 0) return 0;
    // Sizes are rounded and positions are not, so on a scaled screen the end can fall just short.
    const isAtEnd = position > Math.min(this.#reach, this.max) - 1;
    return isAtEnd ? this.max : position;
  }

  /** For a reader who prefers reduced motion, it always jumps. */
  scrollTo(position: number, behavior: ScrollBehavior = 'smooth'): void {
    const target = this.isSideways ? { left: position * this.sign } : { top: position * this.sign };
    const mustJump = matchMedia('(prefers-reduced-motion)').matches;
    scrollTargetOf(this.element).scrollTo({ ...target, behavior: mustJump ? 'instant' : behavior });
  }

  /** A length in pixels. `%` is of `whole`, `em` is of the root, and viewport units are of this scroller. */
  toPixels({ value, unit }: Quantity, whole: number): number {
    if (unit === '%') return (value * whole) / 100;
    if (unit.endsWith('em')) return value * parseFloat(getComputedStyle(document.documentElement).fontSize);
    if (unit.endsWith('vw')) return (value * this.width) / 100;
    if (unit.endsWith('vh'))
      return (value * (this.isSideways ? viewportLength(this.element, 'y') : this.viewport)) / 100;
    return value;
  }

  #measureLock(): void {
    const isHidden = hidesOverflow(this.element, this.axis) || (this.isPage && isBodyHiddenByItself());
    const wasHeld = this.heldBy !== undefined;
    const canCollapse = this.isPage && !this.isSideways;
    const hasCollapsed =
      canCollapse && this.max > 0 && this.#contentSize - viewportLength(this.element, 'y') < this.max / 2;
    this.heldBy = hasCollapsed ? findCollapsingLock(this.viewport + this.max / 2) : undefined;
    if (this.heldBy && !wasHeld) this.position = Math.min(lockedPosition(this.heldBy, this.position), this.max);
    if (wasHeld && !this.heldBy) this.#graceLeft = FRAMES_OF_GRACE;

    this.#hasBeenFree ||= !isHidden;
    this.isLocked = this.heldBy !== undefined || (isHidden && this.#hasBeenFree);
    this.isStickyBroken = this.heldBy !== undefined || (this.isLocked && canCollapse && hasOwnOverflow(document.body));
  }

  /** Whether a fall to position 0 may be the work of a lock that has just been lifted, or has yet to be measured. */
  #isWaitingForLock(): boolean {
    if (this.#graceLeft > 0) {
      this.#graceLeft--;
      return this.#graceLeft > 0;
    }
    const hasCollapsed = this.isPage && this.max > 1 && !overflows(this.element, this.axis);
    if (hasCollapsed) this.#graceLeft = FRAMES_OF_GRACE;
    return hasCollapsed;
  }

  /** On a touch screen, a small change of height alone is the browser's toolbar sliding. */
  #isToolbarSlide(size: number): boolean {
    const isSmallChange = Math.abs(size - this.viewport) < this.viewport / 4;
    return viewportLength(this.element, 'x') === this.width && isSmallChange && matchMedia('(pointer:coarse)').matches;
  }
}
