import { quote } from '../syntax/problems.js';

/** How many warnings the debug view shows. */
const MOST_RECENT = 8;

/** The attribute that a warning is about, with its value as written. */
export interface Culprit {
  attribute: string;
  value: unknown;
}

/** Gives each warning once for each element. */
export class Warnings {
  recent: string[] = [];
  readonly #given = new WeakMap<Element, Set<string>>();

  /** Returns whether the warning is new. */
  add(element: Element, problem: string, culprit?: Culprit): boolean {
    const attribute = culprit ? ` ${culprit.attribute}=${quote(culprit.value)}` : '';
    const message = `[scroll-story] <${element.localName}>${attribute}: ${problem}`;
    const given = this.#given.get(element) ?? new Set();
    if (given.has(message)) return false;
    this.#given.set(element, given.add(message));
    this.recent = [...this.recent, message].slice(-MOST_RECENT);
    console.warn(message);
    return true;
  }
}
