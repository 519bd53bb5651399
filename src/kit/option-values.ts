// From an option as it was written to its parsed value.
import { MAX_TEXT_BYTES } from '../syntax/limits.js';
import type { Parser } from '../syntax/problems.js';
import { clean } from '../syntax/text.js';
import type { OptionDeclaration } from './option.js';

export interface ParsedOption {
  /** `undefined` when the option is unset or unreadable. */
  value: unknown;
  /** What is wrong with it, or with parts of it. */
  problem?: string;
}

const UNSET: ParsedOption = { value: undefined };
const MOST_PROBLEMS = 5;
const CACHE_SIZE = 500;

/** A page often repeats one value on hundreds of elements, so each parser's results are kept by their text. */
const caches = new WeakMap<Parser<unknown>, Map<string, ParsedOption>>();

function parse(written: string | object, parser: Parser<unknown>): ParsedOption {
  const problems = new Set<string>();
  let value: unknown;
  try {
    // An element or a list in a property is passed as it is.
    const input = typeof written === 'string' ? clean(written) : (written as unknown as string);
    value = parser(input, (problem) => problems.add(problem));
  } catch (error) {
    problems.add((error as Error).message);
  }
  return problems.size === 0 ? { value } : { value, problem: [...problems].slice(0, MOST_PROBLEMS).join('; ') };
}

function parseCached(text: string, parser: Parser<unknown>): ParsedOption {
  let cache = caches.get(parser);
  if (!cache || cache.size > CACHE_SIZE) {
    cache = new Map();
    caches.set(parser, cache);
  }
  const parsed = cache.get(text) ?? parse(text, parser);
  cache.set(text, parsed);
  return parsed;
}

export function parseOption(written: unknown, { parser, bare }: OptionDeclaration): ParsedOption {
  if (written === null || written === undefined || written === false) return UNSET;
  if (written === '' && !bare) return UNSET;
  if (typeof written === 'object') return parse(written, parser);
  const text = written === true ? '' : `${written as string | number}`;
  if (text.length > MAX_TEXT_BYTES) return { value: undefined, problem: 'this is over the limit of 2 MB' };
  return parseCached(text, parser);
}
