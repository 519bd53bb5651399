// Finds the header among a table's first rows. There may be a title above it, units under it, or no header at all.
import { greatest } from 'd3-array';
import { foldName } from '../../syntax/file-text.js';
import { expected, fail, quote } from '../../syntax/problems.js';
import { parseCount, parseKeyword } from '../../syntax/values.js';
import { filledWidth, isFilled, textOf, type Row } from '../cells.js';
import type { Remark, TableSettings } from '../types.js';
import { shapeOf } from './cell-shapes.js';
import {
  hasCommonHeading,
  hasNoValues,
  isSubheading,
  isTitle,
  judgeNumbers,
  looksLikeData,
  type RowInContext,
} from './row-roles.js';
import { commonestWidth } from './widths.js';

export interface Header {
  headings: string[];
  /** The line from which the data starts. */
  firstLine: number;
  remarks: Remark[];
}

export function parseHeader(text: string): number | 'none' {
  try {
    return /^\d/.test(text) ? parseCount(text) : parseKeyword(text, ['none'] as const);
  } catch {
    expected('the number of the row that holds the headings, or none');
  }
}

function quoteRow({ cells }: Row): string {
  return quote(cells.filter(isFilled).map(textOf).join(', '));
}

function hintOnSkipped(row: Row | undefined, role: string): Remark[] {
  return row ? [{ level: 'hint', text: `${quoteRow(row)} is taken as ${role}, and is not drawn` }] : [];
}

/** A header row's own headings. Where it has none, that of the row above stands in. */
function headingsOf(row: Row, above?: Row): string[] {
  const width = Math.max(filledWidth(row), above ? filledWidth(above) : 0);
  return Array.from(
    { length: width },
    (_, column) => textOf(row.cells[column] ?? '') || textOf(above?.cells[column] ?? ''),
  );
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

/** Looks at a table's first rows that are not empty. */
class HeaderFinder {
  readonly #rows: Row[];
  /** The width of the data. */
  readonly #width: number;

  constructor(rows: Row[]) {
    this.#rows = rows;
    this.#width = commonestWidth(rows.map(filledWidth)).width;
  }

  none(): Header {
    const headings = Array.from({ length: this.#width }, (_, index) => `Column ${index + 1}`);
    const first = this.#rows.find((row) => filledWidth(row) >= Math.min(2, this.#width)) ?? this.#rows[0];
    // With no header between them, a title and a label with no value look the same.
    const above = this.#rowAbove(first);
    const mayBeData = above?.cells.length === this.#width;
    return { headings, firstLine: first.line, remarks: hintOnSkipped(mayBeData ? above : undefined, 'a title') };
  }

  onLine(line: number): Header {
    const row = this.#rows.find((each) => each.line === line);
    if (!row) fail(`header="${line}" names a row that is empty, or is past the end`);
    return this.#headerAt(row);
  }

  find(wanted: string[]): Header {
    const isCandidate = (row: Row): boolean =>
      filledWidth(row) >= this.#width && !isTitle(this.#contextOf(row), this.#width);
    const first = this.#rows.find(isCandidate) ?? this.#rows[0];
    const namingRow = findNamingRow([first, ...this.#rows], wanted);
    const header = namingRow ? this.#headerAt(namingRow) : this.#judge(first);

    const above = this.#rows.slice(0, this.#rows.indexOf(namingRow ?? first));
    const withNumbers = above.find(({ cells }) => cells.slice(1).some((cell) => shapeOf(cell) === 'number'));
    if (withNumbers && withNumbers.line < header.firstLine) {
      header.remarks.push(...hintOnSkipped(withNumbers, 'a part of the title'));
    }
    return header;
  }

  #contextOf(row: Row): RowInContext {
    return { row, below: this.#rows.slice(this.#rows.indexOf(row) + 1) };
  }

  #rowAbove(row: Row): Row | undefined {
    return this.#rows.find(({ line }) => line === row.line - 1);
  }

  /** `first` is the first row that is as wide as the data, when no column is named. */
  #judge(first: Row): Header {
    const context = this.#contextOf(first);
    const [next] = context.below;
    if (!next) return this.#headerAt(first);
    if (!looksLikeData(context)) return this.#isLowerHeader(next) ? this.#headerAt(next, first) : this.#headerAt(first);

    const verdict = judgeNumbers(context);
    if (verdict === 'headings') return this.#headerAt(first, first.cells[0] === '' ? this.#rowAbove(first) : undefined);
    // A header that is shorter than its rows must not be taken for a title.
    const above = this.#rowAbove(first);
    if (above && filledWidth(above) > 1 && hasNoValues(above)) return this.#headerAt(above);
    if (verdict === 'data') return this.none();

    const header = this.#headerAt(first);
    const request = `Add header="${first.line}" to confirm that, or header="none"`;
    const text = `${quoteRow(first)} is taken as the header, but could be data. ${request}`;
    header.remarks.push({ level: verdict === 'unclear' ? 'doubt' : 'hint', text });
    return header;
  }

  #isRowOfYears(row: Row): boolean {
    const context = this.#contextOf(row);
    return context.below.length > 0 && hasCommonHeading(row) && judgeNumbers(context) === 'headings';
  }

  /** Whether a second row of headings names the columns better than the first. */
  #isLowerHeader(row: Row): boolean {
    const isLabelled = row.cells[0] !== '' && hasCommonHeading(row) && !/^units?$/i.test(textOf(row.cells[0]));
    return this.#isRowOfYears(row) || (isLabelled && isSubheading(this.#contextOf(row)));
  }

  #headerAt(row: Row, upperRow?: Row): Header {
    const { below } = this.#contextOf(row);
    const firstData = below.find((each) => !isSubheading(this.#contextOf(each)) && !this.#isRowOfYears(each));
    const skipped = firstData === below.at(0) ? upperRow : below.at(0);
    return {
      headings: headingsOf(row, upperRow),
      firstLine: firstData?.line ?? row.line + 1,
      remarks: hintOnSkipped(skipped, 'a part of the header'),
    };
  }
}

/** `rows` are the first that are not empty. */
export function findHeader(rows: Row[], { wanted, header }: TableSettings): Header {
  if (rows.length === 0) fail('the data is empty');
  const finder = new HeaderFinder(rows);
  if (header === 'none') return finder.none();
  return header ? finder.onLine(header) : finder.find(wanted);
}
