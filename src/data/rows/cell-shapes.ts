import type { Cell } from '../cells.js';
import { isMissing } from '../missing.js';
import { readAmount } from '../values/amounts.js';
import { readWrittenDate } from '../values/written-dates.js';

export type CellShape = 'missing' | 'number' | 'date' | 'text';

/** What one cell looks like by itself. Its column decides what it is. */
export function shapeOf(cell: Cell, language = 'en'): CellShape {
  if (typeof cell === 'number') return 'number';
  if (typeof cell === 'object') return cell.kind;
  if (isMissing(cell)) return 'missing';
  if (readAmount(cell)) return 'number';
  return readWrittenDate(cell, language) ? 'date' : 'text';
}
