import type { Options } from '../../engine/options.js';
import { RANGE_SYNTAX } from '../../engine/ranges.js';
import { checkCss, parseCheckedEasing } from '../../motion/validation.js';
import { parseFrameSnap, parseUrlList } from '../../syntax/frame-urls.js';
import { expected } from '../../syntax/problems.js';
import { oneOf, parseBytes, parseCount, parseFlag, parseKeyword, parsePair, parseWhole } from '../../syntax/values.js';
import { PIN_SYNTAX } from '../base/pinning.js';

export const SYNTAX = {
  ...RANGE_SYNTAX,
  ...PIN_SYNTAX,
  src: parseUrlList,
  srcPortrait: parseUrlList,
  frames: parseCount,
  first: parseWhole,
  pad: parseWhole,
  sprite: parsePair,
  unpinned: parseFlag,
  fit: oneOf('cover', 'contain', 'fill', 'none', 'scale-down'),
  position: (text: string) => checkCss('object-position', text),
  preload: oneOf('auto', 'all', 'near'),
  memory: parseBytes,
  easing: parseCheckedEasing,
  snap: parseFrameSnap,
  crossorigin: (text: string) => parseKeyword(text || 'anonymous', ['anonymous', 'use-credentials']),
  // An image gives back only a policy that the browser knows.
  referrerpolicy: (referrerPolicy: string) =>
    (Object.assign(new Image(), { referrerPolicy }).referrerPolicy as ReferrerPolicy) ||
    expected('a policy such as no-referrer'),
};

export type SequenceOptions = Options<typeof SYNTAX>;
