// Tells the reader what a chart leaves out, and what it adds up.
import type { Column } from '../data/columns.js';
import { hasValue } from '../data/missing.js';
import { listBriefly, MOST_LISTED } from '../data/remarks.js';
import type { Table } from '../data/types.js';
import type { Format } from './formats.js';
import { pointAt, type Point, type PointColumns } from './points.js';

/** What it takes to name a point. */
export interface PointNames {
  x: Column & { format: Format };
  groups: string[];
}

function nameOf(point: Point, { x, groups }: PointNames): string {
  const prefix = x.kind === 'number' ? `${x.name} ` : '';
  return [prefix + x.format(point.x), groups[point.group]].filter(Boolean).join(', ');
}

export function notesOnEmptyColumns(columns: Column[]): string[] {
  return columns.length > 0 ? [`No values for ${listBriefly(columns.map(({ name }) => name))}.`] : [];
}

/** Names each point that cannot be drawn: by its x and group, or by its row if it has no x. Among sums, that name has a value. */
export function notesOnMissing(
  columns: PointColumns,
  { lines, rowNoun }: Table,
  names: PointNames,
  areSummed: boolean,
): string[] {
  const listed: string[] = [];
  let count = 0;
  for (const [yIndex, { values }] of columns.ys.entries()) {
    for (let row = 0; row < values.length; row++) {
      const hasX = hasValue(columns.x.values[row]);
      if (hasX && hasValue(values[row])) continue;
      count++;
      if (count > MOST_LISTED) continue;
      listed.push(hasX ? nameOf(pointAt(columns, yIndex, row), names) : `${rowNoun} ${lines[row]}`);
    }
  }
  if (count === 0) return [];
  return [areSummed ? `Rows with no value are not counted (${count}).` : `No value for ${listBriefly(listed, count)}.`];
}

/** `sums` are the bars that stand for more than one row. */
export function notesOnSums(sums: Point[], barCount: number, names: PointNames): string[] {
  if (sums.length === 0) return [];
  if (sums.length === barCount && barCount > 1) return ['Each bar adds up several rows.'];
  const listed = sums.slice(0, MOST_LISTED).map((bar) => nameOf(bar, names));
  return [`Several rows are added up for ${listBriefly(listed, sums.length)}.`];
}
