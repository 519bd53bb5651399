// A script that arrives late finds content that the reader is already looking at. That content must not vanish.
import type { Range, Reading } from '../engine/subject.js';
import { contains, type Span } from '../utilities/span.js';

/** What kind of page is having its elements upgraded at this moment, if any. */
let upgrading: 'painted page' | 'unpainted page' | undefined;

function hasPainted(): boolean {
  // Not every browser reports the paints of an iframe.
  const isLoadedAndShown = document.readyState === 'complete' && !document.hidden;
  return isLoadedAndShown || performance.getEntriesByType('paint').length > 0;
}

/** Runs the registration of a tag, which constructs the elements that are already in the page. */
export function whileUpgrading(register: () => void): void {
  upgrading = hasPainted() ? 'painted page' : 'unpainted page';
  try {
    register();
  } finally {
    upgrading = undefined;
  }
}

/** Whether the elements that are connected now were already in the page. */
export function isUpgrading(): boolean {
  return upgrading !== undefined;
}

/** For a constructor: whether the page was painted with this element in it, before the element had its script. */
export function wasPaintedWithoutScript(): boolean {
  return upgrading === 'painted page';
}

/** Whether an element that was painted without its script must stay whole: until it has left the screen or its range. */
export function isStillInSight({ scroller }: Range, onScreen: Span | undefined, reading: Reading): boolean {
  // What is pinned never leaves the screen, and often takes turns with other things in the same place.
  if (!onScreen || onScreen.end === Infinity) return false;
  return reading.state !== 'after' && contains(onScreen, scroller.position);
}
