// Finds the header among a table's first rows. There may be a title above it, or there may be no header at all.
import { greatest, median, pairs } from 'd3-array';
import { foldName } from '../syntax/file-text.js';
import { expected, fail, quote } from '../syntax/problems.js';
import { parseKeyword, parseCount } from '../syntax/values.js';
import { filledWidth, textOf, type Row } from './cells.js';
import { shapeOf } from './cell-shapes.js';
import { isMissing } from './missing.js';
import type { Remark, TableSettings } from './types.js';
import { commonestWidth } from './widths.js';

export interface Header {
  headings: string[];
  /** The line from which the data starts. */
  firstLine: number;
  remark?: Remark;
}

const COMMENT = /^(#|\/\/)/;
const YEAR = /^(18|19|20)\d\d$/;
/** These stand over a column of labels, and are seldom a label themselves. */
const COMMON_HEADING =
  /^$|\b(name|label|country|region|state|area|city|town|place|item|category|group|type|series|year|date|month|age)\b/i;
/** A number within this factor of a column's usual size could be one of its values. */
const COMPARABLE_FACTOR = 10;

export function parseHeader(text: string): number | 'none' {
  try {
    return /^\d/.test(text) ? parseCount(text) : parseKeyword(text, ['none'] as const);
  } catch {
    expected('the number of the row that holds the headings, or none');
  }
}

function headerOf(row: Row, remark?: Remark): Header {
  return { headings: row.cells.slice(0, filledWidth(row)).map(textOf), firstLine: row.line + 1, remark };
}

function noHeader(rows: Row[]): Header {
  const { width } = commonestWidth(rows.map(filledWidth));
  const headings = Array.from({ length: width }, (_, index) => `Column ${index + 1}`);
  const firstRow = rows.find((row) => filledWidth(row) >= Math.min(2, width));
  return { headings, firstLine: firstRow?.line ?? 1 };
}

/** The row that names the most wanted columns, if any does. Of rows with equal counts, the first wins. */
function findNamingRow(rows: Row[], wanted: string[]): Row | undefined {
  // A wanted name may be a comma list of columns, or one column with a comma in its name.
  const wantedNames = new Set(wanted.flatMap((list) => [list, ...list.split(',')]).map(foldName));
  const countWanted = ({ cells }: Row): number => {
    const names = cells.map((cell) => foldName(textOf(cell)));
    return new Set(names.filter((name) => name && wantedNames.has(name))).size;
  };
  const best = greatest(rows, countWanted);
  return best && countWanted(best) > 0 ? best : undefined;
}

function isAllText({ cells }: Row): boolean {
  return cells.every((cell) => cell === '' || (shapeOf(cell) === 'text' && !isMissing(cell)));
}

/** A title or a comment can hold the separator, and so be as wide as the header. */
function isTitle(row: Row, later: Row[]): boolean {
  const [next, afterNext] = later;
  if (!afterNext) return false;
  const isSetApart = (first: Row, second: Row): boolean => second.line > first.line + 1;
  if (COMMENT.test(textOf(row.cells[0]))) return isAllText(next) && !later.every(isAllText);
  const header = later.find((each, index) => isSetApart(later[index - 1] ?? row, each));
  if (!header || !isAllText(header) || filledWidth(header) < filledWidth(row)) return false;
  const [firstData] = later.slice(later.indexOf(header) + 1);
  const isAfterText = later.slice(0, later.indexOf(header)).every(isAllText);
  return isAfterText && firstData !== undefined && !isAllText(firstData);
}

/** Whether a row has a number or a date in just those columns in which the rows under it have one. */
function looksLikeData(row: Row, below: Row[]): boolean {
  const shapes = row.cells.map((cell, column) => {
    const shapesBelow = below.map(({ cells }) => shapeOf(cells[column] ?? '')).filter((shape) => shape !== 'missing');
    const own = shapeOf(cell);
    const alike = shapesBelow.filter((shape) => shape === own);
    return { own, fits: own === 'missing' || alike.length * 2 >= shapesBelow.length };
  });
  return shapes.every(({ fits }) => fits) && shapes.some(({ own }) => own === 'number' || own === 'date');
}

function isEvenlySpaced(numbers: number[]): boolean {
  const steps = new Set(pairs(numbers, (first, second) => second - first));
  return numbers.length > 2 && steps.size === 1 && !steps.has(0) && numbers.every(Number.isInteger);
}

function isComparable(year: string, row: Row, below: Row[]): boolean {
  const column = row.cells.map(textOf).indexOf(year);
  const usual = median(below, ({ cells }) => parseFloat(textOf(cells[column] ?? ''))) ?? 0;
  return usual > Number(year) / COMPARABLE_FACTOR && usual < Number(year) * COMPARABLE_FACTOR;
}

/** Headings can be numbers, and are often years. There is no header if this row is plainly data. */
function judgeRowOfNumbers(row: Row, below: Row[]): Header | undefined {
  const texts = row.cells.map(textOf);
  const numbers = row.cells.filter((cell) => shapeOf(cell) === 'number').map(textOf);
  const [corner] = texts;
  const isLabelled = shapeOf(row.cells[0]) === 'text' || corner === '';
  if (!isLabelled) return undefined;
  const areYears = numbers.length > 0 && numbers.every((number) => YEAR.test(number));
  if (areYears && (numbers.length > 1 || COMMON_HEADING.test(corner))) return headerOf(row);
  if (!areYears && !isEvenlySpaced(numbers.map(Number))) return undefined;

  const isInDoubt = areYears ? isComparable(numbers[0], row, below) : !COMMON_HEADING.test(corner);
  const text =
    `${quote(texts.join(', '))} is taken as the header, but could be data. ` +
    `Add header="${row.line}" to confirm that, or header="none"`;
  return headerOf(row, { level: isInDoubt ? 'doubt' : 'hint', text });
}

/** `rows` are the first that are not empty. */
export function findHeader(rows: Row[], { wanted, header }: TableSettings): Header {
  if (rows.length === 0) fail('the data is empty');
  if (header === 'none') return noHeader(rows);
  if (header) {
    const chosen = rows.find(({ line }) => line === header);
    if (!chosen) fail(`header="${header}" names a row that is empty, or is past the end`);
    return headerOf(chosen);
  }

  const { width } = commonestWidth(rows.map(filledWidth));
  const fullRows = rows.filter((row) => filledWidth(row) >= width);
  const rowsBelow = (row: Row): Row[] => rows.slice(rows.indexOf(row) + 1);
  const first = fullRows.find((row) => !isTitle(row, rowsBelow(row))) ?? rows[0];
  const namingRow = findNamingRow([first, ...rows], wanted);
  if (namingRow) return headerOf(namingRow);

  const below = rowsBelow(first);
  if (below.length === 0 || !looksLikeData(first, below)) return headerOf(first);
  // A header that is shorter than its rows must not be taken for a title.
  const above = rows.at(rows.indexOf(first) - 1);
  if (above?.line === first.line - 1 && filledWidth(above) > 1 && isAllText(above)) return headerOf(above);
  return judgeRowOfNumbers(first, below) ?? noHeader(rows);
}
