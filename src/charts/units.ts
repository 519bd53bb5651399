import { flatGroup, greatest, range } from 'd3-array';
import { createSvg } from '../utilities/svg.js';
import type { Chart } from './chart.js';
import { colourOf, inChunks, type Canvas, type Drawing, type Spot } from './drawing.js';
import { namesOf } from './focus.js';

const LARGEST_CELL = 56;
const FILL = 0.84;

export function drawUnits(chart: Chart, { width, height, steps }: Canvas): Drawing {
  const count = chart.points.length;
  const cellAt = (columns: number): number =>
    Math.min(LARGEST_CELL, width / columns, height / Math.ceil(count / columns));
  const columns = greatest(range(count, 0, -1), cellAt)!;
  const cell = cellAt(columns);
  const side = (cell * FILL).toFixed(2);
  const spots = chart.points.map((point, i) => ({
    left: ((i % columns) + FILL / 2) * cell,
    top: (Math.floor(i / columns) + FILL / 2) * cell,
    point,
  }));
  const block = ({ left, top }: Spot): string =>
    `M${(left - +side / 2).toFixed(2)} ${(top - +side / 2).toFixed(2)}h${side}v${side}h-${side}z`;
  const marks = flatGroup(
    spots,
    ({ point }) => point.group,
    ({ point }) => Math.floor((point.x * steps) / count),
  ).flatMap(([group, step, same]) =>
    inChunks(same).map((chunk) => {
      const element = createSvg('path', { part: 'block', d: chunk.map(block).join('') });
      element.style.fill = colourOf(group);
      return { element, step, names: namesOf(chart, chunk[0].point) };
    }),
  );
  return { nodes: marks.map(({ element }) => element), marks, spots };
}
