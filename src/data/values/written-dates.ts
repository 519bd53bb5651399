// Reads one cell as a date, in any of the ways that people and spreadsheets write one.
import { dateWordsOf, wordsIn } from './date-words.js';

export interface CalendarDay {
  year: number;
  month: number;
  day: number;
}

/** Three numbers, as in `03/04/26`, whose order only the whole column can show. */
export interface UnorderedDay {
  first: string;
  second: string;
  third: string;
  separator: string;
}

export interface WrittenDate {
  day: CalendarDay | UnorderedDay;
  /** Milliseconds after midnight in UTC. */
  time: number;
}

type Groups = Record<string, string>;

const MAX_DATE_LENGTH = 60;
/** As in spreadsheets, `49` is 2049 and `50` is 1950. */
const CENTURY_TURN = 50;
const DASHES = /[\u2010-\u2015]/g;

const CLOCK = /(?:t|,? )(?<hours>\d\d?):(?<minutes>\d\d)(?::(?<seconds>\d\d(?:\.\d+)?))? ?(?<dayPeriod>[ap]m)?/;
const ZONE = /(?:z|utc|gmt)?(?:(?<zoneSign>[+-])(?<zoneHours>\d\d?):?(?<zoneMinutes>\d\d)?)?/;
const TRAILING_TIME = new RegExp(`${CLOCK.source} ?${ZONE.source}$`);

const NUMERIC_DATES = [
  // 2026-03-04 and 2026年3月4日
  /^(?<year>\d{4})[-/.年년] ?(?<month>\d\d?)[-/.月월] ?(?<day>\d\d?)[日일.]?(?: ?\(\p{L}\))?$/u,
  // 2026-03 and 2026M03
  /^(?<year>\d{4})(?:[-/年]| ?m)(?<month>0?[1-9]|1[0-2])月?$/,
  // 03/2026
  /^(?<month>0?[1-9]|1[0-2])[-/](?<year>\d{4})$/,
  // 03.2026, 2026.03, 202603 and 20260304, which could also be numbers
  /^(?<month>0[1-9]|1[0-2])\.(?<year>(?:19|20)\d\d)$/,
  /^(?<year>(?:19|20)\d\d)\.?(?<month>0[1-9]|1[0-2])$/,
  /^(?<year>(?:19|20)\d\d)(?<month>0[1-9]|1[0-2])(?<day>0[1-9]|[12]\d|3[01])$/,
];
const UNORDERED_DATE = /^(?<first>\d\d?)(?<separator>[-/.]) ?(?<second>\d\d?)[-/.] ?(?<third>\d\d|\d{4})\.?$/;
const NUMBERS_BESIDE_MONTH_NAME = [
  // March 2026 and 2026 March 4
  /^\D*(?<year>\d{4})(?:\D+(?<day>\d\d?))?\D*$/,
  // 4 March 2026 and Mar 4, 26
  /^\D*(?<day>\d\d?)\D+(?<year>\d\d|\d{4})\D*$/,
];
/** `Mar-26` could be a month or a day, and `2026` could be any number. */
const UNCLEAR_DATES = [/^\D+(?<year>\d\d)$/, /^(?<year>\d{4})$/];
/** `1-7 March` has no year, though it has two numbers. */
const DAYS_BEFORE_MONTH = /^\d\d? ?[-/] ?\d\d?\D+$|^\D+\d\d? ?- ?\d\d?$(?<!^\D+-.*)/;

function matchAny(patterns: RegExp[], text: string): Groups | undefined {
  for (const pattern of patterns) {
    const groups = pattern.exec(text)?.groups;
    if (groups) return groups;
  }
  return undefined;
}

export function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length > 2) return year;
  return year < CENTURY_TURN ? 2000 + year : 1900 + year;
}

function hourOfDay({ hours, dayPeriod }: Groups): number {
  if (!dayPeriod) return Number(hours);
  const hour = Number(hours) % 12;
  return dayPeriod === 'pm' ? hour + 12 : hour;
}

function minutesAheadOfUtc({ zoneSign, zoneHours = '0', zoneMinutes = '0' }: Groups): number {
  const minutes = Number(zoneHours) * 60 + Number(zoneMinutes);
  return zoneSign === '-' ? -minutes : minutes;
}

function millisecondsOfDay(time: Groups): number {
  const minutes = hourOfDay(time) * 60 + Number(time.minutes) - minutesAheadOfUtc(time);
  return (minutes * 60 + Number(time.seconds ?? 0)) * 1000;
}

function calendarDay({ year, day = '1' }: Groups, month: number): CalendarDay {
  return { year: fullYear(year), month, day: Number(day) };
}

/** Any other word makes it a label, as in "Jan-Mar 2026" or "Year to March 2026". */
function findMonth(text: string, hasDay: boolean, language: string): number | undefined {
  const { months, fillers } = dateWordsOf(language);
  const words = wordsIn(text);
  // A weekday comes first, and may be spelt like another language's month.
  const index = words.findLastIndex((word) => months.has(word));
  const isFiller = (word: string): boolean => fillers.has(word) && (hasDay || !months.has(word));
  return words.every((word, at) => at === index || isFiller(word)) ? months.get(words[index]) : undefined;
}

function readDayWithMonthName(text: string, patterns: RegExp[], language: string): CalendarDay | undefined {
  const numbers = matchAny(patterns, text);
  if (!numbers || DAYS_BEFORE_MONTH.test(text)) return undefined;
  const month = findMonth(text, Boolean(numbers.day), language);
  return month ? calendarDay(numbers, month) : undefined;
}

function readDay(text: string, language: string): WrittenDate['day'] | undefined {
  const numeric = matchAny(NUMERIC_DATES, text);
  if (numeric) return calendarDay(numeric, Number(numeric.month));

  const unordered = UNORDERED_DATE.exec(text)?.groups as UnorderedDay | undefined;
  return unordered ?? readDayWithMonthName(text, NUMBERS_BESIDE_MONTH_NAME, language);
}

/** Reads the parts of a date. It does not check that the calendar has such a day. */
export function readWrittenDate(cell: string, language: string): WrittenDate | undefined {
  if (cell.length > MAX_DATE_LENGTH) return undefined;
  const text = cell.normalize('NFKC').toLowerCase().replace(DASHES, '-');
  const timeMatch = text.includes(':') ? TRAILING_TIME.exec(text) : null;
  const day = readDay(timeMatch ? text.slice(0, timeMatch.index) : text, language);
  return day && { day, time: timeMatch?.groups ? millisecondsOfDay(timeMatch.groups) : 0 };
}

/** Reads what is only a date once the author has said so: a year, or a month and a short year. */
export function readUnclearDate(cell: string, language: string): WrittenDate | undefined {
  const parts = matchAny(UNCLEAR_DATES, cell);
  if (!parts) return undefined;
  const month = parts.year === cell ? 1 : findMonth(cell, false, language);
  return month ? { day: calendarDay(parts, month), time: 0 } : undefined;
}
