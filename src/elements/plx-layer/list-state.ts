// Where the reader is in a react-plx list, whose segments are in order of start.
import { updateAttribute } from '../../utilities/dom.js';
import { contains } from '../../utilities/span.js';
import type { PlacedSegment } from './segments.js';

const STATE_CLASSES = / ?\bPlx--\S+/g;

/** How many starts and ends of segments lie behind a position. Nothing else about a list changes between them. */
export function countPassedEdges(segments: PlacedSegment[], position: number): number {
  let count = 0;
  for (const { span } of segments) count += Number(position >= span.start) + Number(position > span.end);
  return count;
}

function findBegun<Segment extends PlacedSegment>(segments: Segment[], position: number): Segment[] {
  return segments.filter(({ span }) => span.start <= position);
}

/** The segments that have begun. A property goes to the latest that is under way, or else to the latest that is over. */
export function inOrderOfPrecedence<Segment extends PlacedSegment>(segments: Segment[], position: number): Segment[] {
  const latestFirst = findBegun(segments, position).reverse();
  return [...latestFirst.filter(({ span }) => contains(span, position)), ...latestFirst];
}

/** Sets the `segment` attribute and react-plx's state classes. With no segments, it removes them. */
export function publishListState(element: Element, segments: PlacedSegment[], position: number): void {
  const nameOf = (index: number): string => `${segments[index].name || index}`;
  const begun = findBegun(segments, position).length;
  let segment: string | undefined;
  let states: string[] = [];
  if (segments.some(({ span }) => contains(span, position))) {
    segment = nameOf(begun - 1);
    states = ['active', 'in', `in-${segment}`];
  } else if (begun > 0 && begun < segments.length) {
    segment = `between-${nameOf(begun - 1)}-and-${nameOf(begun)}`;
    states = ['active', 'between', segment];
  } else if (segments.length > 0) {
    states = [begun > 0 ? 'below' : 'above'];
  }
  updateAttribute(element, 'segment', segment);

  const { className } = element;
  const stateClasses = states.map((state) => ` Plx--${state.replace(/\s/g, '-')}`);
  const wanted = className.replace(STATE_CLASSES, '') + stateClasses.join('');
  if (wanted !== className) element.className = wanted;
}
