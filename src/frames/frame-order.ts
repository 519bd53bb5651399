// The orders in which frames are worth fetching and decoding.
import { clamp } from '../utilities/math.js';

/** How many frames to keep on each side of the reader. */
export interface Reach {
  ahead: number;
  behind: number;
}

/**
 * The frames worth holding, most useful first. At rest they lie round `position`. In motion they lie ahead of it, about
 * `velocity` frames apart, and on a grid, so that the next call names the same ones.
 */
export function framesToHold(position: number, velocity: number, count: number, limit: number): number[] {
  const gap = Math.round(Math.abs(velocity)) || 1;
  const nearestGridLine = Math.round(position / gap);
  const distances = [...Array(limit).keys()];
  const ahead = distances.map((distance) => (nearestGridLine + Math.sign(velocity) * distance) * gap);
  const around = distances.flatMap((distance) => [position + distance, position - distance]);
  const frames = [...ahead, ...around].map((frame) => clamp(Math.round(frame), 0, count - 1));
  return [...new Set(frames)].slice(0, limit);
}

/**
 * `frame`, and those up to `reach.ahead` frames from it in a direction and `reach.behind` against it. The two sides
 * take turns in proportion, so that any leading part keeps the balance.
 */
export function framesWithin(frame: number, direction: number, reach: Reach, count: number): number[] {
  const frames = [frame];
  let ahead = 0;
  let behind = 0;
  while (ahead < reach.ahead || behind < reach.behind) {
    const isTurnOfAhead = ahead < reach.ahead && ahead * reach.behind <= behind * reach.ahead;
    if (isTurnOfAhead) ahead++;
    else behind++;
    frames.push(frame + direction * (isTurnOfAhead ? ahead : -behind));
  }
  return frames.filter((each) => each >= 0 && each < count);
}

/** Both ends, then the middle, then the middles of the halves, so that any leading part covers the whole evenly. */
export function coarseToFine(count: number): number[] {
  const order = new Set([0]);
  for (let parts = 1; order.size < count; parts *= 2) {
    for (let part = 1; part <= parts; part += 2) order.add(Math.round(((count - 1) * part) / parts));
  }
  return [...order];
}

/** The candidate closest to `wanted`. Of two that are equally close, it is the first. */
export function nearest(wanted: number, candidates: readonly number[]): number | undefined {
  let best: number | undefined;
  for (const candidate of candidates) {
    if (best === undefined || Math.abs(candidate - wanted) < Math.abs(best - wanted)) best = candidate;
  }
  return best;
}
