// The segments of a react-plx list, placed on the scroller.
import { makeChange } from '../../engine/changes.js';
import { engine } from '../../engine/engine.js';
import type { Box } from '../../engine/geometry.js';
import { parseSelector, selectNear } from '../../engine/queries.js';
import { warnOfEmptyRange, warnOfNoMatch } from '../../engine/range-options.js';
import type { Scroller } from '../../engine/scroller.js';
import type { Task } from '../../engine/tasks.js';
import { propertyOf } from '../../motion/list-tracks.js';
import type { CheckedSegment } from '../../motion/validation.js';
import type { Key } from '../../syntax/declarations.js';
import type { Mark, Segment } from '../../syntax/parallax-data.js';
import { quote, readEach } from '../../syntax/problems.js';
import { lengthOf, type Span } from '../../utilities/span.js';
import type { LayerOwner } from './layer-owner.js';

const OPTION = 'parallaxData';

const shownBoxes = new WeakMap<Element, Box>();

export interface PlacedSegment {
  span: Span;
  keys: Key[];
  easing?: string;
  name?: string;
}

/** What an element stands for in a segment: where it enters the viewport, where it reaches the top, or its size. */
type MarkMeaning = 'entrance' | 'top' | 'size';

/** Resolves a layer's segments to scroll positions, in order of start. One that cannot be placed is left out. */
export function placeSegments(owner: LayerOwner, scroller: Scroller): PlacedSegment[] {
  const { parallaxData } = owner.options;
  if (!parallaxData) return [];
  const placed = readEach(
    parallaxData,
    (segment): PlacedSegment[] => {
      const span = findSpan(owner, segment, scroller);
      return span ? [{ ...segment, span }] : [];
    },
    (problem) => owner.warn(problem, OPTION),
  );
  return placed.sort((a, b) => a.span.start - b.span.start);
}

function findSpan(owner: LayerOwner, segment: Segment, scroller: Scroller): Span | undefined {
  const resolve = (mark: Mark, meaning: MarkMeaning, offset: Mark): number =>
    Math.max(0, resolveMark(owner, mark, meaning, scroller) + resolveMark(owner, offset, 'size', scroller));
  const start = resolve(segment.start, segment.startsAtTop ? 'top' : 'entrance', segment.startOffset);
  const endOrDuration = resolve(segment.endOrDuration, segment.hasEnd ? 'entrance' : 'size', segment.endOffset);
  if (Number.isNaN(start + endOrDuration)) return undefined;

  const end = segment.hasEnd ? endOrDuration : start + endOrDuration;
  if (end < start) warnOfEmptyRange(owner, OPTION, scroller);
  return { start, end };
}

/** A mark in pixels. It is not a number if it names an element that is not there. */
function resolveMark(owner: LayerOwner, mark: Mark, meaning: MarkMeaning, scroller: Scroller): number {
  if (mark.kind === 'length') return scroller.toPixels(mark.length, scroller.max);
  const element = mark.kind === 'element' ? mark.element : findMarked(owner, mark.selector);
  if (!element) return NaN;
  const box = findShownBox(element, scroller);
  if (meaning === 'size') return lengthOf(box);
  return meaning === 'top' ? box.start : box.start - box.viewport;
}

/** A state class may hide the very element that a segment starts at, which then counts as standing where it stood. */
function findShownBox(element: Element, scroller: Scroller): Box {
  const box = engine.boxOf(element, scroller);
  if (element.checkVisibility()) shownBoxes.set(element, box);
  return shownBoxes.get(element) ?? box;
}

function findMarked(owner: LayerOwner, selector: string): Element | undefined {
  if (selector === 'self') return owner.element;
  // As in react-plx it is the first match, and not the nearest.
  const found = selectNear(owner.element.getRootNode() as Element, parseSelector(selector)).at(0);
  if (!found) warnOfNoMatch(owner, OPTION, quote(selector));
  return found;
}

/** react-plx clears the inline styles that a list animates. This returns the write that does so, if there are any. */
export function clearInlineStyles(element: HTMLElement, segments: CheckedSegment[]): Task | undefined {
  const properties = segments.flatMap(({ keys }) => keys.map(({ name }) => propertyOf(name)));
  const inline = properties.filter((property) => element.style.getPropertyValue(property));
  if (inline.length === 0) return undefined;
  return () => inline.forEach((property) => engine.beforeRemeasure(makeChange(element, property, null).undo));
}
