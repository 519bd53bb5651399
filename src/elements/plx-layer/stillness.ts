// When a layer does not move, and what it does instead so that all of its content can be read.
import { engine } from '../../engine/engine.js';
import type { Range } from '../../engine/subject.js';
import { loops } from '../../kit/loops.js';
import { shouldStayStill } from '../../kit/page.js';
import {
  endsInvisible,
  fadesInFromOwnStyle,
  holdsBack,
  lastSeenOffset,
  revealingStyles,
} from '../../motion/concealment.js';
import { createKey } from '../../motion/keys.js';
import type { Timing, Track } from '../../motion/playback.js';
import type { Key } from '../../syntax/declarations.js';
import { lengthOf } from '../../utilities/span.js';
import type { LayerOwner } from './layer-owner.js';
import { findWindow, isParked, keepScrollable, mayBeStrip } from './strip.js';

/** What moves by itself for longer than this must be pausable, by WCAG 2.2.2. */
const LONGEST_UNPAUSABLE_MS = 5000;

const COLOUR_PROPERTY = /^(back.*(color|ground|filter)|box-shadow|color)$/;
const SHIFT = /^([xy]|translate|transform)$/;
const OPAQUE = [createKey('opacity', '1', 0), createKey('opacity', '1', 1)];

export function isLoop(timing: Timing | undefined): boolean {
  return timing !== undefined && timing.iterations > 1 && timing.iterations * timing.duration > LONGEST_UNPAUSABLE_MS;
}

/** A react-plx list starts at 0 at the earliest, wherever its layer stands. Only a short page keeps it from playing. */
function canPlayList({ options }: LayerOwner, { span, scroller }: Range): boolean {
  return options.parallaxData !== undefined && (span.end <= scroller.max || scroller.max >= scroller.viewport);
}

/** `keys` are all that the layer animates. */
export function isStill(owner: LayerOwner, range: Range, { timing }: Track, keys: Key[]): boolean {
  // A loop that was paused at the wrong moment would hide its content for good.
  if (isLoop(timing) && loops.arePaused && holdsBack(keys)) return true;
  const isAtRisk = range.isOutOfReach === true && !canPlayList(owner, range);
  return shouldStayStill(range, { isTimed: timing !== undefined, holdsBack: isAtRisk && holdsBack(keys) });
}

/** The window of a strip, unless the reader's own scrolling takes them sideways through it. */
function findCuttingWindow(owner: LayerOwner, { scroller }: Range, keys: Key[]): Element | undefined {
  if (!mayBeStrip(owner, keys) || engine.surroundingsOf(owner.element).track) return undefined;
  const frame = findWindow(owner.element);
  return scroller.isSideways && frame === scroller.element ? undefined : frame;
}

/** A layer that stays still only animates what keeps text legible against its background, or brings it into view. */
export function keepStill(owner: LayerOwner, range: Range, tracks: Track[], keys: Key[]): void {
  const frame = findCuttingWindow(owner, range, keys);
  const mustJump = frame !== undefined && isParked(owner.element, frame);
  if (frame && !mustJump) keepScrollable(owner.element, frame, keys);
  for (const track of tracks) {
    const opaque = fadesInFromOwnStyle(track.keys) ? OPAQUE : [];
    const shifts = mustJump ? track.keys.filter(({ name }) => SHIFT.test(name)) : [];
    if (shifts.length > 0) track.easing = 'steps(2, jump-none)';
    track.keys = [...track.keys.filter(isColour), ...opaque, ...shifts];
  }
}

/** Keys that show a still layer whose list would have brought it in. */
export function revealingKeys(keys: Key[]): Key[] {
  return Object.entries(revealingStyles(keys)).flatMap(([name, value]) =>
    [0, 1].map((offset) => ({ ...createKey(name, value, offset), hidesOwnValue: true })),
  );
}

function isColour({ name, value }: Key): boolean {
  const hidesText = name === 'color' && value === 'transparent';
  return COLOUR_PROPERTY.test(name) && !hidesText;
}

/**
 * For a range that the end of the page cuts short. Playing all of it in what is left would fade out the last lines of
 * the page as they come in, so the page ends where they are last seen in full.
 */
export function stopShortOfFadeOut({ element, options }: LayerOwner, track: Track, { scroller, span }: Range): void {
  const isMeantToEnd = options.end !== undefined || options.trigger !== undefined || options.endTrigger !== undefined;
  if (isMeantToEnd || !endsInvisible(track.keys) || engine.surroundingsOf(element).stageHost) return;
  if (span.start <= 0 || span.start >= scroller.max) return;
  const offset = lastSeenOffset(track.keys);
  // A layer that only fades out keeps the pace that it would have on a longer page.
  const length = offset > 0 ? Math.min(lengthOf(track.span) / offset, lengthOf(span)) : lengthOf(span);
  track.span = { start: span.start, end: span.start + length };
}
