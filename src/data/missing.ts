/** Stands for a missing value in a list of numbers. It is `NaN` because d3's sums and extents skip that. */
export const NO_VALUE = NaN;

const MISSING_CELL = /^(#?n\/?a|n\.a\.|null|nan|[-–—?:]|\.{1,3}|…)?$/i;

export function hasValue(value: number): boolean {
  return !Number.isNaN(value);
}

/** Whether a cell is empty, or says in one of the usual ways that it has no value. */
export function isMissing(cell: string): boolean {
  return MISSING_CELL.test(cell);
}
