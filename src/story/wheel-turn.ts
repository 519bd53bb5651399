import { canScroll, elementsBefore, type Heading } from './input-owners.js';

/** For a wheel that reports lines rather than pixels. */
const PIXELS_A_LINE = 40;

export interface WheelTurn extends Heading {
  /** Positive to go down or right. */
  pixels: number;
}

/** What a wheel event asks for, along its main axis. There is nothing if a story cannot have it. */
export function readWheel(event: WheelEvent): WheelTurn | undefined {
  // Firefox reports pixels only if the deltas are read before the mode.
  const { deltaX, deltaY, deltaMode } = event;
  // Pinching sends wheel events with the control key, and a scroll that is under way cannot be cancelled.
  if (event.ctrlKey || !event.cancelable || event.defaultPrevented) return undefined;
  const delta = Math.abs(deltaX) > Math.abs(deltaY) ? deltaX : deltaY;
  if (delta === 0) return undefined;
  return {
    // Shift turns a mouse wheel sideways, but not every system says so in the event.
    axis: delta !== deltaY || event.shiftKey ? 'x' : 'y',
    direction: Math.sign(delta),
    pixels: deltaMode === WheelEvent.DOM_DELTA_PIXEL ? delta : delta * PIXELS_A_LINE,
  };
}

/** Whether something inside `boundary`, under the pointer, would scroll instead. */
export function scrollsInside(event: WheelEvent, boundary: Element, turn: WheelTurn): boolean {
  return elementsBefore(event, boundary).some((element) => canScroll(element, turn));
}
