import type { Options } from '../../engine/options.js';
import { RANGE_SYNTAX } from '../../engine/ranges.js';
import { parseText } from '../../syntax/values.js';

export const SYNTAX = { ...RANGE_SYNTAX, src: parseText };

export type MarkdownOptions = Options<typeof SYNTAX>;
