// A line runs through its labels in the order of its rows. Where one series starts later than another, the order in
// which the labels first appear would make the other double back.
import type { Column } from '../data/columns.js';

/** More labels than this keep the order in which they first appear. */
const MOST_LABELS = 2000;

function listSeries(x: Column, grouping: Column): Set<number>[] {
  const series = grouping.categories.map(() => new Set<number>());
  x.values.forEach((label, row) => series[grouping.values[row]].add(label));
  return series;
}

/** Each new label goes just before the next known label of its own series. */
function mergeOrders(allSeries: Set<number>[]): number[] {
  const order: number[] = [];
  const known = new Set<number>();
  for (const series of allSeries) {
    let waiting: number[] = [];
    for (const label of series) {
      if (!known.has(label)) waiting.push(label);
      else if (waiting.length > 0) order.splice(order.indexOf(label), 0, ...waiting);
      if (known.has(label)) waiting = [];
      known.add(label);
    }
    order.push(...waiting);
  }
  return order;
}

export function inOrderOfSeries(x: Column, grouping: Column | undefined): Column {
  if (!grouping || x.kind !== 'category' || x.categories.length > MOST_LABELS) return x;
  const order = mergeOrders(listSeries(x, grouping));
  const places = new Map(order.map((label, place) => [label, place]));
  return {
    ...x,
    categories: order.map((label) => x.categories[label]),
    values: x.values.map((label) => places.get(label) ?? label),
  };
}
