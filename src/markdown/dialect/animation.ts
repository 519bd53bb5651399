// An animation runs from `[animation: texts]` through `[animation: images]` and `[animation: script]` to
// `[animation: end]`. One with no texts, or no images, may leave that marker out.
import type { StateBlock } from 'markdown-it';
import { suggestion } from '../../syntax/problems.js';
import { takeTexts } from './animation-texts.js';
import { FenceTracker, readMarkerName } from './fences.js';
import { canStartBlock, envOf, excerptBetween, storyLineAt, textAt, type BlockRule } from './lines.js';
import { takeEnclosing, takeLines, type AnimationParts } from './tokens.js';

const PART_NAMES = ['texts', 'images', 'script'] as const;
const MARKER_NAMES = [...PART_NAMES, 'end'];
const NOT_CLOSED = 'this animation is not closed. Its markers are texts, images, script and end, in that order';

type PartName = (typeof PART_NAMES)[number];

interface Marker {
  name: string;
  index: number;
}

interface Scan {
  /** The index of the first line after the animation. */
  end: number;
  /** A broken animation has none. */
  parts?: AnimationParts;
}

function markerAt(state: StateBlock, index: number): Marker | undefined {
  const name = readMarkerName(textAt(state, index));
  return name === undefined ? undefined : { name, index };
}

/** If no marker follows but one inside a fence, `openFence` is the index on which that fence opens. */
function findNextMarker(state: StateBlock, marker: Marker, end: number): { next?: Marker; openFence?: number } {
  const fences = new FenceTracker(marker.name === 'texts');
  let lastUnfenced = marker.index;
  let openFence: number | undefined;
  for (let index = marker.index + 1; index < end; index++) {
    const isFenced = fences.advance(textAt(state, index));
    const next = markerAt(state, index);
    if (!isFenced) lastUnfenced = index;
    if (next && !isFenced) return { next };
    if (next) openFence ??= lastUnfenced;
  }
  return { openFence };
}

function isPartName(name: string): name is PartName {
  return PART_NAMES.some((partName) => partName === name);
}

function isOutOfOrder(name: PartName, parts: Partial<AnimationParts>): boolean {
  const thisAndLater = PART_NAMES.slice(PART_NAMES.indexOf(name));
  return thisAndLater.some((partName) => partName in parts);
}

/** Goes from marker to marker, and collects the text under each. */
function scanAnimation(state: StateBlock, opening: Marker, end: number): Scan {
  const { log } = envOf(state);
  const openingLine = storyLineAt(state, opening.index);
  const parts: Partial<AnimationParts> = {};

  let marker = opening;
  while (marker.name !== 'end') {
    const { name, index } = marker;
    const { next, openFence } = findNextMarker(state, marker, end);
    if (openFence) {
      log.error(storyLineAt(state, openFence), 'this fence is not closed. Add a line with only ``` after its text');
      return { end };
    }
    if (!isPartName(name)) {
      log.error(storyLineAt(state, index), `there is no marker [animation: ${name}]${suggestion(name, MARKER_NAMES)}`);
    } else if (isOutOfOrder(name, parts)) {
      // This marker is left to open the next animation.
      log.error(openingLine, NOT_CLOSED);
      return { end: index };
    } else if (next) {
      parts[name] = excerptBetween(state, index, next.index);
    } else {
      log.error(openingLine, NOT_CLOSED);
    }
    if (!next) return { end: index + 1 };
    marker = next;
  }

  const { script } = parts;
  if (!script) log.error(openingLine, 'this animation has no [animation: script]');
  return { end: marker.index + 1, parts: script && { ...parts, script } };
}

export const animationRule: BlockRule = (state, start, end, isTrial) => {
  const opening = markerAt(state, start);
  if (!opening || !canStartBlock(state, start) || envOf(state).place === 'card') return false;
  if (isTrial) return true;

  const { parts, end: after } = scanAnimation(state, opening, end);
  if (parts) takeEnclosing(state, start, after, { type: 'animation', parts }, () => takeTexts(state, parts.texts));
  else takeLines(state, start, after, { type: 'broken' });
  return true;
};
