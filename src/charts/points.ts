// Turns columns into the points of a chart.
import { fsum, sort } from 'd3-array';
import type { Column } from '../data/columns.js';
import { hasValue, NO_VALUE } from '../data/missing.js';
import { BATCH_SIZE, visitEach, type Work } from '../utilities/work.js';

/** `x` and `y` are values as a `Column` holds them. In a finished chart, only `y` can be `NO_VALUE`. */
export interface Point {
  x: number;
  y: number;
  /** An index into the chart's `groups`. */
  group: number;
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

export type BarOrder = 'value' | 'rows' | 'date';

export interface Bars {
  all: Point[];
  /** Those that stand for more than one row. */
  sums: Point[];
}

/** The bars that stand side by side at one place on the x axis. */
interface Cluster {
  x: number;
  bars: Point[];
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

/** There is a point for each row, in each y column in turn. */
export function* listPoints({ x, ys, grouping }: PointColumns): Work<Point[]> {
  const groupsPerColumn = categoriesOf(grouping).length;
  const points: Point[] = [];
  for (const [columnIndex, column] of ys.entries()) {
    const firstGroup = columnIndex * groupsPerColumn;
    yield* visitEach(column.values, (y, row) => {
      points.push({ x: x.values[row], y, group: firstGroup + (grouping?.values[row] ?? 0) });
    });
  }
  return points;
}

function sumOf(points: Point[]): number {
  if (points.length === 1) return points[0].y;
  if (!points.some((point) => hasValue(point.y))) return NO_VALUE;
  return fsum(points, (point) => point.y);
}

function* groupBy(points: Point[], key: 'x' | 'group'): Work<Point[][]> {
  const groups = new Map<number, Point[]>();
  yield* visitEach(points, (point) => {
    const members = groups.get(point[key]);
    if (members) members.push(point);
    else groups.set(point[key], [point]);
  });
  return [...groups.values()];
}

function sortClusters(clusters: Cluster[], order: BarOrder): Cluster[] {
  if (order === 'rows') return clusters;
  if (order === 'date') return sort(clusters, (cluster) => cluster.x);
  // d3 sorts a cluster with no value last.
  return sort(clusters, (cluster) => -sumOf(cluster.bars));
}

/** Adds up the points that share an x and a group, so that each such pair is one bar. */
export function* sumIntoBars(points: Point[], order: BarOrder): Work<Bars> {
  const clusters: Cluster[] = [];
  const sums: Point[] = [];
  for (const atOneX of yield* groupBy(points, 'x')) {
    const bars = (yield* groupBy(atOneX, 'group')).map((members) => {
      const bar = { ...members[0], y: sumOf(members) };
      if (members.length > 1) sums.push(bar);
      return bar;
    });
    clusters.push({ x: atOneX[0].x, bars });
    if (points.length >= BATCH_SIZE) yield;
  }
  return { all: sortClusters(clusters, order).flatMap((cluster) => cluster.bars), sums };
}
