// Finds a table's columns by name, and reads their cells as numbers, dates or categories.
import { foldName } from '../syntax/file-text.js';
import type { DecimalMark } from '../syntax/numerals.js';
import { fail, quote, suggestion } from '../syntax/problems.js';
import { isDate, readDates, type DateOrder } from './dates.js';
import { hasValue, isMissing } from './missing.js';
import { NameList } from './name-list.js';
import { isNumber, markProvenBy, readNumbers } from './numbers.js';
import type { Table } from './types.js';

export type ColumnKind = 'number' | 'date' | 'category';

export interface Column {
  name: string;
  kind: ColumnKind;
  /** One for each row: a number, a timestamp, an index into `categories`, or `NO_VALUE`. */
  values: number[];
  categories: string[];
}

/** How the author says that numbers and dates are written. */
export interface Notation {
  language: string;
  decimal?: 'point' | 'comma';
  dateOrder?: DateOrder;
}

/** How many of a column's cells must be numbers for it to count as a column of numbers. */
export type NumbersNeeded = 'all' | 'half';

export const MAX_COLUMNS_LISTED = 30;
const MAX_SUGGESTION_LENGTH = 60;
const SAMPLE_ROWS = 500;
const DECIMAL_MARKS: Record<string, DecimalMark> = { point: '.', comma: ',' };
const BLANK_CATEGORY = '–';

/** The index of the column with this name. An exact match comes before one in other letter case. */
export function findColumn({ columns }: Table, name: string): number | undefined {
  if (columns.includes(name)) return columns.indexOf(name);
  const index = columns.map(foldName).indexOf(foldName(name));
  return index < 0 ? undefined : index;
}

export function requireColumn(table: Table, name: string): number {
  const index = findColumn(table, name);
  if (index !== undefined) return index;

  const listed = table.columns.slice(0, MAX_COLUMNS_LISTED);
  const ellipsis = listed.length < table.columns.length ? ', ...' : '';
  const candidates = listed.map((column) => foldName(column).slice(0, MAX_SUGGESTION_LENGTH));
  const hint = suggestion(name, candidates);
  fail(`there is no column ${quote(name)}${hint}. The columns are ${listed.map(quote).join(', ')}${ellipsis}`);
}

function cellsOf(table: Table, index: number): string[] {
  return table.rows.map((row) => row.cells[index] ?? '');
}

export function detectKind(table: Table, index: number, language: string, numbersNeeded: NumbersNeeded): ColumnKind {
  const cells = cellsOf(table, index).filter((cell) => !isMissing(cell));
  if (cells.length === 0) return 'category';

  const sample = cells.slice(0, SAMPLE_ROWS);
  const half = sample.length / 2;
  if (sample.filter((cell) => isDate(cell, language)).length > half) return 'date';

  const isNumeric = numbersNeeded === 'all' ? cells.every(isNumber) : sample.filter(isNumber).length >= half;
  return isNumeric ? 'number' : 'category';
}

function usualMarkOf(table: Table): DecimalMark | undefined {
  const sample = table.rows.slice(0, SAMPLE_ROWS).flatMap((row) => row.cells);
  return markProvenBy(sample) ?? table.usualMark;
}

/** Reads the columns of one table, and collects what it has to say about cells that it cannot read. */
export class ColumnReader {
  /** Messages for the author, starting with the table's own. */
  readonly problems: string[];

  constructor(
    private readonly table: Table,
    private readonly notation: Notation,
  ) {
    this.problems = [...table.problems];
  }

  read(index: number, kind: ColumnKind): Column {
    const name = this.table.columns[index];
    const cells = cellsOf(this.table, index);
    if (kind === 'category') {
      const categories = new NameList();
      const values = cells.map((cell) => categories.add(cell, cell || BLANK_CATEGORY));
      return { name, kind, values, categories: categories.names };
    }

    const values = kind === 'date' ? this.readDates(cells) : this.readNumbers(cells);
    const column = { name, kind, values, categories: [] };
    this.checkCells(column, cells);
    return column;
  }

  private readDates(cells: string[]): number[] {
    return readDates(cells, this.notation.language, this.notation.dateOrder);
  }

  private readNumbers(cells: string[]): number[] {
    const { decimal } = this.notation;
    return readNumbers(cells, {
      chosen: decimal ? DECIMAL_MARKS[decimal] : undefined,
      findUsual: () => usualMarkOf(this.table),
    });
  }

  /** A column with no readable cell is refused. Otherwise each unreadable cell is a problem. */
  private checkCells({ name, kind, values }: Column, cells: string[]): void {
    if (!values.some(hasValue)) {
      const firstCell = cells.find(Boolean);
      const example = firstCell ? `: it starts with ${quote(firstCell)}` : '';
      fail(`the column ${quote(name)} holds no ${kind}s${example}`);
    }

    const { rows, rowNoun } = this.table;
    cells.forEach((cell, row) => {
      if (hasValue(values[row]) || isMissing(cell)) return;
      this.problems.push(`${rowNoun} ${rows[row].line}: expected a ${kind} under ${quote(name)}, not ${quote(cell)}`);
    });
  }
}
