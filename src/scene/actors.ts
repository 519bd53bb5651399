import { expected, fail, quote, suggestion, type Report } from '../syntax/problems.js';
import { readCall, readPairs, splitOutside, unquote } from './lexing.js';
import { readNumber, readPlaceOnStage } from './params.js';
import type { Place, SceneActor, SceneMeta } from './types.js';

/** A `def` or a `seq`: lines with `${name}` still in them. */
export interface Template {
  params: string[];
  body: string[];
}

export type Expand = (text: string, values: Map<string, string>) => string;

export const ACTOR_TYPES = ['text', 'box', 'sprite', 'figure', 'caption'];

const MODIFIERS = ['scale', 'rotate', 'opacity', 'size', 'z', 'color'];
/** How far down the scene a caption's centre is. */
const CAPTION_HEIGHTS = { top: 0.12, center: 0.5, centre: 0.5, bottom: 0.88 };
const SHAPE = 'an actor such as: actor kim = figure() at (120, 90)';

/** A value that is put inside a string loses its own quotes, and elsewhere keeps them, so that its commas stay in it. */
export function fillTemplate(line: string, values: Map<string, string>, expand: Expand): string {
  const bare = new Map([...values].map(([name, value]) => [name, unquote(value)]));
  return line
    .split('"')
    .map((piece, i) => expand(piece, i % 2 ? bare : values))
    .join('"');
}

const argumentsOf = (inside: string): string[] => (inside.trim() ? splitOutside(inside, /,/) : []);

function resolveType(name: string, inside: string, defs: Map<string, Template>, expand: Expand): [string, string[]] {
  const given = argumentsOf(inside);
  const def = defs.get(name);
  if (ACTOR_TYPES.includes(name) || (!def && ACTOR_TYPES.includes(name.toLowerCase()))) {
    // Text with no quotes keeps its commas.
    return [name.toLowerCase(), /^(text|caption)$/i.test(name) && !inside.includes('"') ? [inside.trim()] : given];
  }
  if (!def)
    fail(
      `there is no actor type or def ${quote(name)}${suggestion(name, [...ACTOR_TYPES, ...[...defs.keys()].slice(0, 200)])}`,
    );
  const values = new Map(def.params.map((param, i) => [param, given[i] ?? '']));
  const [type, filled] = readCall(fillTemplate(def.body[0], values, expand))!;
  return resolveType(type, filled, new Map(), expand);
}

function readPosition(text: string, type: string, meta: SceneMeta): [Place, rest: string] {
  const [, inside, rest] = readCall(text) ?? [];
  if (inside !== undefined && /^at\W/i.test(text)) return [readPlaceOnStage(`(${inside})`, meta), rest!];
  const [all, anchor] = /^at\s+(top|center|centre|bottom)\b/i.exec(text) ?? [];
  if (type !== 'caption')
    expected(all ? 'a point after "at": only a caption can be at the top, center or bottom' : SHAPE);
  if (!all) expected('a caption such as: actor title = caption("Hello") at top');
  return [[meta.width / 2, meta.height * CAPTION_HEIGHTS[anchor.toLowerCase() as 'top']], text.slice(all.length)];
}

/** Reads what follows `actor NAME =`. */
export function readActor(
  text: string,
  meta: SceneMeta,
  defs: Map<string, Template>,
  expand: Expand,
  report: Report,
): Omit<SceneActor, 'line'> {
  const [name, inside, rest] = readCall(text) ?? expected(SHAPE);
  const [type, args] = resolveType(name, inside, defs, expand);
  const [[x, y], modifiers] = readPosition(rest, type, meta);
  const actor = { type: type as SceneActor['type'], args: args.map(unquote), x, y, scale: 1, rotate: 0, opacity: 1 };
  for (const [written, value = ''] of readPairs(modifiers.replace(/(^|\s)with\s/i, ' '))) {
    const key = written.toLowerCase();
    try {
      if (!MODIFIERS.includes(key)) expected(`one of ${MODIFIERS.join(', ')}${suggestion(key, MODIFIERS)}`);
      Object.assign(actor, { [key]: key === 'color' ? unquote(value) : readNumber(value) });
    } catch (error) {
      report(`${quote(written)}: ${(error as Error).message}`);
    }
  }
  return actor;
}
