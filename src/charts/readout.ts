// Puts a chart into words, for its tooltip and for the table that screen readers get.
import { group } from 'd3-array';
import { hasValue } from '../data/missing.js';
import type { Chart } from './chart.js';
import { numberFormat } from './formats.js';
import type { Point, Points } from './points.js';

export interface Readout {
  headings: string[];
  /** A point for each row of the table. A unit chart has a row for each group. */
  points: Points;
  /** The text under each heading, for any point of the chart. */
  cellsOf: (point: Point) => string[];
}

function readoutOfUnits({ x, groups, points, settings }: Chart): Readout {
  const byGroup = group(points, (point) => point.group);
  const formatCount = numberFormat(settings.language);
  return {
    headings: [x.name || 'Group', 'Count'],
    points: [...byGroup.values()].flatMap((members) => members.slice(0, 1)),
    cellsOf(point) {
      const count = byGroup.get(point.group)?.length ?? 0;
      return [groups[point.group] || 'All', formatCount(count)];
    },
  };
}

function readoutOfAxes({ x, y, groups, points, settings }: Chart): Readout {
  const hasGroups = groups.length > 1;
  const rowOf = (label: string, series: string, value: string): string[] => {
    return hasGroups ? [label, series, value] : [label, value];
  };
  return {
    headings: rowOf(x.name || 'Label', settings.series ?? settings.color ?? 'Series', y.name || 'Value'),
    points,
    cellsOf(point) {
      const value = hasValue(point.y) ? y.format(point.y) : 'No value';
      return rowOf(x.format(point.x), groups[point.group], value);
    },
  };
}

export function readoutOf(chart: Chart): Readout {
  return chart.type === 'unit' ? readoutOfUnits(chart) : readoutOfAxes(chart);
}
