import { MAX_TEXT_BYTES } from '../syntax/limits.js';
import { fail } from '../syntax/problems.js';
import { unquote } from './lexer.js';

export type Variables = ReadonlyMap<string, string>;

/** Variables that hold variables can double in length with each line. */
const MAX_EXPANDED_LENGTH = 8 * MAX_TEXT_BYTES;

/** A backslash is allowed before it, because scripts are often copied out of JavaScript's template strings. */
const PLACEHOLDER = /\\?\$\{(?<name>\w+)\}/g;

/** Fills in `${name}` placeholders, within one limit on length for the whole script. */
export class VariableExpander {
  #expandedLength = 0;

  /** A placeholder that has no value is left as it is. */
  expand(text: string, variables: Variables): string {
    this.#countTowardsLimit(text);
    return text.replace(PLACEHOLDER, (placeholder, name: string) => {
      const value = variables.get(name) ?? placeholder;
      this.#countTowardsLimit(value);
      return value;
    });
  }

  /**
   * Fills in a line of a `def` or a `seq`. An argument that lands inside a string loses its own quotes. Anywhere else
   * it keeps them, so that its commas stay part of it.
   */
  expandArguments(line: string, values: Variables): string {
    const unquoted = new Map<string, string>();
    for (const [name, value] of values) unquoted.set(name, unquote(value));
    const pieces = line.split('"').map((piece, index) => {
      const isInString = index % 2 === 1;
      return this.expand(piece, isInString ? unquoted : values);
    });
    return pieces.join('"');
  }

  #countTowardsLimit(text: string): void {
    this.#expandedLength += text.length;
    if (this.#expandedLength > MAX_EXPANDED_LENGTH) {
      fail('with its variables filled in, the script is over the limit of 16 MB');
    }
  }
}
