import type { Point } from './chart.js';

/** The room that a chart is drawn in. */
export interface Canvas {
  width: number;
  height: number;
  font: string;
  fontSize: number;
  /** How many steps reveal a unit chart. */
  steps: number;
}

/** Something that is lit or dimmed as a whole. */
export interface Mark {
  element: Element;
  names: string[];
  /** The first step, from 0, at which it is revealed. */
  step?: number;
}

/** Where a point's tooltip belongs. */
export interface Spot {
  left: number;
  top: number;
  point: Point;
}

export interface Drawing {
  nodes: Element[];
  marks: Mark[];
  spots: Spot[];
}

/** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. Yellow is too pale for a line, so it is last. */
const PALETTE = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#8c8c8c', '#f0e442'];

export const COLOURS = PALETTE.length;

/** Browsers slow down more than linearly on one very long path. */
const PIECES_PER_PATH = 500;

export function colourOf(index: number): string {
  return `var(--chart-color-${(index % COLOURS) + 1},${PALETTE[index % COLOURS]})`;
}

export const round = (pixels: number): number => Math.round(pixels * 10) / 10;

export function inChunks<T>(items: T[], overlap = 0): T[][] {
  return Array.from({ length: Math.ceil(items.length / PIECES_PER_PATH) }, (_, i) =>
    items.slice(i * PIECES_PER_PATH, (i + 1) * PIECES_PER_PATH + overlap),
  );
}

/** Path data for strokes with no length, whose caps are the marks. */
export function dotsPath(spots: Spot[]): string {
  return spots.map(({ left, top }) => `M${round(left)} ${round(top)}h.01`).join('');
}
