// The `parallax-data` attribute, which takes the lists that react-plx does.
import { sampleCurve, type Curve } from './easing.js';
import { parseJson } from './json.js';
import { expected, readEach, type Report } from './problems.js';
import { parseLength, readQuantity, type Quantity } from './values.js';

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

type PropertyChange = ParallaxSegment['properties'][number];

/** A length, or an element that stands for one. */
export type Mark =
  { kind: 'length'; length: Quantity } | { kind: 'selector'; selector: string } | { kind: 'element'; element: Element };

/** An entry of the list, once it has been read. */
export interface Segment {
  start: Mark;
  startOffset: Mark;
  /** Where it ends if `hasEnd`, and otherwise how long it is. */
  endOrDuration: Mark;
  hasEnd: boolean;
  endOffset: Mark;
  /** What it animates, as the `keyframes` attribute would have it. */
  keyframes: string;
  name?: string;
}

/** What editors make of the quotation marks in JSON. */
const CURLY_QUOTES = /[“”″]/g;

function isGiven<Value>(value: Value): value is NonNullable<Value> {
  return value !== null && value !== undefined;
}

function parseMark(mark: number | string | Element): Mark {
  if (typeof mark === 'object') return { kind: 'element', element: mark };
  const text = String(mark);
  return readQuantity(text) ? { kind: 'length', length: parseLength(text) } : { kind: 'selector', selector: text };
}

function easingText(easing: ParallaxSegment['easing']): string {
  if (typeof easing === 'function') return sampleCurve(easing);
  if (Array.isArray(easing)) return `cubic-bezier(${easing.join(',')})`;
  return easing ?? 'linear';
}

function declarationText({ property, unit }: PropertyChange, value: number | string): string {
  const isBareNumber = !Number.isNaN(Number(value));
  return isBareNumber ? `${property}:${value}${unit ?? ''}` : `${property}:${value}`;
}

function keyframesText(changes: PropertyChange[], easing: ParallaxSegment['easing']): string {
  const from = changes.map((change) => declarationText(change, change.startValue));
  const to = changes.map((change) => declarationText(change, change.endValue));
  return `0% easing:${easingText(easing)};${from.join(';')}|100% ${to.join(';')}`;
}

function parseSegment(entry: Partial<ParallaxSegment> | null, index: number): Segment {
  const { start, end, duration, startOffset, endOffset, easing, name, properties } = entry ?? {};
  const endOrDuration = end ?? duration;
  const hasProperties = Array.isArray(properties) && properties.every(isGiven);
  if (!isGiven(start) || !isGiven(endOrDuration) || !hasProperties) {
    expected(`"start", "properties" and "end" or "duration" in segment ${index}`);
  }
  return {
    start: parseMark(start),
    startOffset: parseMark(startOffset ?? 0),
    endOrDuration: parseMark(endOrDuration),
    hasEnd: isGiven(end),
    endOffset: parseMark(endOffset ?? 0),
    keyframes: keyframesText(properties, easing),
    name,
  };
}

/** `data` is JSON from the attribute, or the list itself from the property. */
export function parseParallaxData(data: unknown, report: Report): Segment[] {
  const list = typeof data === 'string' ? parseJson(data.replace(CURLY_QUOTES, '"')) : data;
  if (!Array.isArray(list)) expected('a list of segments');
  return readEach(list as (Partial<ParallaxSegment> | null)[], parseSegment, report);
}
