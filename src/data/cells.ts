import type { Cell, Row } from './types.js';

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

export function isFilled(cell: Cell): boolean {
  return cell !== '';
}

/** A row's number of cells, without the empty ones at its end. */
export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex(isFilled) + 1;
}
