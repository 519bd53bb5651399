// Tells what a column holds, from that column alone.
import { findFirst, type Work } from '../utilities/work.js';
import { readAmount } from './amounts.js';
import { textOf } from './cells.js';
import { isDate } from './dates.js';
import { isMissing } from './missing.js';
import { areYearRanges } from './periods.js';
import type { Cell } from './types.js';

export type ColumnKind = 'number' | 'date' | 'category';

export interface DetectedKind {
  kind: ColumnKind;
  /** The row whose cell kept a column of mostly dates or numbers from being one. */
  oddRow?: number;
}

const SAMPLE_SIZE = 500;
/** A postcode or the like. */
const CODE = /^0\d{3,}$/;

/** The first cells that are not missing. */
export function sampleOf(cells: Cell[]): Cell[] {
  const sample: Cell[] = [];
  for (const cell of cells) {
    if (!isMissing(cell)) sample.push(cell);
    if (sample.length === SAMPLE_SIZE) break;
  }
  return sample;
}

function isNumber(cell: Cell): boolean {
  if (typeof cell === 'object') return cell.kind === 'number';
  return typeof cell === 'number' || readAmount(cell) !== undefined;
}

/** As a place on an axis, `5 e` is a label and not a number with a footnote. */
function isPlainlyNumber(cell: Cell): boolean {
  if (CODE.test(textOf(cell))) return false;
  return typeof cell === 'string' ? readAmount(cell)?.flag === '' : isNumber(cell);
}

function countOf(cells: Cell[], passes: (cell: Cell) => boolean): number {
  return cells.filter(passes).length;
}

/** Whether a column can be drawn as values. A few cells that cannot be read do not spoil it. */
export function holdsAmounts(cells: Cell[]): boolean {
  const sample = sampleOf(cells);
  return sample.length > 0 && countOf(sample, isNumber) * 2 >= sample.length;
}

/** A column is dates or numbers only if all of it is. Otherwise it is labels, which stay as written. */
export function* detectKind(cells: Cell[], language: string): Work<DetectedKind> {
  const sample = sampleOf(cells);
  if (sample.length === 0 || areYearRanges(sample.map(textOf))) return { kind: 'category' };

  const tests = { date: (cell: Cell) => isDate(cell, language), number: isPlainlyNumber };
  let oddRow: number | undefined;
  for (const kind of ['date', 'number'] as const) {
    const passes = tests[kind];
    if (countOf(sample, passes) * 2 <= sample.length) continue;
    const row = yield* findFirst(cells, (cell) => !passes(cell) && !isMissing(cell));
    if (row < 0) return { kind };
    oddRow ??= row;
  }
  return { kind: 'category', oddRow };
}
