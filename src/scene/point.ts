import type { Coordinates } from './types.js';

/** In pixels of the script, from the top left corner of the scene. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export function toPoint([x, y]: Coordinates): Point {
  return { x, y };
}

export function toCoordinates({ x, y }: Point): Coordinates {
  return [x, y];
}
