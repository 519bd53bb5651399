// Which frames to decode next, and which decoded ones to give up.
import { framesToHold, nearest } from './frame-order.js';
import type { Playhead } from './playhead.js';
import type { FrameSource } from './source.js';

/** A move is one change of the playhead. Decoding aims this many further ahead than it takes to finish. */
const SAFETY_MOVES = 2;

/** Where the reader is in a sequence, and what there is room for. */
export interface Situation {
  /** In frames, not rounded. */
  position: number;
  playhead: Playhead;
  /** How many frames fit in memory, beside the one on screen. */
  capacity: number;
  showsStills: boolean;
}

export interface DecodePlan {
  /** The frames worth having, most useful first. */
  frames: number[];
  /** Those of them that are worth starting to decode now. */
  due: number[];
  /** How many frames may be decoded at once. */
  lanes: number;
  /** How many decoded frames may be held. */
  slots: number;
}

export function planDecoding(source: FrameSource, situation: Situation): DecodePlan {
  const { position, playhead, capacity, showsStills } = situation;
  const lanes = Math.min(source.lanes, Math.max(1, Math.floor(capacity / 2)));
  const slots = Math.min(showsStills ? 1 : source.ahead, Math.max(1, capacity - lanes));
  const canAimAhead = lanes > 1 && playhead.velocity !== 0;
  const ideal = canAimAhead
    ? framesAhead(situation, source.count, lanes)
    : framesToHold(position, Math.sign(playhead.velocity), source.count, slots);
  const frames = ideal.map((frame, rank) => (rank === 0 ? nearestAvailable(source, frame) : frame));
  // A video decodes in runs, and starting one is costly, so it waits until the frames in hand are half used.
  const due = source.lanes > 1 ? frames : frames.slice(0, Math.ceil(slots / 2));
  return { frames, due, lanes, slots };
}

/** Aims past the latency of decoding, and spreads evenly as many frames as there is time for. */
function framesAhead({ position, playhead }: Situation, count: number, lanes: number): number[] {
  const { velocity, latency } = playhead;
  const aim = position + velocity * (latency + SAFETY_MOVES);
  const spacing = velocity * Math.max(1, latency / lanes);
  return framesToHold(aim, spacing, count, lanes);
}

/** Until a frame's file arrives, the nearest one that has arrived stands in for it. */
function nearestAvailable(source: FrameSource, frame: number): number {
  if (source.has(frame)) return frame;
  const available = [...Array(source.count).keys()].filter((each) => source.has(each));
  return nearest(frame, available) ?? frame;
}

/** The held frames that the plan has no slot for. What is planned stays, and so does what lies on the way there. */
export function surplusFrames(plan: DecodePlan, held: number[], wanted: number): number[] {
  const [aim] = plan.frames;
  const isOnTheWay = (frame: number): boolean => frame >= Math.min(wanted, aim) && frame <= Math.max(wanted, aim);
  const isUseful = (frame: number): boolean => plan.frames.includes(frame) || isOnTheWay(frame);
  const nearestFirst = [...held].sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
  const useful = nearestFirst.filter(isUseful);
  const others = nearestFirst.filter((frame) => !isUseful(frame));
  return [...useful, ...others].slice(plan.slots);
}
