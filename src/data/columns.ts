import { foldName } from '../syntax/file-text.js';
import type { DecimalMark } from '../syntax/numerals.js';
import { fail, quote } from '../syntax/problems.js';
import { isDate, readDates, type DateOrder } from './dates.js';
import { isMissing, isNumber, markProvenBy, readNumbers } from './numbers.js';
import type { Table } from './table.js';

export type Kind = 'number' | 'date' | 'category';

export interface Column {
  name: string;
  kind: Kind;
  /** One for each row: a number, a moment or a place in `categories`. It is `NaN` where there is none. */
  values: number[];
  categories: string[];
}

export interface Spelling {
  language: string;
  decimal?: 'point' | 'comma';
  dateOrder?: DateOrder;
}

const MARKS: Record<string, DecimalMark> = { point: '.', comma: ',' };
const SAMPLE_ROWS = 500;
const NO_CATEGORY = '–';

const cellsOf = ({ rows }: Table, index: number): string[] => rows.map(({ cells }) => cells[index] ?? '');

/** What a column holds. It is of numbers when at least `share` of its cells are. */
export function kindOf(table: Table, index: number, language: string, share = 1): Kind {
  const cells = cellsOf(table, index).filter((cell) => !isMissing(cell));
  const sample = cells.slice(0, SAMPLE_ROWS);
  if (sample.filter((cell) => isDate(cell, language)).length > sample.length / 2) return 'date';
  const tried = share < 1 ? sample : cells;
  return cells.length && tried.filter(isNumber).length >= tried.length * share ? 'number' : 'category';
}

/** Numbers the distinct names in order of appearance. Spellings that differ in letter case are one name. */
function categorise(cells: string[]): [values: number[], categories: string[]] {
  const places = new Map<string, number>();
  const categories: string[] = [];
  const values = cells.map((cell) => {
    const key = foldName(cell);
    if (!places.has(key)) places.set(key, categories.push(cell || NO_CATEGORY) - 1);
    return places.get(key)!;
  });
  return [values, categories];
}

/** Adds each cell that cannot be read to `problems`. */
export function readColumn(table: Table, index: number, kind: Kind, spelling: Spelling, problems: string[]): Column {
  const name = table.columns[index];
  const cells = cellsOf(table, index);
  if (kind === 'category') {
    const [values, categories] = categorise(cells);
    return { name, kind, values, categories };
  }
  const usualMark = (): DecimalMark | undefined =>
    markProvenBy(table.rows.slice(0, SAMPLE_ROWS).flatMap((row) => row.cells)) ?? table.mark;
  const values =
    kind === 'date'
      ? readDates(cells, spelling.language, spelling.dateOrder)
      : readNumbers(cells, usualMark, MARKS[spelling.decimal!]);
  if (values.every(isNaN)) {
    const example = cells.find(Boolean);
    fail(`the column ${quote(name)} holds no ${kind}s${example ? `: it starts with ${quote(example)}` : ''}`);
  }
  cells.forEach((cell, i) => {
    if (!isNaN(values[i]) || isMissing(cell)) return;
    problems.push(`${table.place} ${table.rows[i].line}: expected a ${kind} under ${quote(name)}, not ${quote(cell)}`);
  });
  return { name, kind, values, categories: [] };
}
