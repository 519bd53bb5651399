// MarkdyScript within one line: comments, variables and argument lists.
import { MAX_TEXT_BYTES } from '../syntax/limits.js';
import { fail } from '../syntax/problems.js';

export interface Argument {
  name?: string;
  value: string;
}

/** Variables that hold variables can double in length with each line. */
const MAX_EXPANDED_BYTES = 8 * MAX_TEXT_BYTES;

/** Gives the strings that a word processor has curled their straight quotes back. */
export function straightenQuotes(line: string): string {
  return line.replace(/"[^"”]*”(?=[^"]*$)|"[^"]*"|[“„”][^"“”]*["“”]/g, (string) => `"${string.slice(1, -1)}"`);
}

/** The index of the first character that passes `test`, outside strings and brackets; -1 if there is none. */
function findOutside(text: string, test: (letter: string, at: number) => boolean, from = 0): number {
  let [depth, isQuoted] = [0, false];
  for (let at = from; at < text.length; at++) {
    const letter = text[at];
    if (letter === '"') isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (!depth && test(letter, at)) return at;
    else if (letter === '(') depth++;
    else if (letter === ')') depth--;
  }
  return -1;
}

export function stripComment(line: string): string {
  // A variable's value is free text, so there a comment needs a space on each side of its mark.
  const isVariable = /^var\s/i.test(line);
  const at = findOutside(
    line,
    (letter, i) =>
      letter === '#' &&
      !line.slice(0, i).trimEnd().endsWith('=') &&
      (!isVariable || /^\s#(\s|$)/.test(line.slice(i - 1, i + 2))),
  );
  return (at < 0 ? line : line.slice(0, at)).trim();
}

export function splitOutside(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  for (let from = 0; from <= text.length;) {
    const found = findOutside(text, (letter) => separator.test(letter), from);
    const end = found < 0 ? text.length : found;
    parts.push(text.slice(from, end).trim());
    from = end + 1;
  }
  return parts;
}

export function unquote(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1) : text;
}

/** Splits `name(arguments) rest`. */
export function readCall(text: string): [name: string, inside: string, rest: string] | undefined {
  const [opening, name] = /^(\w+)\s*\(/.exec(text) ?? [];
  if (!opening) return undefined;
  const close = findOutside(text, (letter) => letter === ')', opening.length);
  if (close < 0) fail(text.split('"').length % 2 ? 'a bracket is not closed' : 'a quote is not closed');
  return [name, text.slice(opening.length, close), text.slice(close + 1).trim()];
}

export function readArguments(inside: string): Argument[] {
  return splitOutside(inside, /,/)
    .filter(Boolean)
    .map((part) => {
      const [head = '', name] = /^(\w+)\s*=\s*/.exec(part) ?? [];
      return { name, value: part.slice(head.length) };
    });
}

/** Reads `name value` or `name=value` pairs, split by spaces or commas. */
export function readPairs(text: string): [name: string, value: string | undefined][] {
  const words = splitOutside(text, /[\s,=]/).filter(Boolean);
  return words.flatMap((name, i) => (i % 2 ? [] : [[name, words[i + 1]]]));
}

/** Returns what replaces each `${name}` that has a value, within one allowance for the whole script. */
export function createExpander(): (text: string, values: Map<string, string>) => string {
  let left = MAX_EXPANDED_BYTES;
  const spend = (text: string): string =>
    (left -= text.length) < 0 ? fail('with its variables filled in, the script is over the limit of 16 MB') : text;
  return (text, values) =>
    spend(text).replace(/\\?\$\{(\w+)\}/g, (all, name: string) => spend(values.get(name) ?? all));
}
