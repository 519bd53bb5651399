import type { Options } from '../../engine/options.js';
import { RANGE_SYNTAX } from '../../engine/ranges.js';
import { readCountedText } from '../../syntax/counted-text.js';
import { expected } from '../../syntax/problems.js';
import { parseTime } from '../../syntax/values.js';
import { parseLocale } from '../base/language.js';

/** Read as English, so that `1.234` from a framework's number is what it was. `0,5` proves its own mark. */
function parseAmount(text: string): number {
  return (/\p{L}/u.test(text) ? undefined : readCountedText(text, 'en')?.value) ?? expected('a number such as 1200');
}

export const SYNTAX = {
  ...RANGE_SYNTAX,
  from: parseAmount,
  to: parseAmount,
  locale: parseLocale,
  duration: parseTime,
};

export type CounterOptions = Options<typeof SYNTAX>;
