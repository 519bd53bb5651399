import type { Options } from '../../engine/options.js';
import { RANGE_SYNTAX } from '../../engine/ranges.js';
import { oneOf, parseText } from '../../syntax/values.js';

export const SYNTAX = { ...RANGE_SYNTAX, orientation: oneOf('horizontal', 'vertical'), label: parseText };

export type CompareOptions = Options<typeof SYNTAX>;
