// What every type of chart is drawn into, what it gives back, and the SVG helpers that they share.
import { max } from 'd3-array';
import { createSvg, textWidth } from '../utilities/svg.js';
import type { Point } from './points.js';

/** The room that a chart is drawn in. Lengths are in pixels. */
export interface DrawingArea {
  width: number;
  height: number;
  /** The font of the labels, as a canvas takes it. */
  font: string;
  fontSize: number;
}

/** A part of the drawing that is highlighted or dimmed as a whole. */
export interface Mark {
  element: Element;
  /** The names that highlight it. */
  names: string[];
  /** The index of the step that reveals it. Without one, it always shows. */
  revealStep?: number;
}

/** A point, and where it is drawn. */
export interface PlacedPoint {
  point: Point;
  left: number;
  top: number;
}

export interface Drawing {
  /** The axes lie under the marks. A unit chart has none. */
  axes?: Element;
  marks: Mark[];
  /** The points that the tooltip can show. */
  placedPoints: PlacedPoint[];
}

export interface LabelPlacement {
  x: number;
  /** The middle of the text's height. */
  y: number;
  anchor: 'start' | 'middle' | 'end';
}

/** The height of a line of text, in ems. */
export const LINE_HEIGHT = 1.2;

/** Browsers slow down more than linearly on one very long path. */
const POINTS_PER_PATH = 500;

export function roundPixels(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}

export function widestText(texts: string[], font: string): number {
  return max(texts, (text) => textWidth(text, font)) ?? 0;
}

export function createLabel(
  text: string,
  { x, y, anchor }: LabelPlacement,
  attributes: Record<string, string> = {},
): SVGTextElement {
  const placement = { x: roundPixels(x), y: roundPixels(y), dy: '.35em', 'text-anchor': anchor };
  return createSvg('text', { ...placement, ...attributes }, text);
}

/** Splits points into batches that are short enough for one path each. An overlap of 1 keeps a line joined. */
export function splitForPaths(points: PlacedPoint[], overlap = 0): PlacedPoint[][] {
  const batches: PlacedPoint[][] = [];
  for (let start = 0; start < points.length; start += POINTS_PER_PATH) {
    batches.push(points.slice(start, start + POINTS_PER_PATH + overlap));
  }
  return batches;
}

/** Path data for dots. Each is a stroke with almost no length, so that only its line caps show. */
export function dotsPath(points: PlacedPoint[]): string {
  return points.map(({ left, top }) => `M${roundPixels(left)} ${roundPixels(top)}h.01`).join('');
}
