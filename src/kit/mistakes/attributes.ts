// Attributes that are misspelt, or that a word processor has put in curly quotes.
import { findClosest } from '../../syntax/problems.js';
import { attributeMistake, type Mistake } from './mistake.js';

/** These are the page's or a framework's: `data-x`, `aria-x`, `v-if`, `hx-get`, `:prop`, `@click`, React's `key`. */
const FOREIGN_NAME = /^(data-|aria-|[a-z]{1,2}-|_|key$|ref$)|[^\w-]/;

/** The browser reads these itself, so nothing forgives their quotes as our options do. None of them holds prose. */
const EXACT_ATTRIBUTES = new Set(['slot', 'id', 'class', 'style', 'src', 'srcset', 'poster']);

const OPENING_QUOTE = /^[“”„‘’«]/;
const CLOSING_QUOTE = /[“”‘’»″′]\/?$/;

const NO_MISTAKES: readonly Mistake[] = [];

/** On our own tags, `src` is an option. */
function isReadExactly(element: Element, name: string): boolean {
  return EXACT_ATTRIBUTES.has(name) && !(name === 'src' && element.localName.includes('-'));
}

/** A short name is soon another word. */
function slipsAllowedIn(name: string): number {
  if (name.length < 3) return 0;
  return name.length < 8 ? 1 : 2;
}

/** The option that a name was meant to be. A name that is like none of them may be the page's own. */
function findMeantOption(name: string, options: readonly string[]): string | undefined {
  if (options.includes(name) || FOREIGN_NAME.test(name) || name in HTMLElement.prototype) return undefined;
  return findClosest(name.replaceAll('_', '-'), options, slipsAllowedIn(name));
}

/** Curly quotes do not hold a value together, so the words after its first space become attributes of their own. */
function findSplitValue(element: Element, names: string[]): Mistake | undefined {
  const end = names.findIndex((name) => CLOSING_QUOTE.test(name));
  if (end < 0) return undefined;
  const start = names.slice(0, end).findLastIndex((name) => OPENING_QUOTE.test(element.getAttribute(name) ?? ''));
  if (start < 0) return undefined;
  const words = [element.getAttribute(names[start]), ...names.slice(start + 1, end + 1)];
  return curlyMistake(element, names[start], words.join(' '));
}

function curlyMistake(element: Element, name: string, written: string): Mistake {
  const meant = written.replace(OPENING_QUOTE, '').replace(CLOSING_QUOTE, '');
  return attributeMistake(element, name, `its quotes are curly. Type straight ones: ${name}="${meant}"`);
}

/** `names` are those of the element's attributes. One mistake is enough, since the fix is the same for all. */
export function findCurlyQuotes(element: Element, names: string[]): Mistake | undefined {
  const split = findSplitValue(element, names);
  if (split) return split;
  const name = names.find(
    (each) => isReadExactly(element, each) && OPENING_QUOTE.test(element.getAttribute(each) ?? ''),
  );
  return name ? curlyMistake(element, name, element.getAttribute(name) ?? '') : undefined;
}

/** Checks the attributes of the elements of one tag. Thousands of them share a few names, so each is judged once. */
export class AttributeChecker {
  readonly #options: readonly string[];
  readonly #meantOptions = new Map<string, string | undefined>();
  /** Names that are no mistake, and that cannot be the end of a split value. */
  readonly #soundNames = new Set<string>();

  constructor(options: readonly string[]) {
    this.#options = options;
  }

  check(element: Element): readonly Mistake[] {
    const names = element.getAttributeNames();
    if (this.#isPlainlySound(element, names)) return NO_MISTAKES;
    const curly = findCurlyQuotes(element, names);
    // The loose words of a split value are not misspellings.
    if (curly) return [curly];

    const mistakes: Mistake[] = [];
    for (const name of names) {
      if (!this.#meantOptions.has(name)) this.#meantOptions.set(name, findMeantOption(name, this.#options));
      const meant = this.#meantOptions.get(name);
      if (!meant && !CLOSING_QUOTE.test(name)) this.#soundNames.add(name);
      if (!meant || names.includes(meant)) continue;
      mistakes.push(attributeMistake(element, name, `there is no such attribute (did you mean "${meant}"?)`));
    }
    return mistakes;
  }

  #isPlainlySound(element: Element, names: string[]): boolean {
    for (const name of names) {
      if (!this.#soundNames.has(name)) return false;
      if (EXACT_ATTRIBUTES.has(name) && OPENING_QUOTE.test(element.getAttribute(name) ?? '')) return false;
    }
    return true;
  }
}
