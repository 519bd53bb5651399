// Reads a table's columns as numbers, dates or categories.
import type { DecimalMark } from '../syntax/numerals.js';
import { fail, quote } from '../syntax/problems.js';
import type { Work } from '../utilities/work.js';
import { textOf } from './cells.js';
import { sampleOf, type ColumnKind } from './column-kinds.js';
import { hasValue, isMissing } from './missing.js';
import type { ColumnValues, Remark, Table } from './types.js';
import type { DateOrder } from './values/date-order.js';
import { isDate, readDates } from './values/dates.js';
import { readLabels } from './values/labels.js';
import { markProvenBy, readNumbers } from './values/numbers.js';

export interface Column {
  name: string;
  kind: ColumnKind;
  /** One for each row: a number, a timestamp, an index into `categories`, or `NO_VALUE`. */
  values: Float64Array;
  categories: string[];
}

/** How the author says that numbers and dates are written. */
export interface Notation {
  language: string;
  decimal?: 'point' | 'comma';
  dateOrder?: DateOrder;
}

const DECIMAL_MARKS: Record<string, DecimalMark> = { point: '.', comma: ',' };

/** Reads the columns of one table, and collects what there is to say about them. */
export class ColumnReader {
  /** They start with the table's own. */
  readonly remarks: Remark[];
  readonly #table: Table;
  readonly #notation: Notation;

  constructor(table: Table, notation: Notation) {
    this.#table = table;
    this.#notation = notation;
    this.remarks = [...table.remarks];
  }

  *read(index: number, kind: ColumnKind): Work<Column> {
    const name = this.#table.headings[index];
    const cells = this.#table.columns[index];
    if (kind === 'category') {
      const { values, labels, remarks } = yield* readLabels(cells);
      this.remarks.push(...remarks);
      return { name, kind, values, categories: labels };
    }

    const { language, dateOrder } = this.#notation;
    const reading = kind === 'date' ? readDates(cells, language, dateOrder) : this.#readNumbers(index);
    const { values, remarks } = yield* reading;
    this.remarks.push(...remarks);
    const column = { name, kind, values, categories: [] };
    yield* this.#checkCells(column, index);
    return column;
  }

  #readNumbers(index: number): Work<ColumnValues> {
    const { headings, columns, convention } = this.#table;
    const { decimal, language } = this.#notation;
    const context = { convention, language, findMarkElsewhere: () => this.#findMarkBeside(index) };
    return readNumbers(headings[index], columns[index], decimal && DECIMAL_MARKS[decimal], context);
  }

  /** The decimal mark that the other columns of numbers agree on. A date such as `03.2026` is not a number. */
  #findMarkBeside(index: number): DecimalMark | undefined {
    const samples = this.#table.columns.filter((_, other) => other !== index).map(sampleOf);
    const undated = samples.filter((sample) => !sample.every((cell) => isDate(cell, this.#notation.language)));
    const [mark, opposite] = new Set(undated.map(markProvenBy).filter(Boolean));
    return opposite ? undefined : mark;
  }

  /** A column whose cells are all unreadable is refused. Otherwise each unreadable cell is a problem. */
  *#checkCells({ name, kind, values }: Column, index: number): Work {
    const { columns, lines, rowNoun } = this.#table;
    const cells = columns[index];
    if (values.every(hasValue)) return;
    const first = values.some(hasValue) ? undefined : yield* cells.find((cell) => !isMissing(cell));
    if (first) fail(`the column ${quote(name)} holds no ${kind}s: it starts with ${quote(textOf(first.cell))}`);
    yield* cells.visit((cell, row) => {
      if (hasValue(values[row]) || isMissing(cell)) return;
      const text = `${rowNoun} ${lines[row]}: expected a ${kind} under ${quote(name)}, not ${quote(textOf(cell))}`;
      this.remarks.push({ level: 'problem', text });
    });
  }
}
