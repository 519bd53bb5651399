import { expected, fail, suggestion } from './problems.js';
import { tidyNumbers, words } from './text.js';

/** A number and its unit, in lower case. The unit is empty for a bare number. */
export interface Quantity {
  value: number;
  unit: string;
}

export interface Pair {
  first: number;
  second: number;
}

const QUANTITY = /^(?<digits>[+-]?[\d.,]{1,20}) ?(?<unit>[a-z]*|%)$/;
const LENGTH_UNITS = /^(px|%|r?em|[sld]?v[hw]|)$/;
/** A count has no decimals, so `1,200` and `1.200` can only be grouped thousands. */
const WHOLE_NUMBER = /^(\d{1,15}|[1-9]\d?[,. ]\d{3})$/;
/** A bare time is in seconds below this, as in GSAP, and in milliseconds from here, as in AOS. */
const LEAST_BARE_MILLISECONDS = 20;
const BYTES_IN: Record<string, number> = { k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };

/** The number and unit that a text holds, or nothing when it is something else. A decimal comma is allowed. */
export function readQuantity(text: string): Quantity | undefined {
  const found = QUANTITY.exec(tidyNumbers(text).toLowerCase())?.groups;
  if (!found) return undefined;
  const value = Number(found.digits.replace(',', '.'));
  return Number.isNaN(value) ? undefined : { value, unit: found.unit };
}

/** A quantity of at least `least` whose unit matches. `what` describes it for the message. */
export function parseQuantity(text: string, units: RegExp, least: number, what: string): Quantity {
  const quantity = readQuantity(text);
  if (!quantity || quantity.value < least || !units.test(quantity.unit)) expected(what);
  return quantity;
}

export function parseText(text: string): string {
  return text;
}

/** On or off. A bare attribute is on. */
export function parseFlag(text: string): boolean {
  return parseKeyword(text || 'true', ['true', 'false']) === 'true';
}

export function parseNumber(text: string): number {
  return parseQuantity(text, /^$/, -Infinity, 'a number such as 0.5').value;
}

/** A whole number from 0. */
export function parseWhole(text: string): number {
  if (!WHOLE_NUMBER.test(text)) expected('a whole number');
  return Number(text.replace(/\D/, ''));
}

/** A whole number from 1. */
export function parseCount(text: string): number {
  const count = parseWhole(text);
  if (count === 0) expected('a whole number from 1');
  return count;
}

/** A time, in milliseconds. */
export function parseTime(text: string): number {
  const { value, unit } = parseQuantity(text, /^(ms$|s|$)/, 0, 'a time such as 0.5s');
  const isMilliseconds = unit ? unit === 'ms' : value >= LEAST_BARE_MILLISECONDS;
  return isMilliseconds ? value : value * 1000;
}

/** A CSS length. A bare number is pixels. */
export function parseLength(text: string): Quantity {
  return parseQuantity(text, LENGTH_UNITS, -Infinity, 'a length such as 80px or 50vh');
}

/** A length that is not negative. */
export function parseSize(text: string): Quantity {
  const length = parseLength(text);
  if (length.value < 0) expected('a length from 0');
  return length;
}

/** A trigger line: a fraction, a percentage or a length. */
export function parseOffset(text: string): Quantity {
  const forms = 'a number from 0 to 1, a percentage or a length such as 80px';
  const { value, unit } = readQuantity(text) ?? expected(forms);
  const isOutsideViewport = value < 0 || (unit === '' && value > 1) || (unit === '%' && value > 100);
  if (isOutsideViewport) expected(forms);
  return unit ? parseLength(text) : { value: value * 100, unit: '%' };
}

/** An amount of memory, in bytes. A bare number is megabytes. */
export function parseBytes(text: string): number {
  const { value, unit } = parseQuantity(text, /^([kmg]i?b|)$/, 0.001, 'a size such as 128MB');
  return value * BYTES_IN[unit.charAt(0) || 'm'];
}

/** Two counts, such as `4 3` or `4x3`. */
export function parsePair(text: string): Pair {
  const parts = words(text.replace(/[x×]/i, ' '));
  if (parts.length !== 2) expected('two numbers such as 4 3');
  const [first, second] = parts.map(parseCount);
  return { first, second };
}

function foldKeyword(word: string): string {
  return tidyNumbers(word).toLowerCase().replace(/[ _-]/g, '');
}

/** One of the allowed words. `Ease In`, `easeIn` and `ease-in` are the same word. */
export function parseKeyword<Word extends string>(
  text: string,
  allowed: readonly Word[],
  what = `one of ${allowed.join(', ')}`,
): Word {
  const typed = foldKeyword(text);
  return allowed.find((word) => foldKeyword(word) === typed) ?? expected(what + suggestion(text, allowed));
}

/** Makes a parser that takes one of these words. */
export function oneOf<const Word extends string>(...allowed: Word[]): (text: string) => Word {
  if (allowed.some((word) => typeof word !== 'string'))
    fail("[scroll-story] oneOf takes words one by one: oneOf('a', 'b')");
  return (text) => parseKeyword(text, allowed);
}

/** The name of a CSS variable. A bare attribute means `--progress`. */
export function parseVariableName(text: string): string {
  if (text === '' || text === 'true') return '--progress';
  // Editors turn two hyphens into one dash.
  const found = /^-*(?<name>[^ :;]+)$/.exec(tidyNumbers(text))?.groups;
  return found ? `--${found.name}` : expected('a name such as --progress');
}
