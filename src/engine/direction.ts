// Which way a scroll container runs. It starts where its content starts, which may be at the right or at the bottom.
import { pageElement, type Axis } from './page-box.js';

export type Sign = 1 | -1;

/** 1 where text runs from left to right, and -1 where it runs from right to left. */
export function readingSign(element: Element): Sign {
  return getComputedStyle(element).direction === 'rtl' ? -1 : 1;
}

/** The page takes its direction and its writing mode from the body. */
function flowStyleOf(container: Element): CSSStyleDeclaration {
  return getComputedStyle(container === pageElement() ? (document.body ?? container) : container);
}

export function hasVerticalText(container: Element): boolean {
  return !flowStyleOf(container).writingMode.startsWith('horizontal');
}

/** The way that lines, or the words in them, follow each other along an axis. */
export function textSign(container: Element, axis: Axis): Sign {
  const { writingMode, direction } = flowStyleOf(container);
  if (!isInlineAxis(container, axis)) return writingMode.endsWith('rl') ? -1 : 1;
  const runsUpwards = writingMode === 'sideways-lr';
  return (direction === 'rtl') === runsUpwards ? 1 : -1;
}

/** -1 for a container that scrolls leftwards or upwards from its start. Otherwise 1. */
export function scrollSign(container: Element, axis: Axis): Sign {
  const isForwards = textSign(container, axis) === 1;
  return isForwards === isReversedByFlex(container, axis) ? -1 : 1;
}

function isInlineAxis(container: Element, axis: Axis): boolean {
  return hasVerticalText(container) === (axis === 'y');
}

function isReversedByFlex(container: Element, axis: Axis): boolean {
  const { display, flexDirection, flexWrap } = getComputedStyle(container);
  if (container === pageElement() || !display.endsWith('flex')) return false;
  const isMainAxis = flexDirection.startsWith('row') === isInlineAxis(container, axis);
  return (isMainAxis ? flexDirection : flexWrap).endsWith('reverse');
}
