import { expected, suggestion } from './problems.js';
import { tidyNumbers, words } from './text.js';

export type Quantity = [value: number, unit: string];

/** A number with its unit in lower case. The number is `NaN` when the text is something else. */
export function quantity(text: string): Quantity {
  const [, digits = 'NaN', unit = ''] = /^([+-]?[\d.,]{1,20}) ?([a-z]*|%)$/.exec(tidyNumbers(text).toLowerCase()) ?? [];
  return [+digits.replace(',', '.'), unit];
}

/** A quantity of at least `least` whose unit matches. */
export function parseQuantity(text: string, units: RegExp, least: number, what: string): Quantity {
  const found = quantity(text);
  return found[0] >= least && units.test(found[1]) ? found : expected(what);
}

export function parseText(text: string): string {
  return text;
}

export function parseFlag(text: string): boolean {
  return parseKeyword(text || 'true', ['true', 'false']) === 'true';
}

export function parseNumber(text: string): number {
  return parseQuantity(text, /^$/, -Infinity, 'a number such as 0.5')[0];
}

export function parseWhole(text: string): number {
  // A count has no decimals, so `1,200` and `1.200` can only be grouped thousands.
  return /^(\d{1,15}|[1-9]\d?[,. ]\d{3})$/.test(text) ? +text.replace(/\D/, '') : expected('a whole number');
}

export function parseCount(text: string): number {
  return parseWhole(text) || expected('a whole number from 1');
}

/** Milliseconds. A bare number is seconds below 20, as in GSAP, and milliseconds from there, as in AOS. */
export function parseTime(text: string): number {
  const [value, unit] = parseQuantity(text, /^(ms$|s|$)/, 0, 'a time such as 0.5s');
  return (unit ? unit === 'ms' : value >= 20) ? value : value * 1000;
}

/** A bare number is pixels. */
export function parseLength(text: string): Quantity {
  return parseQuantity(text, /^(px|%|r?em|[sld]?v[hw]|)$/, -Infinity, 'a length such as 80px or 50vh');
}

export function parseSize(text: string): Quantity {
  const length = parseLength(text);
  return length[0] < 0 ? expected('a length from 0') : length;
}

/** A trigger line: a fraction, a percentage or a length. */
export function parseOffset(text: string): Quantity {
  const [value, unit] = quantity(text);
  if (!(value >= 0) || value > (unit ? (unit === '%' ? 100 : Infinity) : 1)) {
    expected('a number from 0 to 1, a percentage or a length such as 80px');
  }
  return unit ? parseLength(text) : [value * 100, '%'];
}

export function parseBytes(text: string): number {
  const [value, unit] = parseQuantity(text, /^([kmg]i?b|)$/, 0.001, 'a size such as 128MB');
  return value * 1024 ** ' kmg'.indexOf(unit[0] ?? 'm');
}

export function parsePair(text: string): number[] {
  const pair = words(text.replace(/[x×]/i, ' '));
  return pair.length === 2 ? pair.map(parseCount) : expected('two numbers such as 4 3');
}

/** `Ease In`, `easeIn` and `ease-in` are one word. */
export function parseKeyword<T extends string>(
  text: string,
  allowed: readonly T[],
  what = `one of ${allowed.join(', ')}`,
): T {
  const fold = (word: string): string => tidyNumbers(word).toLowerCase().replace(/[ _-]/g, '');
  return allowed.find((word) => fold(word) === fold(text)) ?? expected(what + suggestion(text, allowed));
}

export function oneOf<const T extends string>(...allowed: T[]): (text: string) => T {
  return (text) => parseKeyword(text, allowed);
}

export function parseVariableName(text: string): string {
  // Editors turn two hyphens into one dash.
  const name = /^-*([^ :;]+)$/.exec(tidyNumbers(/^(true)?$/.test(text) ? 'progress' : text));
  return name ? `--${name[1]}` : expected('a name such as --progress');
}
