import { expected } from './problems.js';
import { split } from './text.js';
import { parseKeyword, parseNumber, parsePair, parseQuantity, parseTime, parseWhole } from './values.js';

/** How progress catches up with the scroll position. */
export type Smoothing =
  { kind: 'timed'; milliseconds: number } | { kind: 'spring'; stiffness: number; damping: number };

/** The gap between staggered targets: a time on a clock, or a share of the range from 0 to 1. */
export type Gap = { kind: 'time'; milliseconds: number } | { kind: 'share'; share: number };

export type StaggerOrigin = 'start' | 'end' | 'center' | 'edges' | 'random' | number;

export type StaggerGrid = 'auto' | { rows: number; columns: number };

const DEFAULT_SMOOTHING_MS = 400;
const DEFAULT_STIFFNESS = 170;
const DEFAULT_DAMPING = 26;
const SMOOTH_FORMS = 'a time such as 0.5s, or "spring STIFFNESS DAMPING"';

function startsWithNumber(text: string): boolean {
  return /^[\d.,]/.test(text);
}

export function parseSmooth(text: string): Smoothing | 'off' {
  if (startsWithNumber(text)) {
    const milliseconds = parseTime(text);
    return milliseconds > 0 ? { kind: 'timed', milliseconds } : 'off';
  }
  const [word = 'true', ...numbers] = split(text, /,? /);
  const keyword = parseKeyword(word, ['true', 'false', 'spring'], SMOOTH_FORMS);
  const [stiffness = DEFAULT_STIFFNESS, damping = DEFAULT_DAMPING] = numbers.map(parseNumber);
  if (keyword === 'false') return 'off';
  if (keyword === 'true') return { kind: 'timed', milliseconds: DEFAULT_SMOOTHING_MS };
  if (stiffness <= 0 || damping <= 0) expected(SMOOTH_FORMS);
  return { kind: 'spring', stiffness, damping };
}

export function parseGap(text: string): Gap {
  const anyUnit = /^/;
  const { value, unit } = parseQuantity(text || '10%', anyUnit, 0, 'a time such as 0.5s, or a percentage');
  return unit === '%' ? { kind: 'share', share: value / 100 } : { kind: 'time', milliseconds: parseTime(text) };
}

export function parseStaggerOrigin(text: string): StaggerOrigin {
  if (startsWithNumber(text)) return parseWhole(text);
  return parseKeyword(text, ['start', 'end', 'center', 'edges', 'random'] as const);
}

export function parseStaggerGrid(text: string): StaggerGrid {
  if (text.toLowerCase() === 'auto') return 'auto';
  const { first: rows, second: columns } = parsePair(text);
  return { rows, columns };
}

/** How many times to play in all. */
export function parseRepeat(text: string): number {
  if (startsWithNumber(text)) return parseWhole(text) + 1;
  parseKeyword(text || 'infinite', ['infinite'], 'a whole number, or infinite');
  return Infinity;
}
