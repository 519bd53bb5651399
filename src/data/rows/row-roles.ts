// Tells titles, headings and data apart, by comparing a row with the rows under it.
import { median, pairs } from 'd3-array';
import { filledWidth, textOf, type Cell, type Row } from '../cells.js';
import { isCode } from '../column-kinds.js';
import { areMostlyPeriods } from '../values/periods.js';
import { shapeOf, type CellShape } from './cell-shapes.js';

const COMMENT = /^(#|\/\/)/;
const YEAR = /^(18|19|20)\d\d$/;
/** A text of only these words stands over a column of labels. "Mexico City" is a label itself. */
const HEADING_WORDS =
  /^((name|label|code|country|region|state|area|city|town|place|item|category|group|type|series|year|date|month|age|units?)\b\W*)*$/i;
/** A spreadsheet's error, or a word for a missing value that nobody would use as a heading. */
const ABSENT_VALUE = /^(#.+[!?]|#?n\/a|nan|null|\.\.+|:)$/i;
/** A number within this factor of a column's usual size could be one of its values. */
const COMPARABLE_FACTOR = 10;
/** Where fewer rows than this hold an amount, a row without one is nothing special. */
const LEAST_SHARE_OF_DATA = 1 / 3;

/** A row, and the rows under it. */
export interface RowInContext {
  row: Row;
  below: Row[];
}

function cellsUnder(below: Row[], column: number): Cell[] {
  return below.map(({ cells }) => cells[column] ?? '').filter((cell) => shapeOf(cell) !== 'missing');
}

/** The shape of most of a column's cells. */
function shapeUnder(below: Row[], column: number): CellShape {
  const shapes = cellsUnder(below, column).map((cell) => shapeOf(cell));
  if (shapes.length === 0) return 'missing';
  const isUsual = (shape: CellShape): boolean => shapes.filter((each) => each === shape).length * 2 > shapes.length;
  return (['number', 'date'] as const).find(isUsual) ?? 'text';
}

function isValue(shape: CellShape): boolean {
  return shape === 'number' || shape === 'date';
}

function isAmount(cell: Cell): boolean {
  return shapeOf(cell) === 'number' && !isCode(cell);
}

export function hasNoValues({ cells }: Row): boolean {
  return cells.every((cell) => !isValue(shapeOf(cell)));
}

export function hasCommonHeading({ cells }: Row): boolean {
  const [corner] = cells;
  return HEADING_WORDS.test(textOf(corner));
}

/** A title or a comment can hold the separator, and so be as wide as the header. `width` is that of the data. */
export function isTitle({ row, below }: RowInContext, width: number): boolean {
  if (below.length < 2) return false;
  if (COMMENT.test(textOf(row.cells[0]))) return hasNoValues(below[0]) && !below.every(hasNoValues);

  const gap = below.findIndex((each, index) => each.line > (below[index - 1] ?? row).line + 1);
  const [header, firstData] = gap < 0 ? [] : below.slice(gap);
  if (!firstData || !hasNoValues(header) || filledWidth(header) < width || hasNoValues(firstData)) return false;
  // What is above the empty line may be a small table of its own, with another width.
  return filledWidth(row) !== width || below.slice(0, gap).every(hasNoValues);
}

/** Whether a row has a number or a date in just those columns in which the rows under it have one. */
export function looksLikeData({ row, below }: RowInContext): boolean {
  let hasValue = false;
  for (const [column, cell] of row.cells.entries()) {
    const usual = shapeUnder(below, column);
    const own = ABSENT_VALUE.test(textOf(cell)) ? usual : shapeOf(cell);
    if (own !== usual && own !== 'missing' && usual !== 'missing') return false;
    hasValue ||= isValue(own);
  }
  return hasValue;
}

/** Whether a label is a mere word, above labels that are all numbers, dates or periods. */
function isLabelOutOfPlace(label: Cell, data: Row[]): boolean {
  const isOrdered = (cells: Cell[]): boolean =>
    cells.every((cell) => isValue(shapeOf(cell)) || areMostlyPeriods([textOf(cell)], 'en'));
  const labels = cellsUnder(data, 0);
  return labels.length > 0 && isOrdered(labels) && !isOrdered([label]);
}

/** Whether a row under the header holds units or the like. A label beside one unreadable value is still data. */
export function isSubheading({ row, below }: RowInContext): boolean {
  // The next rows may be subheadings too, and the last may be footnotes.
  const data = below.filter(({ cells }) => cells.slice(1).some(isAmount));
  const columns = [...(data.at(0)?.cells.keys() ?? [])].slice(1);
  const cells = columns
    .filter((column) => shapeUnder(data, column) === 'number')
    .map((column) => row.cells[column] ?? '');
  const [label] = row.cells;
  const hasFewAmounts = data.length < below.length * LEAST_SHARE_OF_DATA;
  if (cells.length === 0 || hasFewAmounts || cells.some(isAmount) || isValue(shapeOf(label))) return false;

  const textCount = cells.filter((cell) => shapeOf(cell) === 'text').length;
  const isAllText = textCount > 1 && textCount === cells.length;
  return label === '' || isAllText || (textCount > 0 && hasCommonHeading(row)) || isLabelOutOfPlace(label, data);
}

function numberColumnsOf({ cells }: Row): number[] {
  return [...cells.keys()].filter((column) => shapeOf(cells[column]) === 'number');
}

function isYear(cell: Cell): boolean {
  return YEAR.test(textOf(cell));
}

function isEvenlySpaced(numbers: number[]): boolean {
  const steps = new Set(pairs(numbers, (first, second) => second - first));
  return numbers.length > 2 && steps.size === 1 && !steps.has(0) && numbers.every(Number.isInteger);
}

function isComparable({ row, below }: RowInContext, column: number): boolean {
  const own = Number(textOf(row.cells[column]));
  const usual = median(cellsUnder(below, column), (cell) => parseFloat(textOf(cell))) ?? 0;
  return usual > own / COMPARABLE_FACTOR && usual < own * COMPARABLE_FACTOR;
}

/** How likely it is that the numbers in a row are headings, as years often are. */
export function judgeNumbers(context: RowInContext): 'headings' | 'likely headings' | 'unclear' | 'data' {
  const { row, below } = context;
  const columns = numberColumnsOf(row);
  const areYears = columns.length > 0 && columns.every((column) => isYear(row.cells[column]));
  if (!areYears) {
    const isSeries = isEvenlySpaced(columns.map((column) => Number(textOf(row.cells[column]))));
    if (!isSeries || isValue(shapeOf(row.cells[0]))) return 'data';
    return hasCommonHeading(row) ? 'likely headings' : 'unclear';
  }
  if (columns.every((column) => cellsUnder(below, column).every(isYear))) return 'data';
  if (columns.length > 1 || hasCommonHeading(row)) return 'headings';
  if (isValue(shapeOf(row.cells[0]))) return 'data';
  return isComparable(context, columns[0]) ? 'unclear' : 'likely headings';
}
