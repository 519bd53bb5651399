import { once } from './measurement.js';
import { pageElement } from './scroller.js';

/** The attribute by which an element tells the engine what a part of its shadow tree is for. */
export const ROLE = 'data-scroll';

/** What an element's ancestors, up to its scroll container, mean for measuring it. */
export interface Surroundings {
  container: Element;
  axis: 'x' | 'y';
  /** Under an animated transform, which must not feed back into ranges. */
  moved?: boolean;
  fixed?: boolean;
  sticky: Element[];
  /** An ancestor that hides its overflow without scrolling, and so stops `position: sticky`. */
  clipper?: Element;
  /** The story or sequence whose stage this is in. */
  host?: Element;
  /** The row of a horizontal story that this is in. */
  track?: Element;
}

/** The parent in the rendered tree, through slots and shadow roots. */
export function renderedParent(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

export function isTransformed({ transform, translate, scale, rotate }: CSSStyleDeclaration): boolean {
  return [transform, translate, scale, rotate].some((value) => value !== 'none');
}

/** Our own elements are transformed by their state, and animation libraries write translations inline. */
export function isAnimated(element: Element): boolean {
  return 'progress' in element || element.matches('[style*=translate]') || element.getAnimations().length > 0;
}

/** The axis along which an element's content overflows it, if any. Down comes first. */
export function overflowAxis(element: Element): 'x' | 'y' | undefined {
  if (element.scrollHeight > element.clientHeight + 1) return 'y';
  if (element.scrollWidth > element.clientWidth + 1) return 'x';
}

/** Whether an element has overflow of its own. The viewport takes over that of `html`, or else that of `body`. */
export function hasOverflow(element: Element): boolean {
  const isSet = (each: Element): boolean => /auto|scroll|hidden/.test(getComputedStyle(each).overflow);
  return (
    element !== document.documentElement &&
    isSet(element) &&
    (element !== document.body || isSet(document.documentElement))
  );
}

function scrollAxis(element: Element, { overflowX, overflowY }: CSSStyleDeclaration): 'x' | 'y' | undefined {
  const axis = overflowY === 'hidden' ? element.scrollWidth > element.clientWidth + 1 && 'x' : overflowAxis(element);
  // `overflow-x: hidden` makes the other axis `auto`, so a wrapper scrolls by accident when a decoration pokes out.
  const isAccident = overflowX === 'hidden' && (axis === 'x' || element.clientHeight > innerHeight * 1.2);
  return (!isAccident && axis) || undefined;
}

/** What it means to be inside an element. */
function inside(element?: Element): Surroundings {
  if (!element) return { container: pageElement(), axis: overflowAxis(pageElement()) ?? 'y', sticky: [] };
  const inner = { ...around(element) };
  const style = getComputedStyle(element);
  const role = element.getAttribute(ROLE);
  if (role === 'track') return { ...inner, track: element };
  if (hasOverflow(element)) {
    const axis = role === 'scroller' ? 'y' : scrollAxis(element, style);
    if (axis) return { container: element, axis, sticky: [] };
    inner.clipper = element;
  }
  if (role === 'stage') inner.host = (element.getRootNode() as ShadowRoot).host;
  if (style.position === 'sticky') inner.sticky = [...inner.sticky, element];
  inner.fixed ||= style.position === 'fixed';
  // A steady transform, such as a scaled preview, does count.
  inner.moved ||= isTransformed(style) && isAnimated(element);
  return inner;
}

export function around(element: Element): Surroundings {
  return once(inside, renderedParent(element));
}
