// A chart with far more points than pixels looks the same without most of them, and is drawn many times sooner.
import { hasValue } from '../data/missing.js';
import { placePoint, type Plot } from './axes.js';
import type { PlacedPoint } from './drawing.js';
import type { Point, Points } from './points.js';

/** Up to this many points, all are drawn. */
const MOST_POINTS_DRAWN = 20_000;
/** In pixels, as is the next. A line is several of these wide. */
const LINE_STRIP_WIDTH = 0.5;
/** A dot covers several such cells. */
const DOT_CELL_SIZE = 4;

/** A line's points that follow each other within one narrow upright strip. */
class Run {
  readonly #first: Point;
  #last: Point;
  #lowest: Point;
  #highest: Point;

  constructor(
    readonly strip: number,
    first: Point,
  ) {
    this.#first = first;
    this.#last = first;
    this.#lowest = first;
    this.#highest = first;
  }

  /** A gap in the line ends a run, and so does the end of a gap. */
  takes(point: Point, strip: number): boolean {
    return strip === this.strip && hasValue(point.y) === hasValue(this.#first.y);
  }

  add(point: Point): void {
    this.#last = point;
    if (point.y < this.#lowest.y) this.#lowest = point;
    if (point.y > this.#highest.y) this.#highest = point;
  }

  /** A line through these covers the same pixels as one through all. */
  get corners(): Point[] {
    return [...new Set([this.#first, this.#lowest, this.#highest, this.#last])];
  }
}

function thinLines(points: Points, plot: Plot): Point[] {
  const runs: Run[] = [];
  const latestByGroup = new Map<number, Run>();
  for (const point of points) {
    const strip = Math.floor(plot.x.pixelOf(point.x) / LINE_STRIP_WIDTH);
    const latest = latestByGroup.get(point.group);
    if (latest?.takes(point, strip)) {
      latest.add(point);
    } else {
      const run = new Run(strip, point);
      runs.push(run);
      latestByGroup.set(point.group, run);
    }
  }
  return runs.flatMap((run) => run.corners);
}

function thinDots(points: Points, plot: Plot): Point[] {
  const cellOf = (pixel: number): number => Math.floor(pixel / DOT_CELL_SIZE);
  const columnCount = cellOf(plot.right) + 1;
  const cellCount = columnCount * (cellOf(plot.bottom) + 1);
  const firstInCell = new Map<number, Point>();
  for (const point of points) {
    const { x, y, group } = point;
    const cell = group * cellCount + cellOf(plot.y.pixelOf(y)) * columnCount + cellOf(plot.x.pixelOf(x));
    if (!firstInCell.has(cell)) firstInCell.set(cell, point);
  }
  return [...firstInCell.values()];
}

export function placeLinePoints(points: Points, plot: Plot): PlacedPoint[] {
  const drawn = points.length > MOST_POINTS_DRAWN ? thinLines(points, plot) : [...points];
  return drawn.map((point) => placePoint(point, plot));
}

export function placeDots(points: Points, plot: Plot): PlacedPoint[] {
  const drawn = points.length > MOST_POINTS_DRAWN ? thinDots(points, plot) : [...points];
  return drawn.filter((point) => hasValue(point.y)).map((point) => placePoint(point, plot));
}
