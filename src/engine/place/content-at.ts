// Finds what lies at a point by rectangles. A hit test would find nothing on a page that a modal has made inert.
import { countLeading } from '../../utilities/lists.js';
import { hasState, isTransformed, transformAnimationsOf } from '../transforms.js';

export interface Point {
  x: number;
  y: number;
}

/** More children than this are taken to follow each other down the page, and are not all looked at. */
const MOST_CHILDREN = 200;

const STAGE = '[part~=stage]';

/** The children as they are rendered. The parts of our own shadow trees are left out, and so is what they pin. */
function childrenOf(element: Element): Element[] {
  if (element instanceof HTMLSlotElement) return element.assignedElements({ flatten: true });
  if (hasState(element)) return [...element.children].filter((child) => !child.assignedSlot?.closest(STAGE));
  return [...(element.shadowRoot ?? element).children];
}

function findCandidates(parent: Element, y: number): Element[] {
  const children = childrenOf(parent);
  if (children.length <= MOST_CHILDREN) return children;
  const above = countLeading(children, (child) => child.getBoundingClientRect().top <= y);
  return children.slice(Math.max(0, above - MOST_CHILDREN / 2), above + 1);
}

/** Whether an element moves with the content round it, and in no other way. */
function isInFlow(element: Element, style: CSSStyleDeclaration): boolean {
  if (style.position === 'fixed' || style.position === 'sticky') return false;
  return !isTransformed(style) || (!hasState(element) && transformAnimationsOf(element).length === 0);
}

function findIn(element: Element, point: Point): Element | undefined {
  const { top, left, right, bottom } = element.getBoundingClientRect();
  const hasBox = right > left || bottom > top;
  const isAtPoint = point.x >= left && point.x <= right && point.y >= top && point.y < bottom;
  // A wrapper with `height: 100%` is often shorter than its content.
  const isOverflowAtPoint = point.y >= bottom && point.y < top + element.scrollHeight;
  if (hasBox && !isAtPoint && !isOverflowAtPoint) return undefined;

  const style = getComputedStyle(element);
  if (style.display === 'none' || !isInFlow(element, style)) return undefined;
  const isScrolled = element.scrollTop !== 0 && element !== document.scrollingElement;
  const inner = isScrolled || element instanceof SVGElement ? undefined : findContentAt(element, point);
  return inner ?? (isAtPoint ? element : undefined);
}

/** The innermost element at a point in the window that scrolls with `parent`'s content. */
export function findContentAt(parent: Element, point: Point): Element | undefined {
  for (const child of findCandidates(parent, point.y)) {
    const found = findIn(child, point);
    if (found) return found;
  }
  return undefined;
}
