// How large to decode a frame, and how many such frames fit in memory.
import { BYTES_PER_PIXEL } from './bitmaps.js';
import { memoryShare } from './memory-budget.js';
import { roundUpToEighths } from './scaled-jpeg.js';
import type { FrameSource, Size } from './source.js';

/** Where scaling costs main-thread time, it is only done for a box below this share of the picture's width. */
const WORTH_SCALING = 0.6;
/** The frame on screen, the next one and one being decoded must always fit, with a little to spare for rounding. */
const FEWEST_FRAMES = 3.25;

/** The width to decode at, for a picture that has to be scaled by `neededScale` to fill its box. */
export function chooseWidth(source: FrameSource, natural: Size, neededScale: number): number {
  const scale = Math.min(worthwhileScale(source, neededScale), affordableScale(natural, source.framesHeld));
  return Math.ceil(natural.width * scale) || 1;
}

/** The largest scale, up to 1, at which the fewest frames fit in memory beside those that the source holds. */
export function affordableScale(natural: Size, framesHeld = 0): number {
  const leastBytes = (FEWEST_FRAMES + framesHeld) * BYTES_PER_PIXEL * natural.width * natural.height;
  return Math.min(1, Math.sqrt(memoryShare() / leastBytes));
}

function worthwhileScale(source: FrameSource, neededScale: number): number {
  if (source.scalesFreely) return roundUpToEighths(neededScale);
  return neededScale < WORTH_SCALING ? neededScale : 1;
}

/** How many frames of this width fit in the sequence's share of memory, beside the one on screen. */
export function spareCapacity(source: FrameSource, natural: Size, width: number): number {
  const freeBytes = memoryShare() - (source.bytes ?? 0);
  return Math.floor((freeBytes * natural.width) / (BYTES_PER_PIXEL * width * width * natural.height)) - 1;
}
