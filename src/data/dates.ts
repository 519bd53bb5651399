// Reads a column of dates as timestamps in UTC, so that a chart is the same in every time zone.
import { mapEach, visitEach, type Work } from '../utilities/work.js';
import { textOf } from './cells.js';
import { dayInOrder, OrderEvidence, type DateOrder } from './date-order.js';
import { NO_VALUE } from './missing.js';
import type { Cell, ColumnValues } from './types.js';
import { readUnclearDate, readWrittenDate, type CalendarDay, type UnorderedDay } from './written-dates.js';

/** The browser reads this form itself, and much sooner. Days past the 28th go the long way, which checks the month. */
const STANDARD_DATE = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])(T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{3})?Z)?$/;

/** A date that has to wait until its column's order is settled. */
interface PendingDate {
  row: number;
  day: UnorderedDay;
  time: number;
}

export function isDate(cell: Cell, language: string): boolean {
  if (typeof cell === 'object') return cell.kind === 'date';
  const text = textOf(cell);
  return STANDARD_DATE.test(text) || readWrittenDate(text, language) !== undefined;
}

function timestampOf({ year, month, day }: CalendarDay, time: number): number {
  // `Date.UTC` would put the years 0 to 99 in the 1900s.
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, day);
  // A day that the month does not have rolls over into another month.
  const exists = day > 0 && midnight.getUTCFullYear() === year && midnight.getUTCMonth() === month - 1;
  return exists ? midnight.getTime() + time : NO_VALUE;
}

/** A cell that is not a date gives `NO_VALUE`. `chosenOrder` is the author's word. */
export function* readDates(cells: Cell[], language: string, chosenOrder?: DateOrder): Work<ColumnValues> {
  const evidence = new OrderEvidence();
  const pending: PendingDate[] = [];
  const values = yield* mapEach(cells, (cell, row) => {
    if (typeof cell === 'object' && cell.kind === 'date') return cell.value;
    const text = textOf(cell);
    if (STANDARD_DATE.test(text)) return Date.parse(text);
    const date = readWrittenDate(text, language) ?? readUnclearDate(text, language);
    if (!date) return NO_VALUE;
    const { day, time } = date;
    if ('year' in day) return timestampOf(day, time);
    evidence.add(day, text);
    pending.push({ row, day, time });
    return NO_VALUE;
  });

  const { order, doubt } = chosenOrder ? { order: chosenOrder, doubt: '' } : evidence.settle(language);
  yield* visitEach(pending, ({ row, day, time }) => {
    values[row] = timestampOf(dayInOrder(day, order), time);
  });
  return { values, remarks: doubt ? [{ level: 'doubt', text: doubt }] : [] };
}
