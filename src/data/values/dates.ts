// Reads a column of dates as timestamps in UTC, so that a chart is the same in every time zone.
import { visitEach, type Work } from '../../utilities/work.js';
import type { CellList } from '../cell-list.js';
import { textOf, type Cell } from '../cells.js';
import { NO_VALUE } from '../missing.js';
import type { ColumnValues } from '../types.js';
import { dayInOrder, OrderEvidence, type DateOrder } from './date-order.js';
import { readUnclearDate, readWrittenDate, type CalendarDay, type UnorderedDay } from './written-dates.js';

/** Most large files have the form `2026-03-04T09:30:15.000Z` or its start, which can be read by position and so much sooner. */
const STANDARD_DATE =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])([T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{3})?)?Z?)?$/;

const WIDEST_SHORT_YEARS = 85;
const CODE_OF_ZERO = '0'.charCodeAt(0);
const scratchDate = new Date(0);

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
  const midnight = scratchDate.setUTCFullYear(year, month - 1, day);
  // A day that the month does not have rolls over into another month.
  const exists = day > 0 && scratchDate.getUTCFullYear() === year && scratchDate.getUTCMonth() === month - 1;
  return exists ? midnight + time : NO_VALUE;
}

/** The number that some digits spell, or 0 if the text has ended before them. */
function digitsAt(text: string, start: number, count: number): number {
  if (start + count > text.length) return 0;
  let number = 0;
  for (let at = start; at < start + count; at++) number = number * 10 + text.charCodeAt(at) - CODE_OF_ZERO;
  return number;
}

function readStandardDate(text: string): number {
  const day = { year: digitsAt(text, 0, 4), month: digitsAt(text, 5, 2), day: digitsAt(text, 8, 2) };
  const seconds = (digitsAt(text, 11, 2) * 60 + digitsAt(text, 14, 2)) * 60 + digitsAt(text, 17, 2);
  return timestampOf(day, seconds * 1000 + digitsAt(text, 20, 3));
}

/** Short years that run from 49 to 50 would jump back by a century. */
function doubtOnCentury(dates: PendingDate[], order: DateOrder): string | undefined {
  const years = new Set<number>();
  for (const { day } of dates) if (day.third.length === 2) years.add(dayInOrder(day, order).year);
  const earliest = Math.min(...years);
  const latest = Math.max(...years);
  if (latest - earliest < WIDEST_SHORT_YEARS) return undefined;
  return `the short years are drawn from ${earliest} to ${latest}. Write them with four digits`;
}

/** A cell that is not a date gives `NO_VALUE`. `chosenOrder` is the author's word. */
export function* readDates(cells: CellList, language: string, chosenOrder?: DateOrder): Work<ColumnValues> {
  const evidence = new OrderEvidence();
  const pending: PendingDate[] = [];
  const values = yield* cells.measure((cell, row) => {
    if (typeof cell === 'object' && cell.kind === 'date') return cell.value;
    const text = textOf(cell);
    if (STANDARD_DATE.test(text)) return readStandardDate(text);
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
  const doubts = [doubt, doubtOnCentury(pending, order)].filter((text): text is string => Boolean(text));
  return { values, remarks: doubts.map((text) => ({ level: 'doubt', text })) };
}
