import { memoryShare } from './budget.js';
import { releaseBitmap } from './release.js';
import { roundUpToEighths } from './scaled-jpeg.js';
import { framesToHold, nearest } from './scheduler.js';
import type { Decoding, FrameSource } from './source.js';

/** The network is slower than the decoder, so it looks further ahead. */
const FETCH_AHEAD = 16;
/** With no movement for this long, the playhead is at rest. */
const REST_MS = 120;
/** However slow decoding gets, it aims no more moves ahead than this. */
const MAX_LEAD = 8;
/** Where scaling costs main-thread time, it is only done for a box below this share of the picture's width. */
const WORTH_SCALING = 0.6;

/** What a projector is asked to show. */
export interface Cue {
  /** In frames, not rounded. Nothing while the sequence is far from the viewport. */
  position?: number;
  /** Under reduced motion: no frames on the way to the wanted one. */
  isStill?: boolean;
  /** Whether to fetch every frame. */
  all: boolean;
  /** How much a picture of this size must be scaled by to fill its box in device pixels. */
  scale(width: number, height: number): number;
}

/** Keeps a few decoded frames round the playhead, within the memory budget, and hands the nearest to `show`. */
export function createProjector(
  source: FrameSource,
  show: (frame: number, bitmap: ImageBitmap) => void,
): (cue?: Cue) => void {
  const { count, has } = source;
  const held = new Map<number, ImageBitmap>();
  const busy = new Set<number>();
  let cue: Cue;
  let plan: number[] = [];
  let shown = Infinity;
  /** The frame on screen was decoded for the box as it is now. */
  let isSharp = false;
  let size: [number, number] | undefined;
  let [width, velocity, moves, restTimer] = [0, 0, 0, 0];
  /** How many moves of the playhead a decode takes. Unlike a time, this stays true when the screen drops frames. */
  let latency = 2;

  const drop = (frame: number): void => {
    releaseBitmap(held.get(frame));
    held.delete(frame);
  };

  const widthFor = (natural: number, height: number): number => {
    const needed = cue.scale(natural, height);
    // The frame on screen, the next one and one being decoded must always fit.
    const affordable = (memoryShare() / (13 * natural * height)) ** 0.5;
    const worthwhile = source.scalesFreely ? roundUpToEighths(needed) : needed < WORTH_SCALING ? needed : 1;
    return Math.ceil(natural * Math.min(1, worthwhile, affordable)) || 1;
  };

  const decoding: Decoding = {
    sizing(...natural) {
      width = widthFor(...(size = natural));
      return width < natural[0] ? { resizeWidth: width, resizeQuality: 'medium' } : {};
    },
    wants: (frame) => plan.includes(frame) && !held.has(frame) && !busy.has(frame) && !(isSharp && frame === shown),
    keep(frame, bitmap) {
      drop(frame);
      held.set(frame, bitmap);
    },
  };

  const decode = async (frame: number): Promise<void> => {
    const [began, widthAtStart] = [moves, width];
    busy.add(frame);
    const bitmap = await source.decode(frame, decoding);
    busy.delete(frame);
    if (velocity) latency += (Math.min(MAX_LEAD, moves - began) - latency) / 4;
    if (bitmap) decoding.keep(frame, bitmap);
    if (widthAtStart && widthAtStart !== width) drop(frame);
    update();
  };

  const update = (): void => {
    const { position, all, isStill } = cue;
    const fitting = size && position !== undefined ? widthFor(...size) : 0;
    if (fitting !== width || position === undefined) {
      // The box or the budget has changed. What is on screen stays until it has been decoded again.
      [...held.keys()].forEach(drop);
      isSharp = false;
      width = fitting;
    }
    if (position === undefined) {
      shown = Infinity;
      plan = [];
      return source.fetch?.(plan, all);
    }

    const wanted = Math.round(position);
    const best = nearest(wanted, isSharp ? [shown, ...held.keys()] : [...held.keys(), shown])!;
    if (held.has(best)) {
      isSharp = true;
      show((shown = best), held.get(best)!);
      held.delete(best);
    }
    source.fetch?.([wanted, ...framesToHold(position, velocity, count, FETCH_AHEAD)], all);

    const room = size
      ? Math.floor(((memoryShare() - (source.bytes ?? 0)) * size[0]) / (4 * width * width * size[1])) - 1
      : 2;
    const lanes = Math.min(source.lanes, Math.max(1, room >> 1));
    const slots = Math.min(isStill ? 1 : source.ahead, Math.max(1, room - lanes));
    // Decoding aims past its own latency, and spreads evenly as many frames as it has time for.
    plan =
      lanes > 1 && velocity
        ? framesToHold(position + velocity * (latency + 2), velocity * Math.max(1, latency / lanes), count, lanes)
        : framesToHold(position, Math.sign(velocity), count, slots);
    // Until the wanted frame arrives, the nearest one that has stands in.
    if (!has(plan[0])) plan[0] = nearest(plan[0], [...Array(count).keys()].filter(has)) ?? plan[0];

    // What is planned stays, and what lies on the way there.
    const cost = (frame: number): number =>
      Math.abs(frame - wanted) + (plan.includes(frame) || (frame - wanted) * (plan[0] - frame) >= 0 ? 0 : count);
    [...held.keys()]
      .sort((a, b) => cost(a) - cost(b))
      .slice(slots)
      .forEach(drop);
    // A video decodes in runs, and starting one is costly, so it waits until the frames in hand are half used.
    for (const frame of source.lanes > 1 ? plan : plan.slice(0, Math.ceil(slots / 2))) {
      if (busy.size < lanes && decoding.wants(frame) && has(frame)) void decode(frame);
    }
  };

  return (next = cue) => {
    const moved = next.position! - (cue?.position ?? NaN);
    if (moved && !next.isStill) {
      // One move alone may be a jump.
      velocity = restTimer && (moved * velocity > 0 ? (moved + velocity) / 2 : moved);
      moves++;
      clearTimeout(restTimer);
      restTimer = self.setTimeout(() => {
        velocity = restTimer = 0;
        update();
      }, REST_MS);
    }
    cue = next;
    update();
  };
}
