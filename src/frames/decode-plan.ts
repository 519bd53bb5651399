// Which frames to decode next, and which decoded ones to give up.
import { framesToHold, framesWithin } from './frame-order.js';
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
  /** How many frames the author wants kept on each side. */
  keepAhead?: number;
  keepBehind?: number;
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
  /** The frames that the author wants kept, as far as there is room. */
  kept?: number[];
}

export function planDecoding(source: FrameSource, situation: Situation): DecodePlan {
  const { keepAhead, keepBehind, showsStills } = situation;
  const plan = planUsual(source, situation);
  const hasWishes = keepAhead !== undefined || keepBehind !== undefined;
  return hasWishes && !showsStills ? planKeeping(source, situation, plan) : plan;
}

/** Holds what the author has asked for. In motion, the frames that the usual plan aims at still come first. */
function planKeeping(source: FrameSource, situation: Situation, usual: DecodePlan): DecodePlan {
  const { position, playhead, capacity, keepAhead, keepBehind } = situation;
  const { lanes } = usual;
  const { direction, velocity } = playhead;
  const usualReach = Math.floor(source.ahead / 2);
  const ahead = Math.min(keepAhead ?? usualReach, source.count);
  const behind = Math.min(keepBehind ?? usualReach, source.count);
  const slots = Math.max(lanes, Math.min(1 + ahead + behind, capacity - lanes));
  const aimed = usual.frames.slice(0, velocity === 0 ? 1 : lanes);
  const within = framesWithin(Math.round(position), direction, { ahead, behind }, source.count);
  const frames = [...new Set([...aimed, ...within])].slice(0, slots);
  // In motion, a frame short of the aim would be passed before it was decoded.
  const [aim] = aimed;
  const due = velocity === 0 ? frames : frames.filter((frame) => (frame - aim) * direction >= 0);
  return { frames, due, lanes, slots, kept: within.slice(0, slots) };
}

function planUsual(source: FrameSource, situation: Situation): DecodePlan {
  const { position, playhead, capacity, showsStills } = situation;
  const lanes = Math.min(source.lanes, Math.max(1, Math.floor(capacity / 2)));
  const slots = Math.min(showsStills ? 1 : source.ahead, Math.max(1, capacity - lanes));
  const canAimAhead = lanes > 1 && playhead.velocity !== 0;
  const ideal = canAimAhead
    ? framesAhead(situation, source.count, lanes)
    : framesToHold(position, Math.sign(playhead.velocity), source.count, slots);
  const frames = ideal.map((frame, rank) => (rank === 0 ? nearestAvailable(source, frame) : frame));
  // With one lane, a frame that is being decoded holds up the wanted one, so only the nearer half is started.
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
  for (let distance = 0; distance < source.count; distance++) {
    if (frame - distance >= 0 && source.has(frame - distance)) return frame - distance;
    if (frame + distance < source.count && source.has(frame + distance)) return frame + distance;
  }
  return frame;
}

/** The held frames that the plan has no slot for. What is planned stays, and so does what lies on the way there. */
export function surplusFrames(plan: DecodePlan, held: number[], wanted: number): number[] {
  const [aim] = plan.frames;
  const isOnTheWay = (frame: number): boolean => frame >= Math.min(wanted, aim) && frame <= Math.max(wanted, aim);
  const planned = new Set(plan.frames);
  const isUseful = (frame: number): boolean => planned.has(frame) || isOnTheWay(frame);
  const nearestFirst = [...held].sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
  const useful = nearestFirst.filter(isUseful);
  const others = nearestFirst.filter((frame) => !isUseful(frame));
  return [...useful, ...others].slice(plan.slots);
}
