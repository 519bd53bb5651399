import type { DecimalMark } from '../syntax/numerals.js';

export interface Row {
  /** Its line in a file, or its place in a list or an HTML table, counted from 1. */
  line: number;
  cells: string[];
}

/** Rows of text under named columns. No cell has been read as a number or a date yet. */
export interface Table {
  columns: string[];
  rows: Row[];
  /** What messages call a row: a "line" of a file, or a "row" of anything else. */
  rowNoun: 'line' | 'row';
  /** The decimal mark that this kind of source has, unless its numbers prove another. */
  usualMark?: DecimalMark;
  /** Source lines and footnotes from below the data. */
  notes: string[];
  /** Messages for the author about rows that were left out. */
  problems: string[];
}
