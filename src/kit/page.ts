// The parts of the engine that an element of the kit may use.
import { engine } from '../engine/engine.js';
import { prefersReducedMotion } from '../engine/queries.js';
import type { Range } from '../engine/subject.js';
import type { Task } from '../engine/tasks.js';

/** Has the page measured again in the next frame. */
export function refresh(): void {
  engine.invalidate();
}

/** In `arrange` or `locate`: reads something, and has the page measured again when the answer, or an item of it, changes. */
export function watch<Answer>(read: () => Answer): Answer {
  return engine.watch(read);
}

/** In `arrange` or `locate`: undoes something just before the next measurement, which can set it up again. */
export function beforeRemeasure(undo: Task): void {
  engine.beforeRemeasure(undo);
}

/** Runs a task once every element has been painted, in this frame or the next. */
export function afterPaint(task: Task): void {
  engine.after('paint', task);
}

/** In `locate`: the range of another of our elements, unless that is inert or hidden. */
export function rangeOf(element: Element): Range | undefined {
  return engine.rangeOf(element);
}

/** Warns once of a fault in an attribute of any element. For its own options, an element has `warn`. */
export function warnOfAttribute(element: Element, attribute: string, value: unknown, problem: string): void {
  engine.warn(element, problem, { attribute, value });
}

/**
 * In `locate`: whether an element should show a still, complete picture instead of an effect. That is so under reduced
 * motion, in print, and where the reader cannot scroll through the range. An effect that `isTimed` only needs the
 * range's start. One that never `holdsBack` its content loses nothing by a range that is out of reach.
 */
export function shouldStayStill(range: Range, { isTimed = false, holdsBack = true } = {}): boolean {
  const { scroller, span, isOutOfReach = false } = range;
  if (prefersReducedMotion() || scroller.fitsContent) return true;
  if (scroller.max === 0) return !isTimed;
  return holdsBack && isOutOfReach && (!isTimed || span.start > 0);
}
