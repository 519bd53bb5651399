// Turns columns into the points of a chart.
import type { Column } from '../data/columns.js';
import { hasValue } from '../data/missing.js';
import { visitEach, type Work } from '../utilities/work.js';

/** `x` and `y` are values as a `Column` holds them. In a finished chart, only `y` can be `NO_VALUE`. */
export interface Point {
  x: number;
  y: number;
  /** An index into the chart's `groups`. */
  group: number;
}

/** An array of points is one of these. */
export interface Points extends Iterable<Point> {
  readonly length: number;
}

/** The columns that points are made from. */
export interface PointColumns {
  x: Column;
  ys: Column[];
  /** The column that the author named as `series` or `color`. */
  grouping?: Column;
  /** Whether the author asked for several y columns, though some may have turned out empty. */
  namesColumns: boolean;
}

/** The least and the greatest value on one axis. */
export interface Extent {
  start: number;
  end: number;
  hasFractions: boolean;
}

/** Data that is not grouped has one group, with no name. */
export function categoriesOf(grouping: Column | undefined): string[] {
  return grouping?.categories ?? [''];
}

/** There is a group for each category of the grouping column, in each y column. */
export function listGroups({ ys, grouping, namesColumns }: PointColumns): string[] {
  const categories = categoriesOf(grouping);
  if (!namesColumns) return categories;
  return ys.flatMap((y) => categories.map((category) => [category, y.name].filter(Boolean).join(', ')));
}

export function pointAt({ x, ys, grouping }: PointColumns, yIndex: number, row: number): Point {
  const firstGroup = yIndex * (grouping?.categories.length ?? 1);
  return { x: x.values[row], y: ys[yIndex].values[row], group: firstGroup + (grouping?.values[row] ?? 0) };
}

/** A point for each row that has an x, in each y column in turn. They are made when asked for, as there may be millions. */
export function listPoints(columns: PointColumns): Points {
  const { x, ys } = columns;
  let rowCount = 0;
  for (const value of x.values) if (hasValue(value)) rowCount++;
  return {
    length: rowCount * ys.length,
    *[Symbol.iterator]() {
      for (const yIndex of ys.keys()) {
        for (let row = 0; row < x.values.length; row++) {
          if (hasValue(x.values[row])) yield pointAt(columns, yIndex, row);
        }
      }
    },
  };
}

export function firstPoints(points: Points, count: number): Point[] {
  const first: Point[] = [];
  for (const point of points) {
    if (first.length === count) break;
    first.push(point);
  }
  return first;
}

function widen(extent: Extent, value: number): void {
  if (value < extent.start) extent.start = value;
  if (value > extent.end) extent.end = value;
  extent.hasFractions ||= !Number.isInteger(value);
}

export function* extentsOf(points: Points): Work<Record<'x' | 'y', Extent>> {
  const x = { start: Infinity, end: -Infinity, hasFractions: false };
  const y = { ...x };
  yield* visitEach(points, (point) => {
    widen(x, point.x);
    if (hasValue(point.y)) widen(y, point.y);
  });
  const hasY = y.start <= y.end;
  return { x, y: hasY ? y : { start: 0, end: 0, hasFractions: false } };
}
