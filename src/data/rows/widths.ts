// The width of a row is its number of cells.
import { greatest, rollup } from 'd3-array';

export interface WidthTally {
  width: number;
  /** How many rows have that width. */
  count: number;
}

/** Rows of a single cell are not counted, since they are usually titles or notes. */
export function commonestWidth(widths: number[]): WidthTally {
  const counts = rollup(
    widths.filter((width) => width > 1),
    (same) => same.length,
    (width) => width,
  );
  const tallies = Array.from(counts, ([width, count]) => ({ width, count }));
  return greatest(tallies, (tally) => tally.count) ?? { width: 1, count: 0 };
}
