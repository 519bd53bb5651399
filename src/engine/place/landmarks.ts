// The reader's place among steps, stories and sequences. This is arithmetic on ranges, and touches no DOM.
import { clamp, interpolate } from '../../utilities/math.js';
import { lengthOf, scrollablePart, type Span } from '../../utilities/span.js';
import type { Range } from '../subject.js';

/** A range in which the reader's place is their progress, whatever lies where on the screen. */
export interface Landmark {
  element: Element;
  range: Range;
}

/** One end of a landmark. `Key` is what the landmark is known by. */
export interface Edge<Key> {
  key: Key;
  side: 'start' | 'end';
}

/** A place that lies a fraction of the way from one edge to another. */
export interface PlaceBetween<Key = Element> {
  from: Edge<Key>;
  to: Edge<Key>;
  fraction: number;
}

interface LocatedEdge extends Edge<Element> {
  position: number;
}

const SIDES = ['start', 'end'] as const;

/** Progress is counted over the part of a range that can be scrolled to. */
function spanOf({ span, scroller }: Range, max = scroller.max): Span {
  return scrollablePart(span, max);
}

function findInnermost(landmarks: Landmark[], position: number): Landmark | undefined {
  let innermost: Landmark | undefined;
  for (const landmark of landmarks) {
    const { span } = landmark.range;
    if (position < span.start || position >= span.end) continue;
    if (!innermost || lengthOf(span) <= lengthOf(innermost.range.span)) innermost = landmark;
  }
  return innermost;
}

/**
 * The place at a position, if that is inside one of a scroller's landmarks. It is the progress through a step or a
 * sequence or, in the gaps of a story, the way from one step to the next. `max` is how far the scroller went then.
 */
export function findPlaceAmong(landmarks: Landmark[], position: number, max: number): PlaceBetween | undefined {
  const innermost = findInnermost(landmarks, position);
  if (!innermost) return undefined;
  const { element: outer, range: outerRange } = innermost;
  const { start, end } = spanOf(outerRange, max);
  let from: LocatedEdge = { key: outer, side: 'start', position: start };
  let to: LocatedEdge = { key: outer, side: 'end', position: end };

  for (const { element, range } of landmarks) {
    if (element === outer || !outer.contains(element)) continue;
    const span = spanOf(range, max);
    for (const side of SIDES) {
      const edge = { key: element, side, position: span[side] };
      if (edge.position <= position && edge.position > from.position) from = edge;
      if (edge.position > position && edge.position < to.position) to = edge;
    }
  }
  const length = to.position - from.position;
  return { from, to, fraction: length > 0 ? (position - from.position) / length : 0 };
}

/** Where a place is, given the present ranges of the landmarks on either side of it. */
export function positionBetween({ from, to, fraction }: PlaceBetween<unknown>, first: Range, second: Range): number {
  const start = spanOf(first)[from.side];
  const end = spanOf(second)[to.side];
  const position = Math.round(interpolate(start, end, fraction));
  // Rounding must not carry the reader into the next step, or the one before.
  return fraction < 1 ? clamp(position, Math.ceil(start), Math.ceil(end) - 1) : position;
}
