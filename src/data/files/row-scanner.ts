import { countLineEnds } from '../../syntax/file-text.js';
import { fail } from '../../syntax/problems.js';

export interface ScannedRow {
  line: number;
  cells: string[];
}

/** Splits CSV and the like into rows, one at a time, so that a large file can be read in slices. */
export class RowScanner {
  readonly #text: string;
  readonly #delimiter: string;
  readonly #plainCell: RegExp;
  readonly #openingQuote = / *"/y;
  #position = 0;
  #line = 1;

  /** The text has plain line ends. */
  constructor(text: string, delimiter: string) {
    this.#text = text;
    this.#delimiter = delimiter;
    this.#plainCell = new RegExp(String.raw`[^\u{${delimiter.charCodeAt(0).toString(16)}}\n]*`, 'uy');
  }

  *[Symbol.iterator](): Generator<ScannedRow> {
    while (this.#position < this.#text.length) {
      const row: ScannedRow = { line: this.#line, cells: [] };
      let cellEnd: string;
      do {
        row.cells.push(this.#readQuotedCell() ?? this.#readPlainCell());
        cellEnd = this.#text[this.#position];
        this.#position++;
      } while (cellEnd === this.#delimiter);
      this.#line++;
      yield row;
    }
  }

  #readPlainCell(): string {
    const start = this.#position;
    this.#plainCell.lastIndex = start;
    this.#plainCell.test(this.#text);
    this.#position = this.#plainCell.lastIndex;
    return this.#text.slice(start, this.#position);
  }

  /** A cell that only starts with a quotation, such as `"Big" Ben`, is left to be read as a plain one. */
  #readQuotedCell(): string | undefined {
    const text = this.#text;
    this.#openingQuote.lastIndex = this.#position;
    if (!this.#openingQuote.test(text)) return undefined;

    const start = this.#openingQuote.lastIndex;
    let end = text.indexOf('"', start);
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    if (end < 0) this.#failAsUnclosed();
    const cell = text.slice(start, end);
    const lineEnds = countLineEnds(cell);

    let next = end + 1;
    while (text[next] === ' ' && this.#delimiter !== ' ') next++;
    const endsCell = next === text.length || text[next] === this.#delimiter || text[next] === '\n';
    // A quote that is left open swallows the rows up to the next quote.
    if (!endsCell && lineEnds > 0) this.#failAsUnclosed();
    if (!endsCell) return undefined;

    this.#position = next;
    this.#line += lineEnds;
    return cell.includes('"') ? cell.replaceAll('""', '"') : cell;
  }

  #failAsUnclosed(): never {
    fail(`line ${this.#line}: a quote is not closed`);
  }
}
