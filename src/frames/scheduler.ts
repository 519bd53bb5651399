import { clamp } from '../engine/spans.js';

/**
 * The frames worth holding, most useful first. At rest they lie round `position`. In motion they lie ahead of it, about
 * `velocity` frames apart, and on a grid, so that the next call names the same ones.
 */
export function framesToHold(position: number, velocity: number, count: number, size: number): number[] {
  const gap = Math.round(Math.abs(velocity)) || 1;
  const steps = [...Array(size).keys()];
  const frames = [
    ...steps.map((i) => (Math.round(position / gap) + Math.sign(velocity) * i) * gap),
    ...steps.flatMap((i) => [position + i, position - i]),
  ];
  return [...new Set(frames.map((frame) => clamp(Math.round(frame), 0, count - 1)))].slice(0, size);
}

/** Both ends, then the middle, then the middles of the halves: any leading part covers the whole evenly. */
export function coarseToFine(count: number): number[] {
  const order = new Set([0]);
  for (let parts = 1; order.size < count; parts *= 2) {
    for (let i = 1; i <= parts; i += 2) order.add(Math.round(((count - 1) * i) / parts));
  }
  return [...order];
}

/** The candidate closest to `wanted`; of equals, the first. */
export function nearest(wanted: number, candidates: number[]): number | undefined {
  return candidates.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0];
}
