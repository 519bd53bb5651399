import type { StaggerGrid, StaggerOrigin } from '../syntax/timing.js';
import { smallest } from '../utilities/math.js';

interface Cell {
  row: number;
  column: number;
}

/** How many gaps each target waits, which is its distance from the origin in cells. Without a grid they are one row. */
export function staggerRanks(targets: Element[], origin: StaggerOrigin, grid?: StaggerGrid): number[] {
  if (targets.length === 0) return [];
  if (origin === 'random') return shuffledRanks(targets.length);
  const columns = countColumns(targets, grid);
  const from = originCell(origin, targets.length, columns);
  const distances = targets.map((_, index) => {
    const { row, column } = cellAt(index, columns);
    const distance = Math.hypot(row - from.row, column - from.column);
    // From the edges, what is farthest from the centre goes first.
    return origin === 'edges' ? -distance : distance;
  });
  const least = smallest(distances);
  return distances.map((distance) => distance - least);
}

/** The order is the same on every load, so that what is seen stays a function of the scroll position. */
function shuffledRanks(count: number): number[] {
  const noise = (index: number): number => Math.sin(index * index + 1);
  return [...Array(count).keys()].sort((a, b) => noise(a) - noise(b));
}

function countColumns(targets: Element[], grid?: StaggerGrid): number {
  if (!grid) return targets.length;
  if (grid !== 'auto') return grid.columns;
  const tops = targets.map(topOf);
  const [firstRowTop] = tops;
  return tops.filter((top) => top === firstRowTop).length;
}

/** An SVG element has no offsets. */
function topOf(target: Element): number {
  return (target as Partial<HTMLElement>).offsetTop ?? target.getBoundingClientRect().top;
}

function cellAt(index: number, columns: number): Cell {
  return { row: Math.floor(index / columns), column: index % columns };
}

function originCell(origin: Exclude<StaggerOrigin, 'random'>, count: number, columns: number): Cell {
  if (typeof origin === 'number') return cellAt(origin, columns);
  if (origin === 'start') return cellAt(0, columns);
  const last = cellAt(count - 1, columns);
  if (origin === 'end') return last;
  return { row: last.row / 2, column: (columns - 1) / 2 };
}
