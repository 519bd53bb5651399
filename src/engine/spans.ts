// Array destructuring runs an iterator, which is slow in code that has not yet been optimised, as at start-up.

/** A stretch of scroll positions, or of a scroller's content. */
export type Span = [start: number, end: number];

export const EVERYWHERE: Span = [-Infinity, Infinity];

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function along(span: Span, fraction: number): number {
  return span[0] + (span[1] - span[0]) * fraction;
}

/** An empty span is a switch: 0 before it and 1 from there. */
export function fractionOf(span: Span, position: number): number {
  return position >= span[1] ? 1 : position <= span[0] ? 0 : (position - span[0]) / (span[1] - span[0]);
}

/** The part of a span that can be scrolled. */
export function cut(span: Span, max: number): Span {
  return [clamp(span[0], 0, max), clamp(span[1], 0, max)];
}

export function widen([start, end]: Span, by: number): Span {
  return [start - by, end + by];
}

export function union(a: Span, b: Span = a): Span {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

export function within(span: Span, position: number): boolean {
  return position >= span[0] && position <= span[1];
}

/** How many items pass a test that holds for a leading run of them. */
export function countLeading<T>(items: T[], passes: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
