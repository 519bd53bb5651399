// Adds up the points that share an x and a group, so that each such pair is one bar.
import { Adder, sort, sum } from 'd3-array';
import { hasValue, NO_VALUE } from '../data/missing.js';
import { visitEach, type Work } from '../utilities/work.js';
import type { Point, Points } from './points.js';

export type BarOrder = 'value' | 'rows' | 'date';

export interface Bars {
  all: Point[];
  /** Those that stand for more than one row. */
  sums: Point[];
}

/** The bars that stand side by side at one place on the x axis, by their groups. */
type Cluster = Map<number, Point>;

function totalOf(bars: Point[]): number {
  return bars.some((bar) => hasValue(bar.y)) ? sum(bars, (bar) => bar.y) : NO_VALUE;
}

function sortClusters(clusters: Point[][], order: BarOrder): Point[][] {
  if (order === 'rows') return clusters;
  if (order === 'date') return sort(clusters, ([bar]) => bar.x);
  // d3 sorts a cluster with no value last.
  return sort(clusters, (bars) => -totalOf(bars));
}

export function* sumIntoBars(points: Points, order: BarOrder): Work<Bars> {
  const clusters = new Map<number, Cluster>();
  const adders = new Map<Point, Adder>();

  function addTo(bar: Point, value: number): void {
    if (!hasValue(bar.y)) {
      bar.y = value;
      return;
    }
    const adder = adders.get(bar) ?? new Adder().add(bar.y);
    adders.set(bar, adder.add(value));
  }

  yield* visitEach(points, (point) => {
    const cluster = clusters.get(point.x) ?? new Map<number, Point>();
    if (cluster.size === 0) clusters.set(point.x, cluster);
    const bar = cluster.get(point.group);
    if (!bar) cluster.set(point.group, { ...point });
    else if (hasValue(point.y)) addTo(bar, point.y);
  });
  for (const [bar, adder] of adders) bar.y = adder.valueOf();
  const unsorted = Array.from(clusters.values(), (cluster) => [...cluster.values()]);
  return { all: sortClusters(unsorted, order).flat(), sums: [...adders.keys()] };
}
