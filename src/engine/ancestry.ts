import { renderedParent } from '../utilities/dom.js';
import { isCarrier } from './carrier.js';
import type { Measurement } from './measurement.js';
import { isClosed, keepsOverflow, overflowAxis, overflows, scrollAxis } from './overflow.js';
import { hidesOverflow, pageElement, type Axis } from './page-box.js';
import { ScriptedTransforms } from './scripted-transforms.js';
import { isTransformed } from './transforms.js';

/**
 * The attribute by which an element tells the engine what a part of its shadow tree is for: a `stage` is pinned,
 * a `track` is a row that moves sideways as the page scrolls down, and a `scroller` scrolls although it hides its overflow.
 */
export const ROLE_ATTRIBUTE = 'data-scroll';

/** What an element's ancestors, up to its scroll container, mean for measuring it. */
export interface Surroundings {
  container: Element;
  axis: Axis;
  stickyAncestors: Element[];
  /** The ancestors whose transforms count towards ranges, from the innermost out. */
  placingAncestors: Element[];
  /** It is under an animated transform, which must not feed back into ranges. */
  isMoved?: boolean;
  /** The nearest ancestor that is fixed to the window. */
  fixedAncestor?: Element;
  /** An ancestor that hides its overflow without scrolling, and so stops `position: sticky`. */
  clippingAncestor?: Element;
  /** An ancestor that cuts off all of its content. */
  closedAncestor?: Element;
  /** An ancestor that a smooth-scrolling library moves by a transform, in place of scrolling. */
  carrier?: Element;
  /** The story or sequence whose stage it is in. */
  stageHost?: Element;
  /** The row of a horizontal story that it is in. */
  track?: Element;
}

/** Whether an element takes the window's place for what is fixed inside it. */
function containsFixed(style: CSSStyleDeclaration): boolean {
  const hasEffect = style.filter !== 'none' || style.perspective !== 'none';
  const isContained = /layout|paint|strict|content/.test(style.contain);
  return isTransformed(style) || hasEffect || isContained || /transform|translate|scale|rotate/.test(style.willChange);
}

/** The ancestor that an absolute or a fixed element is placed in. There is none if that is the page or the window. */
export function containingBlockOf(element: Element, position: string): Element | undefined {
  for (let ancestor = renderedParent(element); ancestor; ancestor = renderedParent(ancestor)) {
    const style = getComputedStyle(ancestor);
    if (style.display === 'contents') continue;
    if (containsFixed(style) || (position === 'absolute' && style.position !== 'static')) return ancestor;
  }
  return undefined;
}

/** Finds the surroundings of elements. Siblings share theirs, so each ancestor is looked at once in a measurement. */
export class Ancestry {
  readonly transforms = new ScriptedTransforms();
  readonly #inside: (ancestor: Element | undefined) => Surroundings;
  /** The containers that a reader has been able to scroll. One that later hides its overflow has only been locked. */
  readonly #scrolledAxes = new WeakMap<Element, Axis>();

  constructor(measurement: Measurement) {
    this.#inside = measurement.cache((ancestor) => (ancestor ? this.#readInside(ancestor) : this.#readPage()));
  }

  surroundingsOf(element: Element): Surroundings {
    const surroundings = this.#inside(renderedParent(element));
    return surroundings.closedAncestor ? this.#escape(element, surroundings) : surroundings;
  }

  #readPage(): Surroundings {
    const container = pageElement();
    return { container, axis: this.#findPageAxis(), stickyAncestors: [], placingAncestors: [] };
  }

  #findPageAxis(): Axis {
    const page = pageElement();
    const axis = overflowAxis(page) ?? 'y';
    // A page that hides what sticks out at its side does not scroll that way, unless it did before it was locked.
    const isOnlyClipped = axis === 'x' && hidesOverflow(page, 'x') && this.#scrolledAxes.get(page) !== 'x';
    if (isOnlyClipped) return 'y';
    this.#scrolledAxes.set(page, axis);
    return axis;
  }

  /** A closed panel does not cut off an element that is placed in something outside it. */
  #escape(element: Element, surroundings: Surroundings): Surroundings {
    const { position } = getComputedStyle(element);
    if (position !== 'absolute' && position !== 'fixed') return surroundings;
    return { ...surroundings, closedAncestor: this.#inside(containingBlockOf(element, position)).closedAncestor };
  }

  /** The surroundings of an element's children. */
  #readInside(element: Element): Surroundings {
    const inner = { ...this.surroundingsOf(element) };
    const style = getComputedStyle(element);
    const role = element.getAttribute(ROLE_ATTRIBUTE);
    if (role === 'track') return { ...inner, track: element, placingAncestors: [] };

    const { overflow, position } = style;
    if (overflow !== 'visible' && keepsOverflow(element)) {
      if (isClosed(element, style)) inner.closedAncestor = element;
      if (/auto|scroll|hidden/.test(overflow)) {
        const axis = role === 'scroller' ? 'y' : this.#findAxis(element, style);
        const { closedAncestor } = inner;
        if (axis) return { container: element, axis, stickyAncestors: [], placingAncestors: [], closedAncestor };
        inner.clippingAncestor = element;
      }
    }
    if (role === 'stage') inner.stageHost = (element.getRootNode() as ShadowRoot).host;
    if (position === 'sticky') inner.stickyAncestors = [...inner.stickyAncestors, element];
    if (position === 'fixed' && !containingBlockOf(element, position)) inner.fixedAncestor = element;
    if (isTransformed(style)) this.#addTransform(element, inner);
    return inner;
  }

  #findAxis(element: Element, style: CSSStyleDeclaration): Axis | undefined {
    const known = this.#scrolledAxes.get(element);
    const axis = scrollAxis(element, style);
    if (!axis) return known && overflows(element, known) ? known : undefined;
    this.#scrolledAxes.set(element, axis);
    return axis;
  }

  #addTransform(element: Element, inner: Surroundings): void {
    const isInPage = inner.container === pageElement() && !inner.stageHost;
    if (isInPage && isCarrier(element, inner.fixedAncestor, this.transforms)) inner.carrier = element;
    // A stage's camera moves with the current step.
    const isSteady = inner.carrier !== element && !inner.stageHost && this.transforms.isSteady(element, false);
    if (isSteady) inner.placingAncestors = [element, ...inner.placingAncestors];
    else inner.isMoved = true;
  }
}
