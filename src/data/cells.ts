/** A number or a date whose meaning its source has stated, as a workbook does. */
export interface TypedCell {
  kind: 'number' | 'date';
  /** A date is a timestamp in UTC. */
  value: number;
  /** How the source shows it, for when it is a label. */
  text: string;
}

/** Only text has still to be read. A number or a typed cell is never read again. */
export type Cell = string | number | TypedCell;

export interface Row {
  /** Its line in a file, or its place in a list, a sheet or an HTML table, counted from 1. */
  line: number;
  cells: Cell[];
}

/** Spreadsheets put direction marks round numbers in Arabic and Hebrew, and text from the web brings zero-width spaces. */
const INVISIBLE = /[\u200b\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069\ufeff]/g;
const UNTIDY = new RegExp(String.raw`^ | $|  |[^\S ]|${INVISIBLE.source}`);

export function textOf(cell: Cell): string {
  return typeof cell === 'object' ? cell.text : String(cell);
}

export function tidyCell(cell: Cell): Cell {
  if (typeof cell !== 'string' || !UNTIDY.test(cell)) return cell;
  return cell.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
}

export function tidyRow({ cells }: Row): void {
  for (let index = 0; index < cells.length; index++) cells[index] = tidyCell(cells[index]);
}

export function isFilled(cell: Cell): boolean {
  return cell !== '';
}

/** A row's number of cells, without the empty ones at its end. */
export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex(isFilled) + 1;
}
