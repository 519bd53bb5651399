// The actions that a script can name, and how each of their parameters is read.
import { quote, suggestion, type Report } from '../syntax/problems.js';
import { oneOf, parseKeyword } from '../syntax/values.js';
import { unquote, type Argument } from './lexer.js';
import { toCoordinates } from './point.js';
import {
  EASINGS,
  PARTS,
  SIDES,
  type Coordinates,
  type Easing,
  type EventParams,
  type Part,
  type SceneMeta,
} from './types.js';
import { readCount, readNumber, readPoint, readPointInScene, readSeconds } from './values.js';

type ParameterReader = (text: string, meta: SceneMeta) => unknown;

/** The parameters of one action, by name. */
type ParameterReaders = Record<string, ParameterReader>;

const readText = (text: string): string => text;
const readLimbSide = oneOf('left', 'right');
const readSide = oneOf(...SIDES);

function readPart(text: string): Part {
  return parseKeyword(text.replace(/^face$/i, 'head'), PARTS);
}

function readEasing(text: string): Easing {
  return parseKeyword(text.replace(/^ease[-_]?/i, ''), EASINGS);
}

function readCoordinates(text: string): Coordinates {
  return toCoordinates(readPoint(text));
}

function readDestination(text: string, meta: SceneMeta): Coordinates {
  return toCoordinates(readPointInScene(text, meta));
}

const COMMON_PARAMETERS: ParameterReaders = { dur: readSeconds, ease: readEasing, repeat: readCount };

/** These can be given with no name, as in `say("Hello")`. No action has more than one of them. */
const POSITIONAL_PARAMETERS = ['text', 'asset'];

export const FIGURE_ACTIONS: Record<string, ParameterReaders> = {
  punch: { side: readLimbSide },
  kick: { side: readLimbSide },
  wave: { side: readLimbSide },
  nod: {},
  face: { text: readText },
  rotate_part: { part: readPart, to: readNumber },
  pose: Object.fromEntries(PARTS.map((part) => [part, readNumber])),
};

export const ACTOR_ACTIONS: Record<string, ParameterReaders> = {
  ...FIGURE_ACTIONS,
  enter: { from: readSide, via: readCoordinates },
  exit: { to: readSide, via: readCoordinates },
  move: { to: readDestination, via: readCoordinates },
  fade_in: {},
  fade_out: {},
  scale: { to: readNumber },
  rotate: { to: readNumber },
  shake: { intensity: readNumber },
  jump: { height: readNumber },
  bounce: { intensity: readNumber, count: readCount },
  say: { text: readText },
  throw: { asset: readText, to: readText },
};

export const CAMERA_ACTIONS: Record<string, ParameterReaders> = {
  pan: { to: readCoordinates, via: readCoordinates },
  zoom: { to: readNumber },
  shake: { intensity: readNumber },
};

/**
 * A parameter that cannot be read is reported and left out, so that it takes its default. The exception is the
 * destination of a `move`, where a fault is an error.
 */
export function readParameters(
  actionReaders: ParameterReaders,
  args: Argument[],
  meta: SceneMeta,
  report: Report,
): EventParams {
  const readers = { ...COMMON_PARAMETERS, ...actionReaders };
  const names = Object.keys(readers);
  const params: Record<string, unknown> = {};
  const freePositionalName = (): string | undefined =>
    POSITIONAL_PARAMETERS.find((name) => name in readers && !(name in params));

  for (const argument of args) {
    const name = argument.name?.toLowerCase() ?? freePositionalName();
    if (name === undefined) {
      report(`${quote(argument.value)} needs a name: one of ${names.join(', ')}`);
      continue;
    }
    if (!names.includes(name)) {
      report(`there is no parameter ${quote(name)}${suggestion(name, names)}`);
      continue;
    }
    const read = readers[name];
    try {
      params[name] = read(unquote(argument.value), meta);
    } catch (error) {
      if (read === readDestination) throw error;
      report(`${name}: ${(error as Error).message}`);
    }
  }
  return params;
}
