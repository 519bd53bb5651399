import { tableOfRows } from '../../data/rows.js';
import type { Table } from '../../data/types.js';
import { decimalMarkOf } from '../../syntax/numerals.js';
import { fail } from '../../syntax/problems.js';

const CELL_SPANNING_ROWS = '[rowspan]:not([rowspan="1"])';

/** A cell that spans columns is followed by empty ones, so that later cells stay under their headings. */
function cellsOf(row: HTMLTableRowElement): string[] {
  return [...row.cells].flatMap((cell) => [cell.textContent, ...Array<string>(cell.colSpan - 1).fill('')]);
}

/** Reads an HTML table. Its footer holds totals or sources, so those rows become notes. */
export function readChildTable(element: HTMLTableElement, wanted: string[], language: string): Table {
  const spanningRow = element.querySelector(CELL_SPANNING_ROWS)?.closest('tr');
  if (spanningRow) fail(`row ${spanningRow.rowIndex + 1}: a cell spans rows. Repeat its value in each row`);

  const rows = [...element.rows].map((row, index) => ({
    line: index + 1,
    cells: cellsOf(row),
    isInFooter: row.parentElement === element.tFoot,
  }));
  const dataRows = rows.filter((row) => !row.isInFooter);
  const footerNotes = rows.filter((row) => row.isInFooter).map((row) => row.cells.join(' ').trim());
  const table = tableOfRows(dataRows, wanted, { rowNoun: 'row', usualMark: decimalMarkOf(language) });
  return { ...table, notes: [...table.notes, ...footerNotes] };
}
