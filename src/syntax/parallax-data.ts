// The `parallax-data` attribute, which takes the lists that react-plx does.
import { sampleCurve, type Curve } from './easing.js';
import { parseJson } from './json.js';
import { BEZIER_EASINGS } from './parallax-easings.js';
import { expected, readEach, type Report } from './problems.js';
import { parseLength, readQuantity, type Quantity } from './values.js';

/** One entry of a react-plx list. */
export interface ParallaxSegment {
  start: number | string | Element;
  end?: number | string | Element;
  duration?: number | string | Element;
  startOffset?: number | string;
  endOffset?: number | string;
  /** What `startOffset` was called before react-plx 1. */
  offset?: number | string;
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
  /** An element starts it on reaching the top of the viewport, as before react-plx 1, rather than on entering it. */
  startsAtTop: boolean;
  /** Where it ends if `hasEnd`, and otherwise how long it is. */
  endOrDuration: Mark;
  hasEnd: boolean;
  endOffset: Mark;
  /** What it animates, as the `keyframes` attribute would have it. */
  keyframes: string;
  easing: string;
  name?: string;
}

/** What editors make of the quotation marks in JSON. */
const CURLY_QUOTES = /[“”″]/g;
/** react-plx ignores the `unit` of these. */
const UNITLESS = /^(scale|brightness|contrast|grayscale|invert|opacityFilter|saturate|sepia)/;

function isGiven<Value>(value: Value): value is NonNullable<Value> {
  return value !== null && value !== undefined;
}

/** A computed number can have an exponent, or more digits than a typed one may. */
function textOf(value: number | string): string {
  return String(typeof value === 'number' ? Number(value.toFixed(6)) : value);
}

function parseMark(mark: number | string | Element): Mark {
  if (typeof mark === 'object') return { kind: 'element', element: mark };
  const text = textOf(mark);
  return readQuantity(text) ? { kind: 'length', length: parseLength(text) } : { kind: 'selector', selector: text };
}

function easingText(easing: ParallaxSegment['easing']): string {
  if (typeof easing === 'function') return sampleCurve(easing);
  const points = BEZIER_EASINGS[String(easing)] ?? easing;
  return Array.isArray(points) ? `cubic-bezier(${points.join(',')})` : String(easing || 'linear');
}

function declarationText({ property, unit }: PropertyChange, value: number | string): string {
  const name = property === 'strokeColor' ? 'stroke' : property;
  const takesUnit = unit && !Number.isNaN(Number(value)) && !UNITLESS.test(name);
  return `${name}:${textOf(value)}${takesUnit ? unit : ''}`;
}

function keyframesText(changes: PropertyChange[]): string {
  const from = changes.map((change) => declarationText(change, change.startValue));
  const to = changes.map((change) => declarationText(change, change.endValue));
  return `0% ${from.join(';')}|100% ${to.join(';')}`;
}

function parseSegment(entry: Partial<ParallaxSegment> | null, index: number): Segment {
  const { start, end, duration, startOffset, endOffset, offset, easing, name, properties } = entry ?? {};
  const endOrDuration = end ?? duration;
  const hasProperties = Array.isArray(properties) && properties.every(isGiven);
  if (!isGiven(start) || !isGiven(endOrDuration) || !hasProperties) {
    expected(`"start", "properties" and "end" or "duration" in segment ${index}`);
  }
  // These two words mark a list from before react-plx 1. Later versions ignore `offset`.
  const isOlder = start === 'top' || endOrDuration === 'height';
  const startMark = parseMark(start === 'top' ? 'self' : start);
  const startElement = startMark.kind === 'length' ? parseMark('self') : startMark;
  return {
    start: startMark,
    startOffset: parseMark(startOffset ?? (isOlder ? offset : 0) ?? 0),
    startsAtTop: isOlder,
    endOrDuration: endOrDuration === 'height' ? startElement : parseMark(endOrDuration),
    hasEnd: isGiven(end),
    endOffset: parseMark(isGiven(end) ? (endOffset ?? 0) : 0),
    keyframes: keyframesText(properties),
    easing: easingText(easing),
    name,
  };
}

/** `data` is JSON from the attribute, or the list itself from the property. */
export function parseParallaxData(data: unknown, report: Report): Segment[] {
  const list = typeof data === 'string' ? parseJson(data.replace(CURLY_QUOTES, '"')) : data;
  if (!Array.isArray(list)) expected('a list of segments');
  return readEach(list as (Partial<ParallaxSegment> | null)[], parseSegment, report);
}
