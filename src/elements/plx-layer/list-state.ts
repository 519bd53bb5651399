// Where the reader is in a react-plx list, whose segments are in order of start.
import { contains } from '../../utilities/span.js';
import type { PlacedSegment } from './segments.js';

export interface ListState {
  /** The value of the `segment` attribute. */
  segment?: string;
  /** react-plx's state classes, each after a space. */
  classes: string;
}

export const NO_LIST_STATE: ListState = { classes: '' };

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

export function findListState(segments: PlacedSegment[], position: number): ListState {
  if (segments.length === 0) return NO_LIST_STATE;
  const nameOf = (index: number): string => `${segments[index].name || index}`;
  const begun = findBegun(segments, position).length;
  if (segments.some(({ span }) => contains(span, position))) {
    const segment = nameOf(begun - 1);
    return { segment, classes: toClasses('active', 'in', `in-${segment}`) };
  }
  if (begun > 0 && begun < segments.length) {
    const segment = `between-${nameOf(begun - 1)}-and-${nameOf(begun)}`;
    return { segment, classes: toClasses('active', 'between', segment) };
  }
  return { classes: toClasses(begun > 0 ? 'below' : 'above') };
}

function toClasses(...states: string[]): string {
  return states.map((state) => ` Plx--${state.replace(/\s/g, '-')}`).join('');
}
