// Some smooth-scrolling libraries put the page in one long element, its carrier, and move that by a transform.
import { innerCornerOf } from './offsets.js';
import { overflows } from './overflow.js';
import { hidesOverflow, pageElement } from './page-box.js';
import type { ScriptedTransforms } from './scripted-transforms.js';
import { inlineTransformOf, readAxisTransform } from './transforms.js';

export function canReaderScrollPage(): boolean {
  return overflows(pageElement(), 'y') && !hidesOverflow(pageElement(), 'y');
}

/** Whether an element has an inline transform, starts at the top of the page and is longer than the window. */
export function looksLikeCarrier(element: Element): boolean {
  if (!inlineTransformOf(element) || element.scrollHeight <= innerHeight) return false;
  return innerCornerOf(element).top - innerCornerOf(document.body).top < innerHeight / 2;
}

export function isCarrier(
  element: Element,
  fixedAncestor: Element | undefined,
  transforms: ScriptedTransforms,
): boolean {
  if (!looksLikeCarrier(element)) return false;
  // One kind of library leaves an empty page to scroll, and follows it from a fixed wrapper.
  if (canReaderScrollPage()) return fixedAncestor !== undefined;
  return transforms.hasGlided(element) || readAxisTransform(element as HTMLElement, 'y', true).shift < 0;
}
