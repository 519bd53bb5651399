// Dates are moments in UTC, so that a chart is the same in every time zone.
import { fail, quote } from '../syntax/problems.js';

export type DateOrder = 'dmy' | 'mdy';

interface WrittenDate {
  year: number;
  /** Month and day or, when `isDoubtful`, the two in the order written. */
  pair: [number, number];
  isDoubtful?: boolean;
  time: number;
}

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];
const TIME = /(?:t|,? )(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?(?:z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?$/;
const LONGEST_DATE = 60;
/** As in spreadsheets, `49` is 2049 and `50` is 1950. */
const CENTURY_TURN = 50;
const monthTables = new Map<string, Map<string, number>>();

function monthNames(language: string): Map<string, number> {
  if (monthTables.has(language)) return monthTables.get(language)!;
  const names = new Map([
    ['sep', 9],
    ['sept', 9],
  ]);
  for (const locale of [...LANGUAGES, language]) {
    for (const options of [{ month: 'long' }, { month: 'short' }, { month: 'long', day: 'numeric' }] as const) {
      const format = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) {
        const { value } = format.formatToParts(Date.UTC(2000, month - 1)).find(({ type }) => type === 'month')!;
        names.set(value.toLowerCase().replace('.', ''), month);
      }
    }
  }
  monthTables.set(language, names);
  return names;
}

function timeOfDay([
  ,
  hours,
  minutes,
  seconds = '0',
  half,
  sign,
  zoneHours = '0',
  zoneMinutes = '0',
]: string[]): number {
  const hour = half ? (+hours % 12) + (half === 'pm' ? 12 : 0) : +hours;
  const zone = (sign === '-' ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes);
  return ((hour * 60 + +minutes - zone) * 60 + +seconds) * 1000;
}

const fullYear = (digits: string): number => +digits + (digits.length > 2 ? 0 : +digits < CENTURY_TURN ? 2000 : 1900);

function readDate(cell: string | undefined, language: string): WrittenDate | undefined {
  if (!cell || cell.length > LONGEST_DATE) return undefined;
  const lower = cell.normalize('NFKC').toLowerCase().replace(/[‐-―]/g, '-');
  const clock = TIME.exec(lower);
  const text = clock ? lower.slice(0, clock.index) : lower;
  const time = clock ? timeOfDay(clock) : 0;
  const dated = (year: string, month: string | number, day = '1'): WrittenDate => ({
    year: fullYear(year),
    pair: [+month, +day],
    time,
  });
  let found =
    /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[日.]?$/.exec(text) ?? /^(\d{4})[-/年](0?[1-9]|1[0-2])月?$/.exec(text);
  if (found) return dated(found[1], found[2], found[3]);
  if ((found = /^(\d\d?)[-/](\d{4})$/.exec(text))) return dated(found[2], found[1]);
  if ((found = /^(\d\d?)\. ?(\d\d?)\. ?(\d\d|\d{4})$/.exec(text))) return dated(found[3], found[2], found[1]);
  if ((found = /^(\d\d?)[-/](\d\d?)[-/](\d\d|\d{4})$/.exec(text))) {
    return { ...dated(found[3], found[1], found[2]), isDoubtful: true };
  }
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const words = text.match(/\p{L}+/gu);
  // A weekday comes first, and may be spelt as another language's month.
  const month = numbers.length && words?.map((word) => monthNames(language).get(word)).findLast(Boolean);
  if (!month || words!.length > 4) return undefined;
  if (numbers[0].length === 4) numbers.reverse();
  if (numbers.length === 1) return numbers[0].length === 4 ? dated(numbers[0], month) : undefined;
  return numbers.length === 2 && numbers[1].length % 2 === 0 ? dated(numbers[1], month, numbers[0]) : undefined;
}

export function isDate(cell: string | undefined, language: string): boolean {
  return !!readDate(cell, language);
}

/** A column's moments, with `NaN` for what is not a date. A day above 12 anywhere in it settles `03/04/2026`. */
export function readDates(cells: string[], language: string, chosen?: DateOrder): number[] {
  const dates = cells.map((cell) => readDate(cell, language));
  const proves = (side: number): boolean => dates.some((date) => date?.isDoubtful && date.pair[side] > 12);
  const order = chosen ?? (proves(0) === proves(1) ? undefined : proves(0) ? 'dmy' : 'mdy');
  return dates.map((date, i) => {
    if (!date) return NaN;
    const { year, pair, isDoubtful, time } = date;
    if (isDoubtful && !order && pair[0] !== pair[1]) {
      fail(`${quote(cells[i])} could have its day or its month first. Add date-order="dmy" or date-order="mdy"`);
    }
    const [month, day] = isDoubtful && order === 'dmy' ? [pair[1], pair[0]] : pair;
    const moment = new Date(0);
    moment.setUTCFullYear(year, month - 1, day);
    return moment.getUTCMonth() === month - 1 && day > 0 ? +moment + time : NaN;
  });
}
