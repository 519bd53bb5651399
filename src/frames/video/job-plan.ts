// Which frames of a video to make next. A decoder only runs forwards from a keyframe, so frames are made in runs.
import type { Job } from './messages.js';
import { NEARBY, type PreparedFrames } from './prepared-frames.js';

/** How long a run beside the reader is, at rest and when they move on. */
const RUN_AT_REST = 30;
const RUN_IN_MOTION = 120;
/** A reader who goes back is met with one frame in four, from this far behind them. */
const REWIND = { length: 48, gap: 4 };
/** The rest is made in rings round the reader. They are few, because each run starts again from a keyframe. */
const RINGS = [120, 480, Infinity];
/** How many places are sketched with a keyframe: before the rest is made, and where the rest never is. */
const SKETCH_PLACES = { short: 16, long: 300 };
/** Decoding on through this many frames is no slower than starting again. */
const WORTH_DECODING_THROUGH = 60;
/** A moving reader is served well enough by frames that come this far ahead of them. */
const MOST_LEAD = 4;

export interface Reader {
  frame: number;
  /** 1 onwards, -1 back, and 0 at rest. */
  direction: number;
}

function between(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset);
}

function exactJob(prepared: PreparedFrames, candidates: number[]): Job | undefined {
  const frames = candidates.filter((frame) => prepared.needs(frame));
  return frames.length > 0 ? { kind: 'exact', frames } : undefined;
}

function neededNearby(prepared: PreparedFrames, { frame }: Reader): number[] {
  return between(frame - NEARBY, frame + NEARBY).filter((each) => prepared.needs(each));
}

/** Whether the reader has nothing to look at, so that a keyframe is worth making first. */
export function lacksStandIn(prepared: PreparedFrames, { frame }: Reader): boolean {
  return !between(frame - NEARBY, frame + NEARBY).some((each) => prepared.isSettled(each));
}

/** The run that the reader needs most, if they need any. */
export function urgentJob(prepared: PreparedFrames, reader: Reader): Job | undefined {
  const { frame, direction } = reader;
  const needed = neededNearby(prepared, reader);
  if (needed.length === 0) return undefined;
  if (direction < 0) {
    const sparse = between(frame - REWIND.length, frame).filter((each) => each % REWIND.gap === 0);
    const job = exactJob(prepared, sparse);
    if (job) return job;
  }
  const isNeededAhead = needed.some((each) => each >= frame);
  const run = direction > 0 ? RUN_IN_MOTION : RUN_AT_REST;
  return exactJob(prepared, isNeededAhead ? between(frame, frame + run) : between(frame - RUN_AT_REST, frame));
}

/** Whether the frames that a job has left are as good for the reader as any new job would be. */
export function servesReader({ kind, frames }: Job, prepared: PreparedFrames, reader: Reader): boolean {
  const needed = prepared.needs(reader.frame) ? [reader.frame] : neededNearby(prepared, reader);
  if (needed.length === 0) return true;
  const [next] = frames;
  if (kind === 'keyframes') return frames.length === 1 && Math.abs(next - reader.frame) <= RUN_AT_REST;
  const lead = reader.direction === 0 ? 0 : MOST_LEAD;
  const comesSoon = (frame: number): boolean =>
    frame - next <= WORTH_DECODING_THROUGH && frames.some((each) => Math.abs(each - frame) <= lead);
  return needed.some(comesSoon);
}

/** Places that are spread evenly over the video. */
export function sketchPlaces({ count, stride }: PreparedFrames): number[] {
  const places = Math.min(count, stride === Infinity ? SKETCH_PLACES.long : SKETCH_PLACES.short);
  return between(0, places - 1).map((place) => Math.round((place * (count - 1)) / Math.max(1, places - 1)));
}

/** The frames that are kept throughout. A very long video has only its sketch. */
export function keptFrames({ count, stride }: PreparedFrames): number[] {
  return stride === Infinity ? [] : between(0, Math.floor((count - 1) / stride)).map((place) => place * stride);
}

/** The nearest run of the frames that are kept throughout and have not been made. */
export function backgroundJob(prepared: PreparedFrames, readerAt: number): Job | undefined {
  const kept = keptFrames(prepared).filter((frame) => prepared.needs(frame));
  for (const ring of RINGS) {
    const ahead = kept.filter((frame) => frame >= readerAt && frame <= readerAt + ring);
    const behind = kept.filter((frame) => frame < readerAt && frame >= readerAt - ring);
    const job = exactJob(prepared, ahead) ?? exactJob(prepared, behind);
    if (job) return job;
  }
  return undefined;
}
