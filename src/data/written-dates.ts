// Reads one cell as a date, in any of the ways that people and spreadsheets write one.
import { monthNamed } from './month-names.js';

export interface WrittenDate {
  year: number;
  month: number;
  day: number;
  /** Whether the month and the day could be the other way round, as in `03/04/2026`. */
  isAmbiguous: boolean;
  /** Milliseconds after midnight in UTC. */
  time: number;
}

type CalendarDay = Omit<WrittenDate, 'time'>;
type Groups = Record<string, string>;

const MAX_DATE_LENGTH = 60;
const MAX_DATE_WORDS = 4;
/** As in spreadsheets, `49` is 2049 and `50` is 1950. */
const CENTURY_TURN = 50;
const DASHES = /[‐-―]/g;

const CLOCK = /(?:t|,? )(?<hours>\d\d?):(?<minutes>\d\d)(?::(?<seconds>\d\d(?:\.\d+)?))? ?(?<dayPeriod>[ap]m)?/;
const ZONE = /(?:z|utc|gmt)?(?:(?<zoneSign>[+-])(?<zoneHours>\d\d):?(?<zoneMinutes>\d\d)?)?/;
const TRAILING_TIME = new RegExp(`${CLOCK.source} ?${ZONE.source}$`);

const NUMERIC_DATES = [
  // 2026-03-04 and 2026年3月4日
  /^(?<year>\d{4})[-/.年] ?(?<month>\d\d?)[-/.月] ?(?<day>\d\d?)[日.]?$/,
  // 2026-03
  /^(?<year>\d{4})[-/年](?<month>0?[1-9]|1[0-2])月?$/,
  // 03/2026
  /^(?<month>\d\d?)[-/](?<year>\d{4})$/,
  // 4.3.2026
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d\d|\d{4})$/,
];
const AMBIGUOUS_DATE = /^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d\d|\d{4})$/;
const NUMBERS_BESIDE_MONTH_NAME = [
  // March 2026 and 2026 March 4
  /^\D*(?<year>\d{4})(?:\D+(?<day>\d+))?\D*$/,
  // 4 March 2026 and Mar 4, 26
  /^\D*(?<day>\d+)\D+(?<year>(?:\d\d)+)\D*$/,
];

function matchAny(patterns: RegExp[], text: string): Groups | undefined {
  for (const pattern of patterns) {
    const groups = pattern.exec(text)?.groups;
    if (groups) return groups;
  }
  return undefined;
}

function fullYear(digits: string): number {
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

function calendarDay({ year, day = '1' }: Groups, month: number, isAmbiguous = false): CalendarDay {
  return { year: fullYear(year), month, day: Number(day), isAmbiguous };
}

function readDayWithMonthName(text: string, language: string): CalendarDay | undefined {
  const numbers = matchAny(NUMBERS_BESIDE_MONTH_NAME, text);
  if (!numbers) return undefined;
  const words = text.match(/\p{L}+/gu);
  if (!words || words.length > MAX_DATE_WORDS) return undefined;

  // The last month counts, because a weekday comes first and may be spelt like another language's month.
  const month = words.map((word) => monthNamed(word, language)).findLast(Boolean);
  return month ? calendarDay(numbers, month) : undefined;
}

function readDay(text: string, language: string): CalendarDay | undefined {
  const numeric = matchAny(NUMERIC_DATES, text);
  if (numeric) return calendarDay(numeric, Number(numeric.month));

  const ambiguous = AMBIGUOUS_DATE.exec(text)?.groups;
  if (ambiguous) return calendarDay(ambiguous, Number(ambiguous.month), true);

  return readDayWithMonthName(text, language);
}

/** Reads the parts of a date. It does not check that the calendar has such a day. */
export function readWrittenDate(cell: string, language: string): WrittenDate | undefined {
  if (!cell || cell.length > MAX_DATE_LENGTH) return undefined;
  const text = cell.normalize('NFKC').toLowerCase().replace(DASHES, '-');
  const timeMatch = TRAILING_TIME.exec(text);
  const date = readDay(timeMatch ? text.slice(0, timeMatch.index) : text, language);
  if (!date) return undefined;

  const { year, month, day, isAmbiguous } = date;
  const time = timeMatch?.groups ? millisecondsOfDay(timeMatch.groups) : 0;
  return { year, month, day, isAmbiguous, time };
}
