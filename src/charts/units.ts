// A unit chart is a grid with a block for each row. The steps of a story reveal the blocks in equal shares.
import { greatest, group, range } from 'd3-array';
import { createSvg } from '../utilities/svg.js';
import type { Chart } from './chart.js';
import { colorAt } from './colors.js';
import { splitForPaths, type Drawing, type DrawingArea, type Mark, type PlacedPoint } from './drawing.js';
import { namesOfGroup } from './highlight.js';

interface Grid {
  columns: number;
  cellSize: number;
}

const MAX_CELL_SIZE = 56;
/** The share of a cell's width that its block fills. */
const CELL_FILL = 0.84;

/** The grid with the largest cells and, of those, the most columns. */
function chooseGrid(count: number, { width, height }: DrawingArea): Grid {
  const cellSizeFor = (columns: number): number => {
    const rows = Math.ceil(count / columns);
    return Math.min(MAX_CELL_SIZE, width / columns, height / rows);
  };
  const columns = greatest(range(count, 0, -1), cellSizeFor) ?? 1;
  return { columns, cellSize: cellSizeFor(columns) };
}

/** Each block is placed by its middle. */
function placeBlocks(chart: Chart, { columns, cellSize }: Grid): PlacedPoint[] {
  return Array.from(chart.points, (point, index) => {
    const column = index % columns;
    const row = Math.floor(index / columns);
    return { point, left: (column + CELL_FILL / 2) * cellSize, top: (row + CELL_FILL / 2) * cellSize };
  });
}

function drawBlocks(blocks: PlacedPoint[], grid: Grid, color: string): Element {
  const side = (grid.cellSize * CELL_FILL).toFixed(2);
  const halfSide = Number(side) / 2;
  const squares = blocks.map(({ left, top }) => {
    const corner = `${(left - halfSide).toFixed(2)} ${(top - halfSide).toFixed(2)}`;
    return `M${corner}h${side}v${side}h-${side}z`;
  });
  const element = createSvg('path', { part: 'block', d: squares.join('') });
  element.style.fill = color;
  return element;
}

export function drawUnits(chart: Chart, area: DrawingArea, stepCount: number): Drawing {
  const count = chart.points.length;
  const grid = chooseGrid(count, area);
  const placedPoints = placeBlocks(chart, grid);
  const byGroupAndStep = group(
    placedPoints,
    ({ point }) => point.group,
    ({ point }) => Math.floor((point.x * stepCount) / count),
  );

  const marks: Mark[] = [];
  for (const [groupIndex, byStep] of byGroupAndStep) {
    const names = namesOfGroup(chart, groupIndex);
    for (const [revealStep, blocks] of byStep) {
      for (const batch of splitForPaths(blocks)) {
        marks.push({ element: drawBlocks(batch, grid, colorAt(groupIndex)), names, revealStep });
      }
    }
  }
  return { marks, placedPoints };
}
