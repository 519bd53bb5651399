// The segments of a react-plx list, placed on the scroller.
import { engine } from '../../engine/engine.js';
import { findElement, parseSelector } from '../../engine/queries.js';
import { warnOfEmptyRange, warnOfNoMatch } from '../../engine/range-options.js';
import type { Scroller } from '../../engine/scroller.js';
import type { Key } from '../../syntax/declarations.js';
import type { Mark, Segment } from '../../syntax/parallax-data.js';
import { quote, readEach } from '../../syntax/problems.js';
import { countLeading } from '../../utilities/lists.js';
import { lengthOf, type Span } from '../../utilities/span.js';
import type { LayerOwner } from './layer-owner.js';

const OPTION = 'parallaxData';

export interface PlacedSegment {
  span: Span;
  keys: Key[];
  name?: string;
}

/** What an element stands for in a segment: the position at which it enters the viewport, or its size. */
type MarkMeaning = 'entrance' | 'size';

/** Resolves a layer's segments to scroll positions, in order of start. One that cannot be placed is left out. */
export function placeSegments(owner: LayerOwner, scroller: Scroller): PlacedSegment[] {
  const { parallaxData } = owner.options;
  if (!parallaxData) return [];
  const placed = readEach(
    parallaxData,
    (segment): PlacedSegment[] => {
      const span = findSpan(owner, segment, scroller);
      return span ? [{ span, keys: segment.keys, name: segment.name }] : [];
    },
    (problem) => owner.warn(problem, OPTION),
  );
  return placed.sort((a, b) => a.span.start - b.span.start);
}

function findSpan(owner: LayerOwner, segment: Segment, scroller: Scroller): Span | undefined {
  const meaning = segment.hasEnd ? 'entrance' : 'size';
  const start = resolveMark(owner, segment.start, 'entrance', scroller);
  const startOffset = resolveMark(owner, segment.startOffset, meaning, scroller);
  const endOrDuration = resolveMark(owner, segment.endOrDuration, meaning, scroller);
  const endOffset = resolveMark(owner, segment.endOffset, meaning, scroller);
  if (start === undefined || startOffset === undefined) return undefined;
  if (endOrDuration === undefined || endOffset === undefined) return undefined;

  const end = segment.hasEnd ? endOrDuration : start + startOffset + endOrDuration;
  const span = { start: start + startOffset, end: end + endOffset };
  if (span.end >= span.start) return span;
  warnOfEmptyRange(owner, OPTION, scroller);
  return undefined;
}

/** A mark in pixels, unless it names an element that is not there. */
function resolveMark(owner: LayerOwner, mark: Mark, meaning: MarkMeaning, scroller: Scroller): number | undefined {
  if (mark.kind === 'length') return scroller.toPixels(mark.length, scroller.max);
  const element = mark.kind === 'element' ? mark.element : findMarked(owner, mark.selector);
  if (!element) return undefined;
  const box = engine.boxOf(element, scroller);
  return meaning === 'size' ? lengthOf(box) : box.start - box.viewport;
}

function findMarked(owner: LayerOwner, selector: string): Element | undefined {
  if (selector === 'self') return owner.element;
  const found = findElement(owner.element, parseSelector(selector));
  if (!found) warnOfNoMatch(owner, OPTION, quote(selector));
  return found;
}

/** How many segments start at or before a position. */
export function countBegun(segments: PlacedSegment[], position: number): number {
  return countLeading(segments, ({ span }) => span.start <= position);
}

/** The value of a layer's `segment` attribute, when `begun` segments have started. */
export function segmentName(segments: PlacedSegment[], begun: number, position: number): string | undefined {
  const nameOf = (index: number): string => String(segments[index].name ?? index);
  for (let index = begun - 1; index >= 0; index--) {
    if (position <= segments[index].span.end) return nameOf(index);
  }
  const isBetween = begun > 0 && begun < segments.length;
  return isBetween ? `between-${nameOf(begun - 1)}-and-${nameOf(begun)}` : undefined;
}

/** The first track to name a property has it. That should be the last segment begun, or else the first to come. */
export function inOrderOfPrecedence<Item>(segments: Item[], begun: number): Item[] {
  return [...segments.slice(0, begun).reverse(), ...segments.slice(begun)];
}
