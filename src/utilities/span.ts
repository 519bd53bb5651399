import { clamp, interpolate } from './math.js';

/** A stretch of a number line, most often of scroll positions. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const EVERYWHERE: Span = { start: -Infinity, end: Infinity };

export function lengthOf(span: Span): number {
  return span.end - span.start;
}

export function positionAt(span: Span, fraction: number): number {
  return interpolate(span.start, span.end, fraction);
}

/** How far through a span a position is, from 0 to 1. An empty span is a switch: 0 before it and 1 from there. */
export function fractionAt(span: Span, position: number): number {
  if (position >= span.end) return 1;
  if (position <= span.start) return 0;
  return (position - span.start) / lengthOf(span);
}

export function contains(span: Span, position: number): boolean {
  return position >= span.start && position <= span.end;
}

export function clampTo(span: Span, position: number): number {
  return clamp(position, span.start, span.end);
}

/** The part of a span that a scroller can reach, whose positions run from 0 to `max`. */
export function scrollablePart(span: Span, max: number): Span {
  return { start: clamp(span.start, 0, max), end: clamp(span.end, 0, max) };
}

export function widen(span: Span, margin: number): Span {
  return { start: span.start - margin, end: span.end + margin };
}

export function union(first: Span, second: Span): Span {
  return { start: Math.min(first.start, second.start), end: Math.max(first.end, second.end) };
}
