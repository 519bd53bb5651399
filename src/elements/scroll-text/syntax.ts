import type { Options } from '../../engine/options.js';
import { RANGE_SYNTAX } from '../../engine/ranges.js';
import { checkCss } from '../../motion/validation.js';
import { expected } from '../../syntax/problems.js';
import { oneOf, quantity } from '../../syntax/values.js';

function parseOpacity(text: string): number {
  const [value, unit] = quantity(text);
  const opacity = unit === '%' ? value / 100 : unit ? NaN : value;
  return opacity >= 0 && opacity <= 1 ? opacity : expected('a number from 0 to 1');
}

export const SYNTAX = {
  ...RANGE_SYNTAX,
  by: oneOf('word', 'char', 'line'),
  dim: parseOpacity,
  color: (text: string) => checkCss('color', text),
};

export type TextOptions = Options<typeof SYNTAX>;
