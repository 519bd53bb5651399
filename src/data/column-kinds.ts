// Tells what a column holds, from that column alone.
import type { Work } from '../utilities/work.js';
import type { CellList, FoundCell } from './cell-list.js';
import { textOf, type Cell } from './cells.js';
import { isMissing } from './missing.js';
import { readAmount } from './values/amounts.js';
import { isDate } from './values/dates.js';
import { areYearRanges } from './values/periods.js';

export type ColumnKind = 'number' | 'date' | 'category';

export interface DetectedKind {
  kind: ColumnKind;
  /** The cell that kept a column of mostly dates or numbers from being one. */
  odd?: FoundCell;
}

const SAMPLE_SIZE = 500;

/** A postcode or the like, with a zero in front. */
export function isCode(cell: Cell): boolean {
  return /^0\d{3,}$/.test(textOf(cell));
}

/** The first cells that are not missing. */
export function sampleOf(cells: CellList): Cell[] {
  const sample: Cell[] = [];
  for (const pack of cells.packs()) {
    sample.push(...pack.filter((cell) => !isMissing(cell)));
    if (sample.length >= SAMPLE_SIZE) break;
  }
  return sample.slice(0, SAMPLE_SIZE);
}

export function isNumber(cell: Cell): boolean {
  if (typeof cell === 'object') return cell.kind === 'number';
  return typeof cell === 'number' || readAmount(cell) !== undefined;
}

/** As a place on an axis, `5 e` is a label and not a number with a footnote. */
function isPlainlyNumber(cell: Cell): boolean {
  if (isCode(cell)) return false;
  return typeof cell === 'string' ? readAmount(cell)?.flag === '' : isNumber(cell);
}

function countOf(cells: Cell[], passes: (cell: Cell) => boolean): number {
  return cells.filter(passes).length;
}

/** Whether a column can be drawn as values. A few cells that cannot be read do not spoil it. */
export function holdsAmounts(cells: CellList): boolean {
  const sample = sampleOf(cells);
  return sample.length > 0 && countOf(sample, isNumber) * 2 >= sample.length;
}

/** A column is dates or numbers only if all of it is. Otherwise it is labels, which stay as written. */
export function* detectKind(cells: CellList, language: string): Work<DetectedKind> {
  const sample = sampleOf(cells);
  if (sample.length === 0 || areYearRanges(sample.map(textOf))) return { kind: 'category' };

  const tests = { date: (cell: Cell) => isDate(cell, language), number: isPlainlyNumber };
  let odd: FoundCell | undefined;
  for (const kind of ['date', 'number'] as const) {
    const passes = tests[kind];
    if (countOf(sample, passes) * 2 <= sample.length) continue;
    const found = yield* cells.find((cell) => !passes(cell) && !isMissing(cell));
    if (!found) return { kind };
    odd ??= found;
  }
  return { kind: 'category', odd };
}
