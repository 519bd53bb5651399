// The styles that a layer animates, as its `from`, `to`, `keyframes` and `effect` attributes give them.
import { expected, quote, readEach, type Report } from './problems.js';
import { kebabCase, split, tidyNumbers, words } from './text.js';
import { parseKeyword, readQuantity } from './values.js';

/** One property's value at one point of an animation. */
export interface Key {
  name: string;
  value: string;
  /** The point, from 0 to 1. */
  offset: number;
  /** The easing from this key to the next. */
  easing: string | undefined;
  /** On a first key: works out each value up to the last key, in place of the browser. */
  valueAt?: (progress: number) => string;
  /** It adds to a `transform` or `filter` of other keys, but replaces the element's own. */
  hidesOwnValue?: boolean;
}

interface Declaration {
  name: string;
  value: string;
}

/** Each effect's start. It ends at the element's own style. */
const EFFECTS: Record<string, string> = {
  fade: 'opacity:0',
  'fade-up': 'opacity:0;y:40',
  'fade-down': 'opacity:0;y:-40',
  'fade-left': 'opacity:0;x:40',
  'fade-right': 'opacity:0;x:-40',
  'zoom-in': 'opacity:0;scale:.8',
  'zoom-out': 'opacity:0;scale:1.2',
  blur: 'blur:12',
  // `none` does not interpolate, so this one needs an end.
  wipe: 'clip-path:inset(0 100% 0 0)|100% clip-path:inset(0)',
  // A marquee moves the layer's content, and not the layer.
  marquee: '',
};

/** A semicolon inside brackets belongs to a data URL. */
const DECLARATION_SEPARATOR = /;(?![^(;]*\))/;
const DECLARATION = /^(?<name>[^ :]+) ?: ?(?<value>.+)/;
/** Editors turn the two hyphens of a custom property into one dash. */
const DASH_BEFORE_NAME = /(?<before>^|\()[–—](?=[a-z])/gi;
const STOP = /^(?<percent>[\d.,]+) ?%:?(?<declarations>.*)/;

function parseDeclaration(text: string): Declaration {
  const found = DECLARATION.exec(text.replace(DASH_BEFORE_NAME, '$<before>--'))?.groups;
  if (!found) expected(`"property: value", not ${quote(text)}`);
  const quantity = readQuantity(found.value);
  return {
    name: found.name.startsWith('--') ? found.name : kebabCase(found.name),
    value: quantity ? `${quantity.value}${quantity.unit}` : tidyNumbers(found.value),
  };
}

/** The keys of a list such as `opacity: 0; y: 40px`. An `easing` in the list applies to the rest. */
export function parseDeclarations(text: string, report: Report, offset: number): Key[] {
  const declarations = readEach(split(text, DECLARATION_SEPARATOR), parseDeclaration, report);
  const easing = declarations.find(({ name }) => name === 'easing');
  return declarations
    .filter((declaration) => declaration !== easing)
    .map(({ name, value }) => ({ name, value, offset, easing: easing?.value }));
}

function parseStop(text: string, report: Report): Key[] {
  const found = STOP.exec(text)?.groups;
  const percent = found && readQuantity(found.percent);
  if (!percent || percent.value > 100) expected(`a stop such as "50% opacity: 1", not ${quote(text)}`);
  return parseDeclarations(found.declarations, report, percent.value / 100);
}

/** The keys of stops that are split by a bar, such as `0% opacity: 0 | 50% opacity: 1`. */
export function parseKeyframes(text: string, report: Report): Key[] {
  return readEach(split(text, '|'), (stop) => parseStop(stop, report), report);
}

function expandEffect(word: string): string {
  const name = parseKeyword(word, Object.keys(EFFECTS));
  return `0% ${EFFECTS[name]}`;
}

/** The keyframes, as text, that a list of effects stands for. */
export function expandEffects(text: string, report: Report): string {
  return readEach(words(text), expandEffect, report).join('|');
}
