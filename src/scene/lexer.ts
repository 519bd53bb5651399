// MarkdyScript within one line: strings, comments, calls and argument lists.
import { fail } from '../syntax/problems.js';

/** Text of the form `name(inside) rest`. */
export interface Call {
  name: string;
  inside: string;
  rest: string;
}

/** An argument of a call. It has a name if it was written as `name=value`. */
export interface Argument {
  name?: string;
  value: string;
}

/** A name and the word that follows it, if one does. */
export interface Setting {
  name: string;
  value?: string;
}

const STRING_WITH_CURLED_END = /"[^"”]*”(?=[^"]*$)/;
const STRAIGHT_STRING = /"[^"]*"/;
const STRING_WITH_CURLED_START = /[“„”][^"“”]*["“”]/;
/** Straight strings are matched too, so that curly quotes inside them are left alone. */
const ANY_STRING = new RegExp(
  [STRING_WITH_CURLED_END, STRAIGHT_STRING, STRING_WITH_CURLED_START].map(({ source }) => source).join('|'),
  'g',
);

const CALL_OPENING = /^(?<name>\w+)\s*\(/;
const NAMED_ARGUMENT = /^(?<name>\w+)\s*=\s*(?<value>.*)/s;

/** Gives the strings that a word processor has curled their straight quotes back. */
export function straightenQuotes(line: string): string {
  return line.replace(ANY_STRING, (string) => `"${string.slice(1, -1)}"`);
}

export function unquote(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1) : text;
}

/** The index of the first character that passes a test and is outside all strings and brackets. */
function findAtTopLevel(
  text: string,
  passes: (character: string, index: number) => boolean,
  from = 0,
): number | undefined {
  let depth = 0;
  let isInString = false;
  for (let index = from; index < text.length; index++) {
    const character = text[index];
    if (character === '"') {
      isInString = !isInString;
    } else if (!isInString) {
      if (depth === 0 && passes(character, index)) return index;
      if (character === '(') depth++;
      if (character === ')') depth--;
    }
  }
  return undefined;
}

/** Splits at each separator that is outside all strings and brackets. */
export function splitAtTopLevel(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  while (start <= text.length) {
    const end = findAtTopLevel(text, (character) => separator.test(character), start) ?? text.length;
    parts.push(text.slice(start, end).trim());
    start = end + 1;
  }
  return parts;
}

function startsComment(line: string, index: number): boolean {
  const startsColour = line.slice(0, index).trimEnd().endsWith('=');
  if (startsColour) return false;
  // A variable's value is free text, so there a comment needs a space on each side of its mark.
  const isVariable = /^var\s/i.test(line);
  return !isVariable || /^\s#(\s|$)/.test(line.slice(index - 1, index + 2));
}

export function stripComment(line: string): string {
  const commentStart = findAtTopLevel(line, (character, index) => character === '#' && startsComment(line, index));
  return line.slice(0, commentStart).trim();
}

function hasUnclosedQuote(text: string): boolean {
  const quoteCount = text.split('"').length - 1;
  return quoteCount % 2 === 1;
}

/** Returns nothing if the text does not start like a call, and throws if the call does not end. */
export function readCall(text: string): Call | undefined {
  const name = CALL_OPENING.exec(text)?.groups?.name;
  if (name === undefined) return undefined;
  const start = text.indexOf('(') + 1;
  const end = findAtTopLevel(text, (character) => character === ')', start);
  if (end === undefined) fail(hasUnclosedQuote(text) ? 'a quote is not closed' : 'a bracket is not closed');
  return { name, inside: text.slice(start, end), rest: text.slice(end + 1).trim() };
}

function readArgument(text: string): Argument {
  const named = NAMED_ARGUMENT.exec(text)?.groups;
  return { name: named?.name, value: named?.value ?? text };
}

export function readArguments(inside: string): Argument[] {
  return splitAtTopLevel(inside, /,/).filter(Boolean).map(readArgument);
}

/** Reads a list of `name value` or `name=value`, separated by spaces or commas. */
export function readSettings(text: string): Setting[] {
  const words = splitAtTopLevel(text, /[\s,=]/).filter(Boolean);
  const settings: Setting[] = [];
  for (let index = 0; index < words.length; index += 2) {
    settings.push({ name: words[index], value: words.at(index + 1) });
  }
  return settings;
}
