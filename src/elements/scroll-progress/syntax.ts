import type { Options } from '../../engine/options.js';
import { parseSelector } from '../../engine/queries.js';
import { RANGE_SYNTAX } from '../../engine/ranges.js';
import { oneOf, parseText } from '../../syntax/values.js';

/** A bare word may be an id, as on a `<label>`. */
function parseTarget(text: string): string {
  if (typeof text === 'object' || !/^[\w-]+$/.test(text)) return parseSelector(text);
  return `#${CSS.escape(text)},${CSS.escape(text)}`;
}

export const SYNTAX = { ...RANGE_SYNTAX, type: oneOf('bar', 'ring', 'dots'), for: parseTarget, label: parseText };

export type ProgressOptions = Options<typeof SYNTAX>;
