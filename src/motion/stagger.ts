import type { StaggerOrigin } from '../syntax/timing.js';

/** How many gaps each target waits: its distance from the origin, in cells. An empty `grid` is found from the layout. */
export function staggerRanks(targets: Element[], origin: StaggerOrigin, grid?: number[]): number[] {
  const count = targets.length;
  const top = (target: Element): number => (target as HTMLElement).offsetTop ?? target.getBoundingClientRect().top;
  const columns = grid ? (grid[1] ?? targets.filter((target) => top(target) === top(targets[0])).length) : count;
  const cell = (i: number): number[] => [Math.floor(i / columns), i % columns];
  const index = origin === 'start' ? 0 : origin === 'end' ? count - 1 : +origin;
  const [row, column] = index >= 0 ? cell(index) : [cell(count - 1)[0] / 2, (columns - 1) / 2];
  // The same order on every load, so that state stays a function of the scroll position.
  const shuffled = origin === 'random' && [...targets.keys()].sort((a, b) => Math.sin(a * a + 1) - Math.sin(b * b + 1));
  const distances =
    shuffled ||
    targets.map((_, i) => Math.hypot(cell(i)[0] - row, cell(i)[1] - column) * (origin === 'edges' ? -1 : 1));
  const least = Math.min(...distances);
  return distances.map((distance) => distance - least);
}
