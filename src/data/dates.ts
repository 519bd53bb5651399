// Reads a column of dates as timestamps in UTC, so that a chart is the same in every time zone.
import { fail, quote } from '../syntax/problems.js';
import { NO_VALUE } from './missing.js';
import { readWrittenDate, type WrittenDate } from './written-dates.js';

export type DateOrder = 'dmy' | 'mdy';

const LAST_MONTH = 12;

export function isDate(cell: string, language: string): boolean {
  return readWrittenDate(cell, language) !== undefined;
}

/** A number above 12 can only be a day, so one such date settles `03/04/2026` for its whole column. */
function provenOrder(dates: (WrittenDate | undefined)[]): DateOrder | undefined {
  const provesDayFirst = dates.some((date) => date?.isAmbiguous && date.month > LAST_MONTH);
  const provesMonthFirst = dates.some((date) => date?.isAmbiguous && date.day > LAST_MONTH);
  if (provesDayFirst === provesMonthFirst) return undefined;
  return provesDayFirst ? 'dmy' : 'mdy';
}

function timestampOf({ year, month, day, time }: WrittenDate): number {
  // `Date.UTC` would put the years 0 to 99 in the 1900s.
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, day);
  // A day that the month does not have rolls over into another month.
  const exists = day > 0 && midnight.getUTCMonth() === month - 1;
  return exists ? midnight.getTime() + time : NO_VALUE;
}

/** A column's timestamps, with `NO_VALUE` for each cell that is not a date. */
export function readDates(cells: string[], language: string, chosenOrder?: DateOrder): number[] {
  const dates = cells.map((cell) => readWrittenDate(cell, language));
  const order = chosenOrder ?? provenOrder(dates);
  return dates.map((date, row) => {
    if (!date) return NO_VALUE;
    if (!date.isAmbiguous || date.month === date.day) return timestampOf(date);
    if (!order) {
      fail(`${quote(cells[row])} could have its day or its month first. Add date-order="dmy" or date-order="mdy"`);
    }
    return timestampOf(order === 'dmy' ? { ...date, month: date.day, day: date.month } : date);
  });
}
