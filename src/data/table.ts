import { greatest } from 'd3-array';
import { foldName, plainText } from '../syntax/file-text.js';
import { MAX_DATA_BYTES } from '../syntax/limits.js';
import type { DecimalMark } from '../syntax/numerals.js';
import { expected, fail, quote, suggestion } from '../syntax/problems.js';
import { readDelimited, usualWidth, type Row } from './delimited.js';

export interface Table {
  columns: string[];
  rows: Row[];
  /** What a row's number counts, for messages. */
  place: 'line' | 'row';
  /** The decimal mark that this kind of source has, unless its numbers prove another. */
  mark?: DecimalMark;
  /** Source lines and footnotes from below the data. */
  notes: string[];
  problems: string[];
}

const HEADER_SEARCH_ROWS = 50;
const MAX_COLUMNS_LISTED = 30;

const filledWidth = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

/** The row that names the most wanted columns, or else the first that is as wide as the data. */
function findHeader(rows: Row[], wanted: string[]): Row {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const names = wanted.flatMap((list) => [list, ...list.split(',')]).map(foldName);
  const score = ({ cells }: Row): number => new Set(cells.map(foldName).filter((name) => names.includes(name))).size;
  const [width] = usualWidth(top.map(filledWidth));
  const usual = top.find((row) => filledWidth(row) >= width) ?? top[0];
  return greatest([usual, ...top], score)!;
}

/** Finds the header among rows of cells, below any title. */
export function tableOfRows(all: Row[], wanted: string[], place: Table['place'], mark?: DecimalMark): Table {
  const filled = all
    .map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.replace(/\s+/g, ' ').trim()) }))
    .filter(filledWidth);
  if (!filled.length) fail('the data is empty');
  const header = findHeader(filled, wanted);
  const columns = header.cells.slice(0, filledWidth(header));
  const below = filled.slice(filled.indexOf(header) + 1);
  const isNote = ({ cells }: Row): boolean => /^(sources?|notes?) ?:|^\* /i.test(cells[0]);
  const notes = below.splice(below.findLastIndex((row) => !isNote(row)) + 1);
  const problems: string[] = [];
  const rows = below.filter((row) => {
    const width = filledWidth(row);
    if (width <= columns.length) return true;
    problems.push(
      `${place} ${row.line} is left out: it has ${width} cells under ${columns.length} headings. Put quotes round a value that holds the separator`,
    );
  });
  return { columns, rows, place, mark, problems, notes: notes.map(({ cells }) => cells.filter(Boolean).join(', ')) };
}

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  return typeof value === 'object' && value ? JSON.stringify(value) : `${(value as string | undefined) ?? ''}`;
}

/** Reads a list of objects, or of lists under a header, on its own or as the only list in an object. */
export function tableOfData(data: unknown, wanted: string[]): Table {
  const lists = Array.isArray(data) ? [data] : Object.values(data ?? {}).filter(Array.isArray);
  if (lists.length !== 1) expected('a list of rows, such as [{"town": "Bergen", "mm": 2250}]');
  const records = lists[0] as object[];
  const odd = records.findIndex((record) => typeof record !== 'object');
  if (odd >= 0) fail(`row ${odd + 1}: expected an object or a list, not ${quote(records[odd])}`);
  if (records.some(Array.isArray)) {
    const rows = records.map((cells, i) => ({ line: i + 1, cells: Object.values(cells ?? []).map(cellText) }));
    return tableOfRows(rows, wanted, 'row', '.');
  }
  const places = new Map<string, number>();
  const columns: string[] = [];
  const rows = records.map((record, i) => {
    const cells: string[] = [];
    for (const [key, value] of Object.entries(record ?? {})) {
      const name = foldName(key);
      if (!places.has(name)) places.set(name, columns.push(key.trim()) - 1);
      cells[places.get(name)!] = cellText(value).trim();
    }
    return { line: i + 1, cells };
  });
  if (!columns.length) fail('the data is empty');
  return { columns, rows: rows.filter(filledWidth), place: 'row', mark: '.', notes: [], problems: [] };
}

/** Reads CSV, TSV or JSON. The names in `wanted` help to tell the header from a title above it. */
export function readTable(file: string, wanted: string[] = []): Table {
  const text = plainText(file, MAX_DATA_BYTES, 'a data file');
  if (text.includes('\0')) fail('this is not a text file. Save a spreadsheet as CSV');
  if (/^<(!doctype|html)/i.test(text.trimStart())) fail('this is a web page, not CSV or JSON');
  if (!/^((\/\/|```).*\n)?(\{|\[\s*[[{\]])/.test(text.trimStart())) {
    const [rows, delimiter] = readDelimited(text);
    return tableOfRows(rows, wanted, 'line', delimiter === ',' ? '.' : undefined);
  }
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    fail(`the JSON is broken: ${(error as Error).message.replace(/\s+/g, ' ')}`);
  }
  return tableOfData(data, wanted);
}

export function indexOfColumn({ columns }: Table, name: string): number {
  return columns.includes(name) ? columns.indexOf(name) : columns.map(foldName).indexOf(foldName(name));
}

export function requireColumn(table: Table, name: string): number {
  const index = indexOfColumn(table, name);
  if (index >= 0) return index;
  const listed = table.columns.slice(0, MAX_COLUMNS_LISTED);
  const more = listed.length < table.columns.length ? ', ...' : '';
  const hint = suggestion(
    name,
    listed.map((column) => foldName(column).slice(0, 60)),
  );
  fail(`there is no column ${quote(name)}${hint}. The columns are ${listed.map(quote).join(', ')}${more}`);
}
