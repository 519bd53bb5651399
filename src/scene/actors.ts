// An actor's declaration, such as `figure() at (120, 90) scale 0.8`.
import { expected, fail, quote, suggestion, type Report } from '../syntax/problems.js';
import { namesToSuggest, type ScriptContext, type Template } from './context.js';
import { readCall, readSettings, splitAtTopLevel, unquote, type Call, type Setting } from './lexer.js';
import type { Point } from './point.js';
import { ACTOR_TYPES, type ActorType, type SceneActor, type SceneMeta } from './types.js';
import { readNumber, readPointInScene } from './values.js';

type Modifiers = Partial<Pick<SceneActor, (typeof MODIFIERS)[number]>>;

const MODIFIERS = ['scale', 'rotate', 'opacity', 'size', 'z', 'color'] as const;
const ACTOR_EXAMPLE = 'an actor such as: actor kim = figure() at (120, 90)';
const CAPTION_POSITION = /^at\s+(?<anchor>top|center|centre|bottom)\b(?<rest>.*)/is;

/** How far down the scene a caption's centre is. */
const CAPTION_HEIGHTS: Record<string, number> = { top: 0.12, center: 0.5, centre: 0.5, bottom: 0.88 };

export function findActorType(name: string): ActorType | undefined {
  const lowerCaseName = name.toLowerCase();
  return ACTOR_TYPES.find((type) => type === lowerCaseName);
}

function splitArguments(inside: string): string[] {
  return inside.trim() ? splitAtTopLevel(inside, /,/) : [];
}

function readActorArguments(type: ActorType, inside: string): string[] {
  const isText = type === 'text' || type === 'caption';
  // Text with no quotes keeps its commas.
  if (isText && !inside.includes('"')) return [inside.trim()];
  return splitArguments(inside).map(unquote);
}

/** A def cannot replace a built-in type, but one called `Box` comes before reading that name as `box`. */
function findDef(name: string, { defs }: ScriptContext): Template | undefined {
  return findActorType(name) === name ? undefined : defs.get(name);
}

/** The call that a def stands for. Any other call is returned as it is. */
function expandDef(call: Call, context: ScriptContext): Call {
  const def = findDef(call.name, context);
  if (!def) return call;
  const args = splitArguments(call.inside);
  const values = new Map(def.parameters.map((name, index) => [name, args.at(index) ?? '']));
  const [onlyLine] = def.lines;
  return readCall(context.expander.expandArguments(onlyLine, values)) ?? expected(ACTOR_EXAMPLE);
}

function readActorType(name: string, { defs }: ScriptContext): ActorType {
  const type = findActorType(name);
  if (type) return type;
  const hint = suggestion(name, [...ACTOR_TYPES, ...namesToSuggest(defs.keys())]);
  fail(`there is no actor type or def ${quote(name)}${hint}`);
}

/** Reads `at (x, y)`, or a caption's `at top`, from the start of the text. */
function readPosition(text: string, type: ActorType, meta: SceneMeta): { point: Point; rest: string } {
  const call = readCall(text);
  if (call?.name.toLowerCase() === 'at') return { point: readPointInScene(`(${call.inside})`, meta), rest: call.rest };

  const anchored = CAPTION_POSITION.exec(text)?.groups;
  if (type !== 'caption') {
    expected(anchored ? 'a point after "at": only a caption can be at the top, center or bottom' : ACTOR_EXAMPLE);
  }
  if (!anchored) expected('a caption such as: actor title = caption("Hello") at top');
  const y = meta.height * CAPTION_HEIGHTS[anchored.anchor.toLowerCase()];
  return { point: { x: meta.width / 2, y }, rest: anchored.rest };
}

function readModifier({ name, value = '' }: Setting): Modifiers {
  const key = name.toLowerCase();
  const modifier = MODIFIERS.find((each) => each === key);
  if (!modifier) expected(`one of ${MODIFIERS.join(', ')}${suggestion(key, MODIFIERS)}`);
  return modifier === 'color' ? { color: unquote(value) } : { [modifier]: readNumber(value) };
}

/** Reads `scale 0.8 z 2` or `with scale=0.8, z=2`. A modifier that cannot be read is reported and left out. */
function readModifiers(text: string, report: Report): Modifiers {
  const modifiers: Modifiers = {};
  for (const setting of readSettings(text.replace(/(^|\s)with\s/i, ' '))) {
    try {
      Object.assign(modifiers, readModifier(setting));
    } catch (error) {
      report(`${quote(setting.name)}: ${(error as Error).message}`);
    }
  }
  return modifiers;
}

/** Reads what follows `actor NAME =`. */
export function readActor(text: string, context: ScriptContext): Omit<SceneActor, 'line'> {
  const call = readCall(text) ?? expected(ACTOR_EXAMPLE);
  const { name, inside } = expandDef(call, context);
  const type = readActorType(name, context);
  const args = readActorArguments(type, inside);
  const { point, rest } = readPosition(call.rest, type, context.scene.meta);
  return { type, args, ...point, scale: 1, rotate: 0, opacity: 1, ...readModifiers(rest, context.report) };
}
