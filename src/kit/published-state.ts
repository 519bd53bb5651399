import type { Reading, ScrollState } from '../engine/subject.js';
import { updateAttribute } from '../utilities/dom.js';

/** Shows an element's reading to CSS: its state as an attribute, and its progress in a variable if it asks for that. */
export class PublishedState {
  readonly #element: HTMLElement;
  /** What the `state` attribute is known to hold. */
  #state: ScrollState | 'unknown' | undefined = 'unknown';
  #variable: string | undefined = undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get hasVariable(): boolean {
    return this.#variable !== undefined;
  }

  /** Has the next update check the attribute. A framework may have removed it, or a clone may have brought one along. */
  forgetAttribute(): void {
    this.#state = 'unknown';
  }

  update(reading: Reading | undefined, wantedVariable: string | undefined): void {
    const state = reading?.state;
    if (state !== this.#state) updateAttribute(this.#element, 'state', state);
    this.#state = state;

    const variable = reading ? wantedVariable : undefined;
    if (this.#variable && this.#variable !== variable) this.#element.style.removeProperty(this.#variable);
    if (reading && variable) this.#element.style.setProperty(variable, String(reading.progress));
    this.#variable = variable;
  }
}
