import type { Options } from '../../engine/options.js';
import { COMMON_SYNTAX } from '../../engine/ranges.js';
import { oneOf, parseCount, parseFlag, parseOffset, parseTime } from '../../syntax/values.js';
import { PIN_SYNTAX } from '../base/pinning.js';

export const SYNTAX = {
  ...COMMON_SYNTAX,
  ...PIN_SYNTAX,
  offset: parseOffset,
  layout: oneOf('stage-right', 'stage-left', 'overlay', 'horizontal'),
  snap: parseFlag,
  keys: parseFlag,
  deepLinks: parseFlag,
  input: oneOf('scroll', 'wheel'),
  notches: parseCount,
  decay: parseTime,
};

export type StoryOptions = Options<typeof SYNTAX>;
