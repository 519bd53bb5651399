import { expected } from './problems.js';
import { tidyNumbers } from './text.js';
import { parseKeyword, parseLength, quantity, type Quantity } from './values.js';

/** Lengths that add up to a point along an element, the viewport or the scroll distance. */
export type Point = Quantity[];

/** With a `line`, a point of an element that meets it. Without, a scroll position, or a distance from the start. */
export type Position = [point: Point, line: Point | undefined, isRelative: boolean];

const EDGES = ['top', 'center', 'bottom', 'left', 'centre', 'right'];
const FORMS = 'a position such as "top bottom", "center 30%" or "300px"';

function parsePoint(text: string): Point {
  return text
    .split(/(?=[+-])/)
    .map((term) =>
      isNaN(quantity(term)[0]) ? [(EDGES.indexOf(parseKeyword(term, EDGES, FORMS)) % 3) * 50, '%'] : parseLength(term),
    );
}

export function parseEnd(text: string): Position {
  const parts = tidyNumbers(text)
    .replace(/ ?([+-]) ?= ?/g, '$1')
    .split(' ');
  // One keyword stands for both parts: `center` is `center center`.
  const [point, line = /^[a-z]/i.test(text) ? [point[0]] : undefined, extra] = parts.map(parsePoint) as [
    Point,
    Point?,
    Point?,
  ];
  return extra ? expected(FORMS) : [point, line, !line && text[0] === '+'];
}

export function parseStart(text: string): Position {
  const position = parseEnd(text);
  return position[2] ? expected(FORMS) : position;
}
