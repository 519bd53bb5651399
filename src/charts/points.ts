// Turns columns into the points of a chart.
import { fsum, group, sort } from 'd3-array';
import type { Column } from '../data/columns.js';
import { hasValue, NO_VALUE } from '../data/missing.js';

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
}

export type BarOrder = 'value' | 'rows' | 'date';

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
export function listGroups({ ys, grouping }: PointColumns): string[] {
  const categories = categoriesOf(grouping);
  if (ys.length === 1) return categories;
  return ys.flatMap((y) => categories.map((category) => [category, y.name].filter(Boolean).join(', ')));
}

/** There is a point for each row, in each y column in turn. */
export function listPoints({ x, ys, grouping }: PointColumns): Point[] {
  const groupsPerColumn = categoriesOf(grouping).length;
  return ys.flatMap((column, columnIndex) => {
    const firstGroup = columnIndex * groupsPerColumn;
    return column.values.map((y, row) => ({ x: x.values[row], y, group: firstGroup + (grouping?.values[row] ?? 0) }));
  });
}

function sumOf(points: Point[]): number {
  if (!points.some((point) => hasValue(point.y))) return NO_VALUE;
  return fsum(points, (point) => point.y);
}

function clusterAt(x: number, points: Point[]): Cluster {
  const byGroup = group(points, (point) => point.group);
  const bars = Array.from(byGroup, ([groupIndex, members]) => ({ x, y: sumOf(members), group: groupIndex }));
  return { x, bars };
}

function sortClusters(clusters: Cluster[], order: BarOrder): Cluster[] {
  if (order === 'rows') return clusters;
  if (order === 'date') return sort(clusters, (cluster) => cluster.x);
  // d3 sorts a cluster with no value last.
  return sort(clusters, (cluster) => -sumOf(cluster.bars));
}

/** Adds up the points that share an x and a group, so that each such pair is one bar. */
export function sumIntoBars(points: Point[], order: BarOrder): Point[] {
  const byX = group(points, (point) => point.x);
  const clusters = Array.from(byX, ([x, members]) => clusterAt(x, members));
  return sortClusters(clusters, order).flatMap((cluster) => cluster.bars);
}
