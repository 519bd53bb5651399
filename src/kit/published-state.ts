import { engine } from '../engine/engine.js';
import type { Reading, ScrollState } from '../engine/subject.js';
import { updateAttribute } from '../utilities/dom.js';

/** A spot check looks at the attributes of this many elements. A larger page is measured in full after any change. */
const MOST_WATCHED = 100;

const watchedStates = engine.cachePerMeasurement<void, PublishedState[]>(() => {
  const states: PublishedState[] = [];
  engine.watch(() => states.some((state) => state.isOverwritten));
  return states;
});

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

  /** Whether the page has removed or replaced what was published, as a morph to the server's markup does. */
  get isOverwritten(): boolean {
    if (this.#state === 'unknown') return false;
    const hasLostVariable = this.#variable !== undefined && !this.#element.style.getPropertyValue(this.#variable);
    return hasLostVariable || this.#element.getAttribute('state') !== (this.#state ?? null);
  }

  /** Has the next update check the attribute. A framework may have removed it, or a clone may have brought one along. */
  forgetAttribute(): void {
    this.#state = 'unknown';
    const watched = watchedStates();
    if (watched.length < MOST_WATCHED) watched.push(this);
  }

  update(reading: Reading | undefined, wantedVariable: string | undefined): void {
    const state = reading?.state;
    // A copy of an element that had a state has its variable too.
    if (!reading && this.#element.hasAttribute('state')) this.#variable ??= wantedVariable;
    if (state !== this.#state) updateAttribute(this.#element, 'state', state);
    this.#state = state;

    const variable = reading ? wantedVariable : undefined;
    if (this.#variable && this.#variable !== variable) this.#element.style.removeProperty(this.#variable);
    if (reading && variable) this.#element.style.setProperty(variable, String(reading.progress));
    this.#variable = variable;
  }
}
