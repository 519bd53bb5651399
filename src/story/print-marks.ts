import { forceStyle } from '../engine/overrides.js';
import type { Task } from '../engine/tasks.js';
import { PRINT_ATTRIBUTE } from './print-styles.js';

/** A `wrapper` gives up its box, so that its children take places of their own. */
export type PrintRole = 'picture' | 'text' | 'wrapper' | 'absent';

/** Marks an author's elements for the print styles. A mark changes nothing on screen, and each adds its own undo. */
export class PrintMarks {
  readonly #undos: Task[];

  constructor(undos: Task[]) {
    this.#undos = undos;
  }

  mark(element: Element, role: PrintRole): void {
    element.setAttribute(PRINT_ATTRIBUTE, role);
    this.#undos.push(() => element.removeAttribute(PRINT_ATTRIBUTE));
  }

  /** `area` is a value of `grid-area`. */
  place(element: Element, role: PrintRole, area: string): void {
    this.mark(element, role);
    this.#undos.push(forceStyle(element, '--_print-area', area));
  }

  /** Adds a copy of a child of the stage. */
  copy(element: Element): Element {
    const copy = element.cloneNode(true) as Element;
    element.after(copy);
    this.#undos.push(() => copy.remove());
    return copy;
  }
}
