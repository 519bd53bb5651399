// A chart in words: for tooltips, and for the table that screen readers get.
import { rollup } from 'd3-array';
import type { Chart, Point } from './chart.js';
import { numberFormat } from './wording.js';

export interface Readout {
  headings: string[];
  /** Each point once or, in a unit chart, one point of each group. */
  points: Point[];
  cellsOf(point: Point): string[];
}

export function readoutOf({ type, x, y, groups, points, settings }: Chart): Readout {
  if (type === 'unit') {
    const tallies = rollup(
      points,
      (same) => [same[0], same.length] as const,
      (point) => point.group,
    );
    const format = numberFormat(settings.language);
    return {
      headings: [x.name || 'Group', 'Count'],
      points: [...tallies.values()].map(([point]) => point),
      cellsOf: ({ group }) => [groups[group] || 'All', format(tallies.get(group)![1])],
    };
  }
  const hasGroups = groups.length > 1;
  return {
    headings: [
      x.name || 'Label',
      ...(hasGroups ? [settings.series ?? settings.color ?? 'Series'] : []),
      y.name || 'Value',
    ],
    points,
    cellsOf: (point) => [
      x.format(point.x),
      ...(hasGroups ? [groups[point.group]] : []),
      isNaN(point.y) ? 'No value' : y.format(point.y),
    ],
  };
}
