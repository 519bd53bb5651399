// Writes numbers and dates for the reader.
import type { Column } from '../data/columns.js';
import { hasValue } from '../data/missing.js';

export type Format = (value: number) => string;

const MILLISECONDS_PER_SECOND = 1000;
const MILLISECONDS_PER_DAY = 86_400_000;
const EARLIEST_LIKELY_YEAR = 1000;
const LATEST_LIKELY_YEAR = 2500;
/** This is few enough to hide the rounding errors in a sum. */
const SIGNIFICANT_DIGITS = 12;
const CURRENCY_SYMBOL = /^[A-Z]*\p{Sc}$/u;
const STARTS_WITH_LETTER = /^\p{L}/u;

function isLikelyYear(value: number): boolean {
  return Number.isInteger(value) && value >= EARLIEST_LIKELY_YEAR && value <= LATEST_LIKELY_YEAR;
}

export function looksLikeYears(column: Column): boolean {
  return column.values.every((value) => !hasValue(value) || isLikelyYear(value));
}

/** A year has no mark between its thousands. */
export function formatYear(year: number): string {
  return String(year);
}

/** A currency symbol goes before the digits, a word after a space, and any other symbol right after them. */
function placeUnit(unit: string): { prefix: string; suffix: string } {
  if (CURRENCY_SYMBOL.test(unit)) return { prefix: unit, suffix: '' };
  return { prefix: '', suffix: STARTS_WITH_LETTER.test(unit) ? ` ${unit}` : unit };
}

export function numberFormat(language: string, unit = '', options: Intl.NumberFormatOptions = {}): Format {
  const digits = new Intl.NumberFormat(language, { maximumSignificantDigits: SIGNIFICANT_DIGITS, ...options });
  const { prefix, suffix } = placeUnit(unit);
  return (value) => {
    const sign = value < 0 ? '−' : '';
    return sign + prefix + digits.format(Math.abs(value)) + suffix;
  };
}

/**
 * Writes as much of a date as it takes to tell these timestamps apart.
 * The brief form, for ticks, leaves out the year of a month or a day, and the day of a time.
 */
export function dateFormat(
  language: string,
  timestamps: number[] | Float64Array,
  length: 'full' | 'brief' = 'full',
): Format {
  const hasSeconds = timestamps.some((timestamp) => Math.floor(timestamp / MILLISECONDS_PER_SECOND) % 60);
  const hasTime = timestamps.some((timestamp) => timestamp % MILLISECONDS_PER_DAY);
  const hasDay = hasTime || timestamps.some((timestamp) => new Date(timestamp).getUTCDate() > 1);
  const hasMonth = hasDay || timestamps.some((timestamp) => new Date(timestamp).getUTCMonth() > 0);
  const omitsYear = length === 'brief' && hasMonth;
  const omitsDate = length === 'brief' && hasTime;

  const format = new Intl.DateTimeFormat(language, {
    timeZone: 'UTC',
    year: omitsYear ? undefined : 'numeric',
    month: hasMonth && !omitsDate ? 'short' : undefined,
    day: hasDay && !omitsDate ? 'numeric' : undefined,
    hour: hasTime ? 'numeric' : undefined,
    minute: hasTime ? 'numeric' : undefined,
    second: hasSeconds ? 'numeric' : undefined,
  });
  return (timestamp) => format.format(timestamp);
}

export function columnFormat(column: Column, language: string, unit?: string): Format {
  if (column.kind === 'category') return (index) => column.categories[index];
  if (column.kind === 'date') return dateFormat(language, column.values);
  return numberFormat(language, unit);
}
