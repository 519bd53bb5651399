// Makes a table from rows of cells, which may have a title above the header and notes below the data.
import { greatest } from 'd3-array';
import { foldName } from '../syntax/file-text.js';
import { fail } from '../syntax/problems.js';
import type { Row, Table } from './types.js';
import { commonestWidth, filledWidth } from './widths.js';

/** What is known of the rows from where they came. */
export type RowSource = Pick<Table, 'rowNoun' | 'usualMark'>;

const HEADER_SEARCH_ROWS = 50;
const NOTE_OPENING = /^(sources?|notes?) ?:|^\* /i;

function collapseSpaces({ line, cells }: Row): Row {
  return { line, cells: cells.map((cell) => cell.replace(/\s+/g, ' ').trim()) };
}

function isNote(row: Row): boolean {
  const [firstCell] = row.cells;
  return NOTE_OPENING.test(firstCell);
}

/** The row that names the most wanted columns, or else the first that is as wide as the data. */
function findHeader(rows: Row[], wanted: string[]): Row | undefined {
  const candidates = rows.slice(0, HEADER_SEARCH_ROWS);
  const { width } = commonestWidth(candidates.map(filledWidth));
  const firstFullRow = candidates.find((row) => filledWidth(row) >= width);
  if (!firstFullRow) return undefined;

  // A wanted name may be a comma list of columns, or one column with a comma in its name.
  const wantedNames = wanted.flatMap((list) => [list, ...list.split(',')]).map(foldName);
  const countWanted = (row: Row): number => {
    const names = row.cells.map(foldName).filter((name) => wantedNames.includes(name));
    return new Set(names).size;
  };
  // Of rows with equal counts, the first in this list wins.
  return greatest([firstFullRow, ...candidates], countWanted);
}

/** The names in `wanted` help to tell the header from a title above it. */
export function tableOfRows(allRows: Row[], wanted: string[], { rowNoun, usualMark }: RowSource): Table {
  const filledRows = allRows.map(collapseSpaces).filter((row) => filledWidth(row) > 0);
  const header = findHeader(filledRows, wanted);
  if (!header) fail('the data is empty');
  const columns = header.cells.slice(0, filledWidth(header));

  const belowHeader = filledRows.slice(filledRows.indexOf(header) + 1);
  const endOfData = belowHeader.findLastIndex((row) => !isNote(row)) + 1;
  const notes = belowHeader.slice(endOfData).map((row) => row.cells.filter(Boolean).join(', '));

  const rows: Row[] = [];
  const problems: string[] = [];
  for (const row of belowHeader.slice(0, endOfData)) {
    const width = filledWidth(row);
    if (width <= columns.length) {
      rows.push(row);
    } else {
      problems.push(
        `${rowNoun} ${row.line} is left out: it has ${width} cells under ${columns.length} headings. ` +
          'Put quotes round a value that holds the separator',
      );
    }
  }
  return { columns, rows, rowNoun, usualMark, notes, problems };
}
