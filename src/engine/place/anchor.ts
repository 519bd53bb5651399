// The reader's place in ordinary content. Browsers keep such a place themselves, but give up when a height on the way
// to it changes, as a story's does with the window's.
import { pageElement } from '../page-box.js';
import { findContentAt } from './content-at.js';

/** An element near the top of a scroller's viewport. `Key` is what the element is known by. */
export interface Anchor<Key = Element> {
  key: Key;
  /** How far below the top it starts, in pixels on the screen. */
  gap: number;
  /** How much of it has gone above the top, from 0 to 1. */
  passed: number;
}

interface View {
  top: number;
  middle: number;
  height: number;
  /** Pixels on the screen for each pixel of scrolling. */
  scale: number;
}

/** Where to look, as shares of the viewport's height. The first may hit a margin, or nothing but a wrapper. */
const PROBES = [0.01, 0.2, 0.5];
/** In a viewport that has shrunk, an anchor stays within this share of it. */
const LOWEST_GAP = 0.5;

function viewOf(container: Element): View {
  if (container === pageElement()) return { top: 0, middle: innerWidth / 2, height: innerHeight, scale: 1 };
  const { top, left, width, height } = container.getBoundingClientRect();
  return { top, middle: left + width / 2, height, scale: height / (container as HTMLElement).offsetHeight || 1 };
}

/**
 * The smallest thing that can be found near the top of a container that scrolls down. What `isBehind` says the reader
 * has left, such as the end of a story, is the last choice.
 */
export function findAnchor(container: Element, isBehind?: (element: Element) => boolean): Anchor | undefined {
  const view = viewOf(container);
  let best: Element | undefined;
  for (const share of PROBES) {
    const element = findContentAt(container, { x: view.middle, y: view.top + view.height * share });
    if (!element) continue;
    if (!best || best.contains(element) || (isBehind?.(best) && !isBehind(element))) best = element;
    if (best.childElementCount === 0 && !isBehind?.(best)) break;
  }
  if (!best) return undefined;
  const { top, height } = best.getBoundingClientRect();
  const gap = top - view.top;
  return { key: best, gap: Math.max(0, gap), passed: gap < 0 ? -gap / height : 0 };
}

/** How far a container has to scroll for an anchor to be where it was. There is no answer if it does not show. */
export function distanceTo({ key: element, gap, passed }: Anchor, container: Element): number | undefined {
  if (!element.checkVisibility()) return undefined;
  const view = viewOf(container);
  const { top, height } = element.getBoundingClientRect();
  return (top + height * passed - view.top - Math.min(gap, view.height * LOWEST_GAP)) / view.scale;
}
