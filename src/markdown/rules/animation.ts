import { suggestion } from '../../syntax/problems.js';
import { envOf, findLine, isOurs, lineOf, take, type BlockRule } from './lines.js';

/** The lines under one marker, and the number of the first. */
export type Part = [lines: string[], first: number];

const MARKERS = ['texts', 'images', 'script', 'end'];

const markerOf = (text: string): string | undefined =>
  /^\[\s*animation\s*:([^\]]*)\]$/i.exec(text)?.[1].trim().toLowerCase();

/** From `[animation: texts]` to `[animation: end]`. A block with no texts, or no images, may leave that marker out. */
export const animationRule: BlockRule = (state, start, end, isTrial) => {
  if (markerOf(lineOf(state, start)) === undefined || !isOurs(state, start)) return false;
  if (isTrial) return true;
  const { log } = envOf(state);
  const parts: Record<string, Part> = {};
  let line = start;
  for (let previous = -1; ;) {
    const marker = markerOf(lineOf(state, line))!;
    const place = MARKERS.indexOf(marker);
    if (marker === 'end') break;
    const next = findLine(state, line + 1, end, (text) => markerOf(text) !== undefined);
    if (place < 0) log.error(line + 1, `there is no marker [animation: ${marker}]${suggestion(marker, MARKERS)}`);
    else if (place <= previous || next < 0) {
      log.error(
        start + 1,
        'this animation is not closed. Its markers are texts, images, script and end, in that order',
      );
      return take(state, 'skipped', start, place <= previous ? line : line + 1);
    } else parts[marker] = [state.getLines(line + 1, next, 0, false).split('\n'), line + 2];
    if (next < 0) return take(state, 'skipped', start, line + 1);
    [previous, line] = [Math.max(previous, place), next];
  }
  if (!parts.script) log.error(start + 1, 'this animation has no [animation: script]');
  return take(state, parts.script ? 'animation' : 'skipped', start, line + 1, parts);
};
