import type { DecimalMark } from '../syntax/numerals.js';
import type { CellList } from './cell-list.js';

/** What a source as a whole says of the decimal mark in its text. */
export interface MarkConvention {
  mark: DecimalMark;
  /** An HTML table's language *states* it. A point is *usual* among commas, and a comma is *likely* among semicolons. */
  strength: 'stated' | 'usual' | 'likely';
}

/** What is known of rows from where they came. */
export interface RowSource {
  /** What messages call a row: a "line" of a file, or a "row" of anything else. */
  rowNoun: 'line' | 'row';
  convention?: MarkConvention;
}

/** Cells under headings. No text has been read as a number or a date yet. */
export interface Table extends RowSource {
  headings: string[];
  /** The cells under each heading, with one for each row. */
  columns: CellList[];
  /** The line of each row. */
  lines: number[];
  /** Source lines and footnotes from below the data. */
  footnotes: string[];
  remarks: Remark[];
  /** Where else in the file the author's data might be, for when it is not in this table. */
  otherPlaces?: string;
}

/**
 * Something that has to be said about data that can still be drawn.
 * - A `problem` is a cell or a row that could not be read.
 * - A `doubt` asks for the attribute that confirms a reading.
 * - A `hint` is only for the console.
 * - A `note` is for the reader.
 */
export interface Remark {
  level: 'problem' | 'doubt' | 'hint' | 'note';
  text: string;
}

/** What the author says of where the rows are. */
export interface TableSettings {
  /** The names of the columns that are asked for. They help to tell the header from a title above it. */
  wanted: string[];
  /** The line of the header, or `none`. */
  header?: number | 'none';
}

/** What has been read from the cells of one column. */
export interface ColumnValues {
  /** One for each row. */
  values: Float64Array;
  remarks: Remark[];
}
