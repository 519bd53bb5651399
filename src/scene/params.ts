// The parameters that each action takes, and how each is read.
import { MAX_SCENE_EVENTS } from '../syntax/limits.js';
import { expected, fail, quote, suggestion, type Report } from '../syntax/problems.js';
import { tidyNumbers } from '../syntax/text.js';
import { oneOf, parseKeyword } from '../syntax/values.js';
import { splitOutside, unquote, type Argument } from './lexing.js';
import { PARTS, type EventParams, type Part, type Place, type SceneMeta } from './types.js';

type Reader = (text: string, meta: SceneMeta) => unknown;
type Readers = Record<string, Reader>;

const LARGEST_NUMBER = 1e9;

export function readNumber(text: string): number {
  const value = text.trim() ? +tidyNumbers(text) : NaN;
  return Math.abs(value) <= LARGEST_NUMBER ? value : expected(`a number, not ${quote(text)}`);
}

export function readSeconds(text: string): number {
  const value = readNumber(text.replace(/s$/, ''));
  return value >= 0 ? value : expected(`seconds from 0, not ${quote(text)}`);
}

export function readRepeat(text: string): number {
  const count = readNumber(text);
  return Number.isInteger(count) && count > 0 && count <= MAX_SCENE_EVENTS
    ? count
    : expected('a whole number from 1 to 100,000');
}

function readPlace(text: string): Place {
  const pair = /^\(.*\)$/s.test(text) ? splitOutside(text.slice(1, -1), /,/) : [];
  return pair.length === 2
    ? (pair.map(readNumber) as Place)
    : expected(`a point such as (100, 50), not ${quote(text)}`);
}

export function readPlaceOnStage(text: string, { width, height }: SceneMeta): Place {
  const [x, y] = readPlace(text);
  if (x < 0 || x > width || y < 0 || y > height)
    fail(`(${x}, ${y}) is outside the scene, which is ${width} by ${height}`);
  return [x, y];
}

const asText: Reader = (text) => text;
const side = oneOf('left', 'right');
const edge = oneOf('left', 'right', 'top', 'bottom');
const part = (text: string): Part => parseKeyword(text.replace(/^face$/i, 'head'), PARTS);
const ease = (text: string): string => parseKeyword(text.replace(/^ease[-_]?/i, ''), ['linear', 'in', 'out', 'inout']);
const COMMON: Readers = { dur: readSeconds, ease, repeat: readRepeat };

export const FIGURE_ACTIONS: Record<string, Readers> = {
  punch: { side },
  kick: { side },
  wave: { side },
  nod: {},
  face: { text: asText },
  rotate_part: { part, to: readNumber },
  pose: Object.fromEntries(PARTS.map((name) => [name, readNumber])),
};

export const ACTOR_ACTIONS: Record<string, Readers> = {
  ...FIGURE_ACTIONS,
  enter: { from: edge, via: readPlace },
  exit: { to: edge, via: readPlace },
  move: { to: readPlaceOnStage, via: readPlace },
  fade_in: {},
  fade_out: {},
  scale: { to: readNumber },
  rotate: { to: readNumber },
  shake: { intensity: readNumber },
  jump: { height: readNumber },
  bounce: { intensity: readNumber, count: readRepeat },
  say: { text: asText },
  throw: { asset: asText, to: asText },
};

export const CAMERA_ACTIONS: Record<string, Readers> = {
  pan: { to: readPlace, via: readPlace },
  zoom: { to: readNumber },
  shake: { intensity: readNumber },
};

/** A parameter that cannot be read is reported and takes its default, but a move off the stage is an error. */
export function readParams(own: Readers, given: Argument[], meta: SceneMeta, report: Report): EventParams {
  const readers = { ...COMMON, ...own };
  const names = Object.keys(readers);
  const positional = ['text', 'asset'].find((name) => name in own);
  const params: Record<string, unknown> = {};
  for (const { name: written, value } of given) {
    const name = written?.toLowerCase() ?? (positional && !(positional in params) ? positional : undefined);
    if (!name) report(`${quote(value)} needs a name: one of ${names.join(', ')}`);
    else if (!names.includes(name)) report(`there is no parameter ${quote(name)}${suggestion(name, names)}`);
    else {
      try {
        params[name] = readers[name](unquote(value), meta);
      } catch (error) {
        if (readers[name] === readPlaceOnStage) throw error;
        report(`${name}: ${(error as Error).message}`);
      }
    }
  }
  return params;
}
