import { expected } from './problems.js';
import { split, tidyNumbers } from './text.js';
import { readQuantity } from './values.js';

/** A point of the stage, in percent from its top left, and how much to enlarge the stage round it. */
export interface ZoomPoint {
  x: number;
  y: number;
  scale: number;
}

export type Zoom = { kind: 'element'; selector: string } | ({ kind: 'point' } & ZoomPoint);

const DEFAULT_SCALE = '2';
const FORMS = 'a selector, or "X% Y% SCALE"';

function parseValue(text = ''): number {
  return readQuantity(text)?.value ?? expected(FORMS);
}

export function parseZoom(text: string): Zoom {
  if (!/^\d/.test(text)) return { kind: 'element', selector: text };
  const [x, y, scale = DEFAULT_SCALE] = split(tidyNumbers(text), /,? /);
  const point = { x: parseValue(x), y: parseValue(y), scale: parseValue(scale) };
  if (point.x + point.y < 0 || point.scale <= 0) expected(FORMS);
  return { kind: 'point', ...point };
}
