import { pageElement, scrollOffset, scrollTargetOf } from '../page-box.js';
import type { Task } from '../tasks.js';
import type { Tracker } from '../tracker.js';

/**
 * Chromium lays out the page itself for paper, and its scroll anchoring then moves the reader.
 * This notes where every scroller is, and returns what puts them back.
 */
export function notePlaces(trackers: Iterable<Tracker>): Task {
  const scrollers = new Set([pageElement()]);
  for (const { range } of trackers) {
    if (range) scrollers.add(range.scroller.element);
  }
  const places = [...scrollers].map((element) => ({
    element,
    left: scrollOffset(element, 'x'),
    top: scrollOffset(element, 'y'),
  }));
  return () => {
    for (const { element, left, top } of places) {
      const hasMoved = scrollOffset(element, 'x') !== left || scrollOffset(element, 'y') !== top;
      if (hasMoved) scrollTargetOf(element).scrollTo({ left, top, behavior: 'instant' });
    }
  };
}
