import { MAX_TEXT_BYTES } from '../syntax/limits.js';
import { fail, readEach, type Parser } from '../syntax/problems.js';
import { clean, kebabCase } from '../syntax/text.js';
import { parseFlag } from '../syntax/values.js';
import { warn } from './engine.js';

/** Each option's parser, by its property name. */
export type Syntax = Record<string, Parser<unknown>>;

/** An element's options as typed values. One that is unset or unreadable is `undefined`. */
export type Options<Table extends Syntax> = { [Name in keyof Table]?: ReturnType<Table[Name]> } & {
  element: Element;
  /** Words a warning about one option. */
  warn(name: keyof Table & string, problem: string): void;
};

type Parsed = [value: unknown, problems: string];

/** Options for which a bare attribute means something. Frameworks bind an empty string to the others when they have no value. */
const TAKES_BARE = /^(smooth|progressVar|stagger|repeat|crossorigin)$/;
const CACHE_SIZE = 500;
const cache = new Map<unknown, Map<unknown, Parsed>>();

function parse(raw: unknown, parser: Parser<unknown>): Parsed {
  const problems = new Set<string>();
  const report = (problem: string): unknown => problems.add(problem);
  const read = (): unknown[] => {
    // An element or a list in a property is passed as it is.
    const text = typeof raw === 'object' ? (raw as unknown as string) : raw === true ? '' : `${raw as string}`;
    if (text.length > MAX_TEXT_BYTES) fail('this is over the limit of 2 MB');
    return [parser(typeof text === 'string' ? clean(text) : text, report)];
  };
  return [readEach([raw], read, report)[0], [...problems].slice(0, 5).join('; ')];
}

export function createOptions<Table extends Syntax>(element: Element, source: object): Options<Table> {
  return {
    element,
    warn: (name, problem) => warn(element, problem, kebabCase(name), (source as Record<string, unknown>)[name]),
  } as Options<Table>;
}

/** Parses one option into `options`. Equal text is parsed once. */
export function setOption(options: Options<Syntax>, name: string, raw: unknown, parser: Parser<unknown>): void {
  options[name] = undefined;
  if (raw == null || raw === false || (raw === '' && parser !== parseFlag && !TAKES_BARE.test(name))) return;
  const known = cache.get(parser) ?? new Map<unknown, Parsed>();
  const parsed = known.get(raw) ?? parse(raw, parser);
  if (known.size > CACHE_SIZE) known.clear();
  if (typeof raw !== 'object') cache.set(parser, known.set(raw, parsed));
  options[name] = parsed[0];
  if (parsed[1]) options.warn(name, parsed[1]);
}
