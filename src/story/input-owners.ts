// Whether a key, a wheel or a finger belongs to something between its target and a story.
import { readingSign, type Axis } from '../engine/scroller.js';

/** Which way an input asks to go: along an axis, and 1 for down or right, or -1 for up or left. */
export interface Heading {
  axis: Axis;
  direction: number;
}

/** The elements that an event passes through before it reaches `boundary`. */
export function elementsBefore(event: Event, boundary: EventTarget): Element[] {
  const path = event.composedPath();
  const end = path.indexOf(boundary);
  return path.slice(0, end < 0 ? undefined : end).filter((target) => target instanceof Element);
}

/** Whether the browser would scroll an element, such as a wide table or a long card, that way. */
export function canScroll(element: Element, { axis, direction }: Heading): boolean {
  const isSideways = axis === 'x';
  const room = isSideways ? element.scrollWidth - element.clientWidth : element.scrollHeight - element.clientHeight;
  if (room <= 1 || !/auto|scroll/.test(getComputedStyle(element)[isSideways ? 'overflowX' : 'overflowY'])) return false;
  const position = Math.abs(isSideways ? element.scrollLeft : element.scrollTop);
  const isOnward = direction * (isSideways ? readingSign(element) : 1) > 0;
  return isOnward ? position < room - 1 : position > 1;
}

/** A slider or a map asks for a finger's movement by `touch-action`. */
export function takesDrags(element: Element, axis: Axis): boolean {
  const { touchAction } = getComputedStyle(element);
  const letsPagePan = ['auto', 'manipulation', `pan-${axis}`].some((value) => touchAction.includes(value));
  return !letsPagePan || (axis === 'x' && element.matches('input,video[controls],audio'));
}
