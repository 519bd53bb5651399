import type { Cell } from './cells.js';

/** Stands for a missing value in a list of numbers. It is `NaN` because d3's sums and extents skip that. */
export const NO_VALUE = NaN;

/** Statistics offices write `:` with any flags after it, and `x` or `[x]` for a value that is withheld. */
const MISSING_CELL = /^(#?n\/?a|n\.[ad]\.|null|none|nan|[-–—?x]|: ?[a-z]{0,3}|\[[cxz]\]|\.{1,3}|\*{3,}|…)?$/i;

export function hasValue(value: number): boolean {
  return !Number.isNaN(value);
}

/** Whether a cell is empty, or says in one of the usual ways that it has no value. */
export function isMissing(cell: Cell): boolean {
  return typeof cell === 'string' && MISSING_CELL.test(cell);
}
