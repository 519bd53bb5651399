// Settles which number comes first in a column of dates such as `03/04/26`.
import { fail, quote } from '../../syntax/problems.js';
import { fullYear, type CalendarDay, type UnorderedDay } from './written-dates.js';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];

export interface SettledOrder {
  order: DateOrder;
  /** The request to confirm the order, if it is only the likeliest one. */
  doubt?: string;
}

const FIRST_PARTS: Record<DateOrder, string> = { dmy: 'day', mdy: 'month', ymd: 'year' };
const YEAR_FIRST_LANGUAGE = /^(ja|zh|ko|hu|sv|lt)\b/;
const MONTHS_A_YEAR = 12;
const MOST_DAYS_A_MONTH = 31;

export function dayInOrder({ first, second, third }: UnorderedDay, order: DateOrder): CalendarDay {
  if (order === 'ymd') return { year: fullYear(first), month: Number(second), day: Number(third) };
  const [day, month] = order === 'dmy' ? [first, second] : [second, first];
  return { year: fullYear(third), month: Number(month), day: Number(day) };
}

/** How a column reads in one order. */
class Trial {
  readonly order: DateOrder;
  fits = true;
  #earliest = Infinity;
  #latest = -Infinity;

  constructor(order: DateOrder) {
    this.order = order;
  }

  /** Roughly the days from the earliest date to the latest. */
  get reach(): number {
    return this.#latest - this.#earliest;
  }

  add(written: UnorderedDay): void {
    const { year, month, day } = dayInOrder(written, this.order);
    const lacksDigit = this.order === 'ymd' && written.first.length < 2;
    const isInRange = month >= 1 && month <= MONTHS_A_YEAR && day >= 1 && day <= MOST_DAYS_A_MONTH;
    if (lacksDigit || !isInRange) this.fits = false;
    const days = (year * MONTHS_A_YEAR + month) * MOST_DAYS_A_MONTH + day;
    this.#earliest = Math.min(this.#earliest, days);
    this.#latest = Math.max(this.#latest, days);
  }
}

function describeChoice(cell: string, orders: DateOrder[]): string {
  const parts = orders.map((order) => `its ${FIRST_PARTS[order]}`);
  return `${quote(cell)} could have ${parts.join(' or ')} first`;
}

function listAttributes(orders: DateOrder[]): string {
  return orders.map((order) => `date-order="${order}"`).join(' or ');
}

/** What the dates of one column show. */
export class OrderEvidence {
  readonly #trials = DATE_ORDERS.map((order) => new Trial(order));
  #example = '';
  #separator = '';
  /** In `03/03/2026` it makes no difference whether the day or the month is first. */
  #dayDiffersFromMonth = false;

  add(day: UnorderedDay, cell: string): void {
    for (const trial of this.#trials) if (trial.fits) trial.add(day);
    const differs = Number(day.first) !== Number(day.second);
    if (!this.#example || (differs && !this.#dayDiffersFromMonth)) this.#example = cell;
    this.#dayDiffersFromMonth ||= differs;
    this.#separator = day.separator;
  }

  /** Throws the request for `date-order` if no order is the likeliest. */
  settle(language: string): SettledOrder {
    if (!this.#example) return { order: 'dmy' };
    const [dayFirst, monthFirst, yearFirst] = this.#trials;
    // Those who write points put the day before the month.
    const isDayFirst = dayFirst.fits && (this.#separator === '.' || !this.#dayDiffersFromMonth);
    const fitting = this.#trials.filter((trial) => trial.fits && !(isDayFirst && trial === monthFirst));
    const orders = fitting.map(({ order }) => order);
    if (orders.length === 1) return { order: orders[0] };
    if (orders.length === 0) this.#ask(['dmy', 'mdy']);
    if (fitting.includes(dayFirst) && fitting.includes(monthFirst)) this.#ask(orders);

    // It is between the year being last and being first. Dates in a table tend to lie close together.
    const [yearLast] = fitting;
    const isCloser = yearLast.reach * 2 <= yearFirst.reach;
    const mayBeYearFirst = this.#separator === '-' || YEAR_FIRST_LANGUAGE.test(language);
    if (isCloser && !mayBeYearFirst) return { order: yearLast.order };
    if (!isCloser && mayBeYearFirst) this.#ask(orders);
    const reading = `and is drawn with its ${FIRST_PARTS[yearLast.order]} first`;
    const request = `Add ${listAttributes([yearLast.order])} to confirm that, or else date-order="ymd"`;
    return { order: yearLast.order, doubt: `${describeChoice(this.#example, orders)}, ${reading}. ${request}` };
  }

  #ask(orders: DateOrder[]): never {
    fail(`${describeChoice(this.#example, orders)}. Add ${listAttributes(orders)}`);
  }
}
