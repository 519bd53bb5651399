import { renderedParent } from '../utilities/dom.js';
import type { Measurement } from './measurement.js';
import { pageElement, type Axis } from './scroller.js';

/**
 * The attribute by which an element tells the engine what a part of its shadow tree is for: a `stage` is pinned,
 * a `track` is a row that moves sideways as the page scrolls down, and a `scroller` scrolls although it hides its overflow.
 */
export const ROLE_ATTRIBUTE = 'data-scroll';

/** A wrapper that is this many times as high as the window was not meant to scroll. */
const TALLEST_SCROLLER = 1.2;

/** What an element's ancestors, up to its scroll container, mean for measuring it. */
export interface Surroundings {
  container: Element;
  axis: Axis;
  stickyAncestors: Element[];
  /** It is under an animated transform, which must not feed back into ranges. */
  isMoved?: boolean;
  isFixed?: boolean;
  /** An ancestor that hides its overflow without scrolling, and so stops `position: sticky`. */
  clippingAncestor?: Element;
  /** The story or sequence whose stage it is in. */
  stageHost?: Element;
  /** The row of a horizontal story that it is in. */
  track?: Element;
}

export function isTransformed({ transform, translate, scale, rotate }: CSSStyleDeclaration): boolean {
  return [transform, translate, scale, rotate].some((value) => value !== 'none');
}

/** Our own elements are transformed by their state, and animation libraries write translations inline. */
export function isAnimated(element: Element): boolean {
  return 'progress' in element || element.matches('[style*=translate]') || element.getAnimations().length > 0;
}

function overflowsSideways(element: Element): boolean {
  return element.scrollWidth > element.clientWidth + 1;
}

/** The axis along which an element's content overflows it, if any. Down comes first. */
export function overflowAxis(element: Element): Axis | undefined {
  if (element.scrollHeight > element.clientHeight + 1) return 'y';
  return overflowsSideways(element) ? 'x' : undefined;
}

function setsOverflow(element: Element): boolean {
  return /auto|scroll|hidden/.test(getComputedStyle(element).overflow);
}

/** Whether an element has overflow of its own. The viewport takes over that of `html`, or else that of `body`. */
export function hasOwnOverflow(element: Element): boolean {
  const { documentElement: html, body } = document;
  if (element === html || !setsOverflow(element)) return false;
  return element !== body || setsOverflow(html);
}

/** The axis along which a reader can scroll an element that has overflow, if any. */
function scrollAxis(element: Element, { overflowX, overflowY }: CSSStyleDeclaration): Axis | undefined {
  if (overflowY === 'hidden') return overflowX !== 'hidden' && overflowsSideways(element) ? 'x' : undefined;
  const axis = overflowAxis(element);
  // `overflow-x: hidden` makes the other axis `auto`, so a wrapper scrolls by accident when a decoration pokes out.
  const isAccident = overflowX === 'hidden' && (axis === 'x' || element.clientHeight > innerHeight * TALLEST_SCROLLER);
  return isAccident ? undefined : axis;
}

/** Finds the surroundings of elements. Siblings share theirs, so each ancestor is looked at once in a measurement. */
export class Ancestry {
  readonly #inside: (ancestor: Element | undefined) => Surroundings;

  constructor(measurement: Measurement) {
    this.#inside = measurement.cache((ancestor) => (ancestor ? this.#readInside(ancestor) : this.#readPage()));
  }

  surroundingsOf(element: Element): Surroundings {
    return this.#inside(renderedParent(element));
  }

  #readPage(): Surroundings {
    const container = pageElement();
    return { container, axis: overflowAxis(container) ?? 'y', stickyAncestors: [] };
  }

  /** The surroundings of an element's children. */
  #readInside(element: Element): Surroundings {
    const inner = { ...this.surroundingsOf(element) };
    const style = getComputedStyle(element);
    const role = element.getAttribute(ROLE_ATTRIBUTE);
    if (role === 'track') return { ...inner, track: element };
    if (hasOwnOverflow(element)) {
      const axis = role === 'scroller' ? 'y' : scrollAxis(element, style);
      if (axis) return { container: element, axis, stickyAncestors: [] };
      inner.clippingAncestor = element;
    }
    if (role === 'stage') inner.stageHost = (element.getRootNode() as ShadowRoot).host;
    if (style.position === 'sticky') inner.stickyAncestors = [...inner.stickyAncestors, element];
    inner.isFixed ||= style.position === 'fixed';
    // A steady transform, such as that of a scaled preview, does count towards ranges.
    inner.isMoved ||= isTransformed(style) && isAnimated(element);
    return inner;
  }
}
