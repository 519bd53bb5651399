// An animation runs from `[animation: texts]` through `[animation: images]` and `[animation: script]` to
// `[animation: end]`. One with no texts, or no images, may leave that marker out.
import type { StateBlock } from 'markdown-it';
import { suggestion } from '../../syntax/problems.js';
import { canStartBlock, envOf, excerptBetween, findLine, storyLineAt, textAt, type BlockRule } from './lines.js';
import { takeLines, type AnimationParts } from './tokens.js';

const MARKER = /^\[\s*animation\s*:(?<name>[^\]]*)\]$/i;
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
  const name = MARKER.exec(textAt(state, index))?.groups?.name;
  return name === undefined ? undefined : { name: name.trim().toLowerCase(), index };
}

function findNextMarker(state: StateBlock, marker: Marker, end: number): Marker | undefined {
  const index = findLine(state, marker.index + 1, end, (text) => MARKER.test(text));
  return index === undefined ? undefined : markerAt(state, index);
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
    const next = findNextMarker(state, marker, end);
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
  if (!opening || !canStartBlock(state, start)) return false;
  if (isTrial) return true;

  const scan = scanAnimation(state, opening, end);
  takeLines(state, start, scan.end, scan.parts ? { type: 'animation', parts: scan.parts } : { type: 'broken' });
  return true;
};
