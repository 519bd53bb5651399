import type { SceneEvent } from './types.js';

const DEFAULT_SECONDS = 0.5;
const SHORTEST_SECONDS = 0.001;

/** Rounding can leave an event a hair short of its end, where it would seem to be starting another repeat. */
const ALMOST_ONE = 1 - 1e-9;

/** How long an event lasts in seconds, with its repeats. */
export function durationOf({ action, params }: SceneEvent): number {
  if (action === 'face') return 0;
  const { dur = DEFAULT_SECONDS, repeat = 1 } = params;
  return Math.max(SHORTEST_SECONDS, dur) * repeat;
}

/** How far an event that has started is through its current repeat, from 0 to 1. It stays at 1 after the last. */
export function progressAt(event: SceneEvent, time: number): number {
  const { repeat = 1 } = event.params;
  const overall = (time - event.time) / durationOf(event);
  return overall < ALMOST_ONE ? (overall * repeat) % 1 : 1;
}
