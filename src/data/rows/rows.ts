// Makes a table from rows of cells, which may have a title above the header and notes below the data.
import { endsBatch, type Work } from '../../utilities/work.js';
import { CellList } from '../cell-list.js';
import { filledWidth, isFilled, textOf, tidyRow, type Row } from '../cells.js';
import type { RowSource, Table, TableSettings } from '../types.js';
import { findHeader } from './header.js';

const HEADER_SEARCH_ROWS = 50;
const NOTE_OPENING = /^(sources?|notes?|footnotes?|quelle|fuente|fonte|bron) ?:|^\* |^©/i;
/** A line that is drawn across the page, above the footnotes. */
const RULE = /^[_=-]{4,}$/;
const SEVERAL_WORDS = /\p{L}{2}.* /u;
/** More lines than this at the end of a table are data. */
const MAX_FOOTNOTES = 100;

/** Fills a table row by row. Rows that may be footnotes are held back until it is known whether more data follows. */
class TableFiller {
  readonly table: Table;
  readonly #firstLine: number;
  #heldBack: Row[] = [];

  constructor(firstRows: Row[], source: RowSource, settings: TableSettings) {
    const { headings, firstLine, remarks } = findHeader(firstRows, settings);
    const columns = headings.map(() => new CellList());
    this.table = { ...source, headings, columns, lines: [], footnotes: [], remarks };
    this.#firstLine = firstLine;
    for (const row of firstRows) this.add(row);
  }

  add(row: Row): void {
    if (row.line < this.#firstLine) return;
    if (this.#mayBeFootnote(row)) {
      this.#heldBack.push(row);
      return;
    }
    if (this.#heldBack.length > 0) {
      for (const each of this.#heldBack) this.#addData(each);
      this.#heldBack = [];
    }
    this.#addData(row);
  }

  finish(): Table {
    const texts = this.#heldBack.map(({ cells }) => cells.filter(isFilled).map(textOf).join(', '));
    this.table.footnotes = texts.filter((text) => !RULE.test(text));
    return this.table;
  }

  /** A footnote says what it is, or is a lone text after an empty line or after another footnote. */
  #mayBeFootnote(row: Row): boolean {
    const [first] = row.cells;
    if (typeof first !== 'string' || this.#heldBack.length >= MAX_FOOTNOTES) return false;
    if (NOTE_OPENING.test(first) || RULE.test(first)) return true;
    const { headings, lines } = this.table;
    if (headings.length === 1 || filledWidth(row) > 1) return false;
    const isSetApart = row.line > (lines.at(-1) ?? Infinity) + 1;
    return this.#heldBack.length > 0 || (isSetApart && SEVERAL_WORDS.test(first));
  }

  #repeatsHeader({ cells }: Row): boolean {
    const { headings } = this.table;
    return headings.length > 1 && headings.every((heading, index) => heading === textOf(cells[index] ?? ''));
  }

  #addData(row: Row): void {
    const { columns, lines, rowNoun, remarks } = this.table;
    // Only in a text file can a cell too many mean that the others are in the wrong columns.
    if (rowNoun === 'line' && row.cells.length > columns.length && filledWidth(row) > columns.length) {
      const text =
        `line ${row.line} is left out: it has ${filledWidth(row)} cells under ${columns.length} headings. ` +
        'Put quotes round a value that holds the separator, or give each column a heading';
      remarks.push({ level: 'problem', text });
      return;
    }
    if (this.#repeatsHeader(row)) {
      const text = `${rowNoun} ${row.line} repeats the header, and is left out. A file should hold only one table`;
      remarks.push({ level: 'doubt', text });
      return;
    }
    lines.push(row.line);
    for (let index = 0; index < columns.length; index++) columns[index].push(row.cells[index] ?? '');
  }
}

export function* tableOfRows(rows: Iterable<Row>, source: RowSource, settings: TableSettings): Work<Table> {
  const lastLineToSearch = typeof settings.header === 'number' ? settings.header : 0;
  const firstRows: Row[] = [];
  let filler: TableFiller | undefined;
  let count = 0;
  for (const row of rows) {
    count++;
    if (endsBatch(count)) yield;
    tidyRow(row);
    if (!row.cells.some(isFilled)) continue;
    if (filler) filler.add(row);
    else firstRows.push(row);
    const hasSeenEnough = firstRows.length >= HEADER_SEARCH_ROWS && row.line >= lastLineToSearch;
    if (hasSeenEnough) filler ??= new TableFiller(firstRows, source, settings);
  }
  filler ??= new TableFiller(firstRows, source, settings);
  return filler.finish();
}
