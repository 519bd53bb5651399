// Reads the single cells of an animation table. Each function throws if it cannot.
import { color } from 'd3-color';
import { expected, fail, quote, suggestion } from '../../syntax/problems.js';
import { split } from '../../syntax/text.js';
import { readQuantity } from '../../syntax/values.js';
import type { Card } from '../model.js';
import { VERBS, type Declaration, type ImageCell } from './animation-keyframes.js';

export type CardFormat = Pick<Card, 'box' | 'background'>;

const MAX_PAGES = 1000;
const MAX_PROPERTIES = 50;
const MAX_BOX_NUMBERS = 3;
const BOX_UNITS = ['', '%', 'vh'];

const SPACED_PERCENT = /(?<digit>\d) %/g;
/** A word, or a CSS function with the spaces between its brackets. */
const FORMAT_WORD = /[^\s(]+(\([^;]*\))?/g;
/** The colours that browsers know and d3-color does not. */
const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|var)\([-\w\s,.%/#()]*\)$/i;
const DECLARATION = /^(?<property>[\w-]+)\s*:\s*(?<value>\S.*)/s;

export function readPage(text: string): number {
  const page = readQuantity(text);
  if (page && page.value > MAX_PAGES) fail('this is over the limit of 1,000 pages');
  if (!page || page.value < 0 || page.unit) expected(`a page number such as 1.5, not ${quote(text)}`);
  return page.value;
}

function readBoxNumber(word: string): number | undefined {
  const quantity = readQuantity(word);
  return quantity && BOX_UNITS.includes(quantity.unit) ? quantity.value : undefined;
}

function isColor(word: string): boolean {
  return color(word) !== null || COLOR_FUNCTION.test(word);
}

/** Reads a card's width, left and top, and its colour, such as `30 60 teal`. */
export function readCardFormat(text: string): CardFormat {
  const words = text.replace(SPACED_PERCENT, '$<digit>%').match(FORMAT_WORD) ?? [];
  const box: number[] = [];
  let background: string | undefined;
  for (const word of words) {
    const number = readBoxNumber(word);
    if (number !== undefined) box.push(number);
    else if (isColor(word)) background = word;
    else expected(`a width, a margin, a top or a colour, not ${quote(word)}`);
  }
  if (box.length > MAX_BOX_NUMBERS) expected('at most three numbers: width, left and top');
  return { box, background };
}

function isVerb(item: string): boolean {
  return VERBS.some((verb) => verb === item.toLowerCase());
}

function readDeclaration(item: string): Declaration {
  const { property, value } =
    DECLARATION.exec(item)?.groups ??
    expected(`in, on, out, off or "property: value", not ${quote(item)}${suggestion(item, VERBS)}`);
  // Only the name of a custom property is sensitive to letter case.
  return { property: property.startsWith('--') ? property : property.toLowerCase(), value };
}

/** Reads a verb and properties, such as `in; scale: 1.4`. */
export function readImageCell(text: string, page: number): ImageCell {
  const items = split(text, ';');
  if (items.length > MAX_PROPERTIES) fail(`this is over the limit of ${MAX_PROPERTIES} properties`);
  return {
    page,
    verb: VERBS.find((verb) => items.some((item) => item.toLowerCase() === verb)),
    declarations: items.filter((item) => !isVerb(item)).map(readDeclaration),
  };
}
