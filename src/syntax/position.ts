import { expected } from './problems.js';
import { tidyNumbers } from './text.js';
import { parseKeyword, parseLength, readQuantity, type Quantity } from './values.js';

/** Lengths that add up: `bottom-=100px` is 100% and -100px. */
export type Sum = Quantity[];

/** Where a range starts or ends. */
export type Position =
  /** `top 80%`: where a point of an element meets a line of the viewport. */
  | { kind: 'meeting'; point: Sum; line: Sum }
  /** `300px`: a scroll position. */
  | { kind: 'absolute'; distance: Sum }
  /** `+=500px`: a distance after the range's start. */
  | { kind: 'relative'; distance: Sum };

const EDGE_PERCENT: Record<string, number> = { top: 0, center: 50, bottom: 100, left: 0, centre: 50, right: 100 };
const FORMS = 'a position such as "top bottom", "center 30%" or "300px"';

function parseTerm(term: string): Quantity {
  if (readQuantity(term)) return parseLength(term);
  const edge = parseKeyword(term, Object.keys(EDGE_PERCENT), FORMS);
  return { value: EDGE_PERCENT[edge], unit: '%' };
}

function parseSum(text: string): Sum {
  return text.split(/(?=[+-])/).map(parseTerm);
}

export function parseEnd(text: string): Position {
  const withPlainSigns = tidyNumbers(text).replace(/ ?([+-]) ?= ?/g, '$1');
  const sums = withPlainSigns.split(' ').map(parseSum);
  if (sums.length > 2) expected(FORMS);
  const [point, line] = sums;
  if (line) return { kind: 'meeting', point, line };
  // One keyword stands for both parts: `center` is `center center`.
  if (/^[a-z]/i.test(text)) return { kind: 'meeting', point, line: point.slice(0, 1) };
  return { kind: text.startsWith('+') ? 'relative' : 'absolute', distance: point };
}

export function parseStart(text: string): Position {
  const position = parseEnd(text);
  if (position.kind === 'relative') expected(FORMS);
  return position;
}
