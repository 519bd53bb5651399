import type { Task } from '../../engine/types.js';

/** After a hidden tab or a long task, play goes on from where it was. */
const LONGEST_TICK_MS = 250;

/** Calls `tick` with the elapsed milliseconds on each frame, for as long as it returns true. */
export function createClock(tick: (elapsed: number) => boolean): [start: Task, stop: Task] {
  let frame = 0;
  let last: number | undefined;
  const run = (now: number): void => {
    const goesOn = tick(Math.min(LONGEST_TICK_MS, now - (last ?? now)));
    last = goesOn ? now : undefined;
    frame = goesOn ? requestAnimationFrame(run) : 0;
  };
  return [
    () => (frame ||= requestAnimationFrame(run)),
    () => {
      cancelAnimationFrame(frame);
      [frame, last] = [0, undefined];
    },
  ];
}
