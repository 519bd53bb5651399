import { engine } from '../engine/engine.js';
import type { Scroller } from '../engine/scroller.js';
import { renderedParent } from '../utilities/dom.js';
import { clamp } from '../utilities/math.js';
import type { KeyMove } from './arrow-keys.js';
import { canScroll, elementsBefore } from './input-owners.js';

/** A story counts as in view while no more than this share of a screen is missing. */
const IN_VIEW_SLACK = 0.1;

const DIALOGS = 'dialog,[aria-modal=true]';

/** Where a wheel story lies in the page, or in the scroller round it, for one measurement. */
export class WheelPlace {
  readonly #box: Element;
  readonly #outer: Scroller;
  /** The position at which the story fills the screen. It has none if it is fixed, or passes sideways. */
  readonly #home: number | undefined;

  /** `inset` is the room for a fixed header. */
  constructor(box: Element, outer: Scroller, inset: number) {
    const { start, isPinned } = engine.boxOf(box, outer);
    this.#box = box;
    this.#outer = outer;
    this.#home = isPinned || outer.isSideways ? undefined : clamp(start - inset, 0, outer.max);
  }

  get isInView(): boolean {
    return Math.abs(this.screensAhead(1)) <= IN_VIEW_SLACK;
  }

  /** How many screens the reader has to go in a direction to reach the story. It is negative once they have passed it. */
  screensAhead(direction: number): number {
    if (this.#home === undefined) return 0;
    return ((this.#home - this.#outer.readPosition()) * direction) / this.#outer.viewport;
  }

  bringIntoView(): void {
    if (this.#home !== undefined && this.#outer.isPage) {
      this.#outer.scrollTo(this.#home);
      return;
    }
    const behavior = matchMedia('(prefers-reduced-motion)').matches ? 'instant' : 'smooth';
    this.#box.scrollIntoView({ block: 'nearest', behavior });
  }

  /** Whether a key would scroll past the story, rather than scroll a list or a dialog that has the focus. */
  isAimedAt(event: KeyboardEvent, { direction }: KeyMove): boolean {
    const { element, isPage } = this.#outer;
    const keysScrollIt =
      this.#home !== undefined && (isPage ? !this.#isPageLocked() : element.matches(':hover,:focus-within'));
    if (!keysScrollIt && !this.#box.matches(':hover,:focus-within')) return false;
    // What holds the story too is no rival to it.
    const rivals = elementsBefore(event, element).filter((each) => !this.#isInside(each));
    return !rivals.some((each) => each.matches(DIALOGS) || canScroll(each, { axis: 'y', direction }));
  }

  /** A page hides its overflow while a menu or a dialog lies over it. */
  #isPageLocked(): boolean {
    const hidesOverflow = (element: Element): boolean => /hidden|clip/.test(getComputedStyle(element).overflowY);
    return this.#outer.max > 0 && [document.documentElement, document.body].some(hidesOverflow);
  }

  #isInside(element: Element): boolean {
    for (let each: Element | undefined = this.#box; each; each = renderedParent(each)) {
      if (each === element) return true;
    }
    return false;
  }
}
