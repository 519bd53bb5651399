// Makes a table from JavaScript values, which come from JSON or from a script.
import { expected, fail, quote } from '../syntax/problems.js';
import { NameList } from './name-list.js';
import { tableOfRows, type RowSource } from './rows.js';
import type { Row, Table } from './types.js';
import { filledWidth } from './widths.js';

type DataRecord = object | null;

const SOURCE: RowSource = { rowNoun: 'row', usualMark: '.' };

function cellText(value: unknown): string {
  if (value === null || value === undefined) return '';
  // An invalid date gives `null`.
  if (value instanceof Date) return value.toJSON() ?? '';
  if (typeof value === 'object') return JSON.stringify(value);
  return `${value as string | number | boolean}`;
}

/** The data itself if it is a list, or else the only list among its properties. */
function findList(data: unknown): unknown[] {
  if (Array.isArray(data)) return data;
  const [list, ...otherLists] = Object.values(data ?? {}).filter(Array.isArray);
  if (!list || otherLists.length > 0) expected('a list of rows, such as [{"town": "Bergen", "mm": 2250}]');
  return list;
}

function assertRecords(list: unknown[]): asserts list is DataRecord[] {
  for (const [index, item] of list.entries()) {
    if (typeof item !== 'object') fail(`row ${index + 1}: expected an object or a list, not ${quote(item)}`);
  }
}

function tableOfLists(lists: DataRecord[], wanted: string[]): Table {
  const rows = lists.map((list, index) => ({ line: index + 1, cells: Object.values(list ?? []).map(cellText) }));
  return tableOfRows(rows, wanted, SOURCE);
}

/** Every key of any object is a column. */
function tableOfObjects(objects: DataRecord[]): Table {
  const columns = new NameList();
  const rows = objects.map((object, index): Row => {
    const cells: string[] = [];
    for (const [key, value] of Object.entries(object ?? {})) {
      const column = columns.add(key, key.trim());
      cells[column] = cellText(value).trim();
    }
    return { line: index + 1, cells };
  });
  if (columns.names.length === 0) fail('the data is empty');

  const filledRows = rows.filter((row) => filledWidth(row) > 0);
  return { ...SOURCE, columns: columns.names, rows: filledRows, notes: [], problems: [] };
}

/** Reads a list of objects, or of lists under a header. The list may be the only one inside an object. */
export function tableOfData(data: unknown, wanted: string[]): Table {
  const records = findList(data);
  assertRecords(records);
  return records.some(Array.isArray) ? tableOfLists(records, wanted) : tableOfObjects(records);
}
