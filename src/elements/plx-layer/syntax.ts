import type { Options } from '../../engine/options.js';
import { parseSelector } from '../../engine/queries.js';
import { RANGE_SYNTAX } from '../../engine/ranges.js';
import { parseCheckedEasing, parseEffects, parseFrom, parseStops, parseTo } from '../../motion/validation.js';
import { parseParallaxData } from '../../syntax/parallax-data.js';
import type { Report } from '../../syntax/problems.js';
import { parseGap, parseRepeat, parseStaggerGrid, parseStaggerOrigin } from '../../syntax/timing.js';
import { parseFlag, parseNumber, parseSize, parseTime } from '../../syntax/values.js';

export const SYNTAX = {
  ...RANGE_SYNTAX,
  from: parseFrom,
  to: parseTo,
  keyframes: parseStops,
  effect: parseEffects,
  speed: parseNumber,
  speedX: parseNumber,
  maxShift: parseSize,
  cover: parseFlag,
  easing: parseCheckedEasing,
  duration: parseTime,
  delay: parseTime,
  repeat: parseRepeat,
  yoyo: parseFlag,
  playOnce: parseFlag,
  freeze: parseFlag,
  target: parseSelector,
  stagger: parseGap,
  staggerTotal: parseGap,
  staggerFrom: parseStaggerOrigin,
  staggerGrid: parseStaggerGrid,
  parallaxData: (data: string, report: Report) =>
    parseParallaxData(data, report).map(
      ([marks, hasEnd, keyframes, name]) => [marks, hasEnd, parseStops(keyframes, report), name] as const,
    ),
};

export type LayerOptions = Options<typeof SYNTAX>;
