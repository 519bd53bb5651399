import { expected, quote, readEach, type Report } from './problems.js';
import { split, tidyNumbers } from './text.js';
import { parseKeyword, parseTime, quantity } from './values.js';

/** `aspect` is what it changes: `.NAME` for a class, `show` or `play`. */
export type Action = [aspect: string, on: boolean, selector: string, delay: number];

/** A selector, or a point in percent with a scale. */
export type Zoom = string | number[];

/** In pairs: on, then off. */
const VERBS = ['add-class', 'remove-class', 'show', 'hide', 'play', 'pause'];

function parseAction(text: string): Action[] {
  const [, word, rest = '', wait = '0'] = /^(\S+)(?: (.+?))?(?: after ([\d.,]+ ?\w*))?$/i.exec(text)!;
  const verb = VERBS.indexOf(parseKeyword(word, VERBS));
  const [, names, selector] =
    (verb < 2 ? /^(.+?) (?:to|from) (.+)/i : /^()(.+)/).exec(rest) ??
    expected(`"${word} ${verb < 2 ? `NAME ${verb ? 'from' : 'to'} ` : ''}SELECTOR", not ${quote(text)}`);
  const aspects = names ? split(names, /[ .]/).map((name) => `.${name}`) : [VERBS[verb - (verb % 2)]];
  return aspects.map((aspect) => [aspect, verb % 2 < 1, selector, parseTime(wait)]);
}

export function parseActions(text: string, report: Report): Action[] {
  return readEach(split(text, ';'), parseAction, report);
}

export function parseZoom(text: string): Zoom {
  if (!/^\d/.test(text)) return text;
  const [x, y, scale = 2] = split(tidyNumbers(text), /,? /).map((part) => quantity(part)[0]);
  return x + y >= 0 && scale > 0 ? [x, y, scale] : expected('a selector, or "X% Y% SCALE"');
}
