// Which of a chart's marks are lit.
import { foldName } from '../syntax/file-text.js';
import { quote, suggestion } from '../syntax/problems.js';
import type { Chart, Point } from './chart.js';

/** The folded names that are lit, or nothing when all are. */
export type Focus = Set<string> | undefined;

/** A name in a list may itself hold this many commas, as in `Korea, South`. */
const MOST_COMMAS = 3;
const MOST_SUGGESTED_FROM = 500;

const keyOf = (name: string): string => foldName(name).replace(/ ?, ?/g, ',');

/** The names by which a point can be lit: its group, and its category. */
export function namesOf({ type, x, groups }: Chart, point: Point): string[] {
  const hasCategory = type === 'bar' || x.kind === 'category';
  return [groups[point.group], hasCategory ? x.format(point.x) : ''].filter(Boolean).map(keyOf);
}

export function knownNames(chart: Chart): Set<string> {
  return new Set(chart.points.flatMap((point) => namesOf(chart, point)));
}

/** Reads a comma list. A list that matches nothing gives an empty focus. */
export function readFocus(text: string, known: Set<string>): [focus: Focus, unknown: string[]] {
  const parts = text.split(',').filter((part) => part.trim());
  const focus = new Set<string>();
  const unknown: string[] = [];
  for (let at = 0; at < parts.length;) {
    let length = MOST_COMMAS + 1;
    const name = (): string => keyOf(parts.slice(at, at + length).join());
    while (length > 1 && !known.has(name())) length--;
    if (known.has(name())) focus.add(name());
    else if (/^(all|\*)$/.test(name())) return [undefined, unknown];
    else unknown.push(parts[at].trim());
    at += length;
  }
  return [focus, unknown];
}

export function describeUnknown(unknown: string[], known: Set<string>): string {
  const names = known.size < MOST_SUGGESTED_FROM ? [...known] : [];
  return `the chart has no category or series ${unknown
    .slice(0, 5)
    .map((name) => quote(name) + suggestion(name, names))
    .join(', ')}`;
}

/** What step `index` of `count` lights when it does not say: its share of the bars, or the series in its place. */
export function usualFocus({ type, x, groups, points }: Chart, index: number, count: number): Focus {
  if (type === 'unit') return undefined;
  if (type !== 'bar')
    return groups.length > 1 ? new Set([keyOf(groups[Math.min(index, groups.length - 1)])]) : undefined;
  const bars = [...new Set(points.map((point) => point.x))];
  const share = Math.ceil(bars.length / count);
  const lit = bars.slice(index * share, (index + 1) * share);
  return lit.length ? new Set(lit.map((bar) => keyOf(x.format(bar)))) : undefined;
}
