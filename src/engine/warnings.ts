import { quote } from '../syntax/problems.js';

/** How many warnings the debug view shows. */
const MOST_RECENT = 8;

/** The attribute that a warning is about, with its value as written. */
export interface Culprit {
  attribute: string;
  value: unknown;
}

/** A list or an element in a property has no text to quote. */
function describeCulprit({ attribute, value }: Culprit): string {
  return typeof value === 'object' ? ` ${attribute}` : ` ${attribute}=${quote(value)}`;
}

export function describeProblem({ localName }: Element, problem: string, culprit?: Culprit): string {
  const attribute = culprit ? describeCulprit(culprit) : '';
  return `<${localName}>${attribute}: ${problem}`;
}

/** Gives each warning once for each element. */
export class Warnings {
  recent: string[] = [];
  readonly #given = new WeakMap<Element, Set<string>>();

  /** Returns whether the warning is new. */
  add(element: Element, problem: string, culprit?: Culprit): boolean {
    const message = `[scroll-story] ${describeProblem(element, problem, culprit)}`;
    const given = this.#given.get(element) ?? new Set();
    if (given.has(message)) return false;
    this.#given.set(element, given.add(message));
    this.recent = [...this.recent, message].slice(-MOST_RECENT);
    console.warn(message);
    return true;
  }
}
