import type { DefaultRange } from '../../engine/ranges.js';
import { along } from '../../engine/spans.js';

/** A point of the element that meets a line of the viewport, each as a fraction from the top. */
type Meeting = [point: number, line: number];

/** A range between two meetings or, in a stage, the host's range. */
export function between(start: Meeting, end: Meeting): DefaultRange {
  return ([top, bottom, viewport], host) => {
    const at = ([point, line]: Meeting): number => along([top, bottom], point) - line * viewport;
    return [host ?? [at(start), at(end)], [start[1] * viewport, end[1] * viewport]];
  };
}
