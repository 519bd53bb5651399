// Labels that name stretches of time, such as `2008-09` and `Q1 2026`. They stay as written, and keep their order.
import { dateWordsOf, wordsIn } from './date-words.js';
import { isDate } from './dates.js';

const SHORT_YEAR_RANGE = /^(?<from>\d{4})[-–/](?<to>\d\d)$/;
/** The longest stretch that is written as `2000-09`. */
const MOST_YEARS = 9;
const PERIODS = [
  // 2008/09, 2008-2009 and FY 08/09
  /^(fy ?)?\d{4} ?[-–/] ?(\d\d|\d{4})$|^fy ?'?\d\d(\d\d)?([-–/]\d\d)?$/i,
  // 2026-Q1, 2026W05, Q1 2026 and 1Q26
  /^\d{4}[ -]?[qhstw]\d\d?$|^([qhstw]\d\d?|\d[qh])[ /-]?'?\d\d(\d\d)?$/i,
];

function lengthOfRange(label: string): number | undefined {
  const years = SHORT_YEAR_RANGE.exec(label)?.groups;
  return years && (Number(years.to) - (Number(years.from) % 100) + 100) % 100;
}

/** `2008-09` could be September 2008. It is not when every label reaches the same few years ahead. */
export function areYearRanges(labels: string[]): boolean {
  const lengths = new Set(labels.map(lengthOfRange));
  const [length = 0] = lengths;
  return lengths.size === 1 && length > 0 && length <= MOST_YEARS;
}

function isPeriod(label: string, language: string): boolean {
  if (!/\d/.test(label)) return false;
  if (PERIODS.some((pattern) => pattern.test(label)) || isDate(label, language)) return true;
  const { months } = dateWordsOf(language);
  return wordsIn(label).some((word) => months.has(word));
}

/** A few labels, such as "Total", may be something else. */
export function areMostlyPeriods(labels: string[], language: string): boolean {
  return labels.filter((label) => isPeriod(label, language)).length * 2 > labels.length;
}
