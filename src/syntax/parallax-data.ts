import { sampleCurve, type Curve } from './easing.js';
import { expected, fail, readEach, type Report } from './problems.js';
import { parseLength, quantity, type Quantity } from './values.js';

/** One entry of a react-plx list. */
export interface ParallaxSegment {
  start: number | string | Element;
  end?: number | string | Element;
  duration?: number | string | Element;
  startOffset?: number | string;
  endOffset?: number | string;
  easing?: string | number[] | Curve;
  name?: string;
  properties: { property: string; startValue: number | string; endValue: number | string; unit?: string }[];
}

/** A length, or the element (or its selector) that stands for one. */
export type Mark = Quantity | string | Element;

export type Segment = [
  marks: [start: Mark, startOffset: Mark, endOrDuration: Mark, endOffset: Mark],
  hasEnd: boolean,
  /** As the `keyframes` attribute would have it. */
  keyframes: string,
  name?: string,
];

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    fail(`this is not JSON (${(error as Error).message})`);
  }
}

function parseMark(mark: ParallaxSegment['start']): Mark {
  return typeof mark === 'object' || isNaN(quantity(`${mark}`)[0]) ? (mark as Mark) : parseLength(`${mark}`);
}

function parseSegment(segment: ParallaxSegment | null, index: number): Segment[] {
  const { start, end, duration, startOffset, endOffset, easing, name, properties } = { ...segment };
  const marks = [start, startOffset ?? 0, end ?? duration, endOffset ?? 0];
  if (!Array.isArray(properties) || [...marks, ...properties].some((part) => part == null)) {
    expected(`"start", "properties" and "end" or "duration" in segment ${index}`);
  }
  const curve =
    typeof easing === 'function'
      ? sampleCurve(easing)
      : Array.isArray(easing)
        ? `cubic-bezier(${easing.join()})`
        : easing;
  const stop = (side: 'startValue' | 'endValue'): string =>
    properties.map((each) => `${each.property}:${each[side]}${isNaN(+each[side]) ? '' : (each.unit ?? '')}`).join(';');
  const keyframes = `0% easing:${curve ?? 'linear'};${stop('startValue')}|100% ${stop('endValue')}`;
  return [[(marks as number[]).map(parseMark) as Segment[0], end != null, keyframes, name]];
}

export function parseParallaxData(data: unknown, report: Report): Segment[] {
  const list = typeof data === 'string' ? parseJson(data.replace(/[“”″]/g, '"')) : data;
  return Array.isArray(list)
    ? readEach(list as ParallaxSegment[], parseSegment, report)
    : expected('a list of segments');
}
