import { expected } from './problems.js';
import { split } from './text.js';
import { parseKeyword, parseNumber, parsePair, parseQuantity, parseTime, parseWhole } from './values.js';

/** Milliseconds in which to catch up, or a spring. 0 is no smoothing. */
export type Smoothing = number | [stiffness: number, damping: number];
/** Milliseconds on a clock, or a share of the range from 0 to 1. */
export type Gap = [amount: number, isShare: boolean];
export type StaggerOrigin = 'start' | 'end' | 'center' | 'edges' | 'random' | number;

const startsWithNumber = (text: string): boolean => /^[\d.,]/.test(text);

export function parseSmooth(text: string): Smoothing {
  if (startsWithNumber(text)) return parseTime(text);
  const [word = 'true', ...numbers] = split(text, /,? /);
  const forms = 'a time such as 0.5s, or "spring STIFFNESS DAMPING"';
  const kind = parseKeyword(word, ['true', 'false', 'spring'], forms);
  const [stiffness = 170, damping = 26] = numbers.map(parseNumber);
  if (kind !== 'spring') return kind === 'true' ? 400 : 0;
  return stiffness > 0 && damping > 0 ? [stiffness, damping] : expected(forms);
}

export function parseGap(text: string): Gap {
  const [value, unit] = parseQuantity(text || '10%', /^/, 0, 'a time such as 0.5s, or a percentage');
  return unit === '%' ? [value / 100, true] : [parseTime(text), false];
}

export function parseStaggerOrigin(text: string): StaggerOrigin {
  return startsWithNumber(text)
    ? parseWhole(text)
    : parseKeyword(text, ['start', 'end', 'center', 'edges', 'random'] as const);
}

/** Rows and columns, or an empty list for `auto`. */
export function parseStaggerGrid(text: string): number[] {
  return /^auto$/i.test(text) ? [] : parsePair(text);
}

/** How many times to play in all. */
export function parseRepeat(text: string): number {
  if (startsWithNumber(text)) return parseWhole(text) + 1;
  parseKeyword(text || 'infinite', ['infinite'], 'a whole number, or infinite');
  return Infinity;
}
