import type { Options } from '../../engine/options.js';
import { RANGE_SYNTAX } from '../../engine/ranges.js';
import { parseFlag, parseText } from '../../syntax/values.js';

export const SYNTAX = { ...RANGE_SYNTAX, src: parseText, autoplay: parseFlag, loop: parseFlag, label: parseText };

export type SceneOptions = Options<typeof SYNTAX>;
