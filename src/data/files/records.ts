// Makes a table from JavaScript values, which come from JSON or from a script.
import { foldName } from '../../syntax/file-text.js';
import { expected, fail, quote } from '../../syntax/problems.js';
import { mapEach, visitEach, type Work } from '../../utilities/work.js';
import { CellList } from '../cell-list.js';
import { isFilled, tidyCell, type Cell } from '../cells.js';
import { tableOfRows } from '../rows/rows.js';
import type { RowSource, Table, TableSettings } from '../types.js';

type DataRecord = object | null;

const SOURCE: RowSource = { rowNoun: 'row', convention: { mark: '.', strength: 'usual' } };

function cellOf(value: unknown): Cell {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' && isFinite(value)) return value;
  // An invalid date gives `null`.
  if (value instanceof Date) return value.toJSON() ?? '';
  if (typeof value === 'object') return tidyCell(JSON.stringify(value));
  return tidyCell(`${value as string | number | boolean}`);
}

/** The data itself if it is a list, or else the only list among its properties. */
function findList(data: unknown): unknown[] {
  if (Array.isArray(data)) return data;
  const [list, ...otherLists] = Object.values(data ?? {}).filter(Array.isArray);
  if (!list || otherLists.length > 0) expected('a list of rows, such as [{"town": "Bergen", "mm": 2250}]');
  return list;
}

function assertRecords(list: unknown[]): asserts list is DataRecord[] {
  const index = list.findIndex((item) => typeof item !== 'object');
  if (index >= 0) fail(`row ${index + 1}: expected an object or a list, not ${quote(list[index])}`);
}

function* tableOfLists(lists: DataRecord[], settings: TableSettings): Work<Table> {
  const rows = yield* mapEach(lists, (list, index) => {
    return { line: index + 1, cells: Object.values(list ?? []).map(cellOf) };
  });
  return yield* tableOfRows(rows, SOURCE, settings);
}

/** The keys of each column. Spellings that differ only in letter case share one, unless an object has both. */
function* groupKeys(objects: DataRecord[]): Work<string[][]> {
  const seen = new Set<string>();
  const groups = new Map<string, string[]>();
  yield* visitEach(objects, (object) => {
    const keys = Object.keys(object ?? {});
    for (const key of keys) {
      if (seen.has(key)) continue;
      seen.add(key);
      const alike = groups.get(foldName(key));
      if (!alike) groups.set(foldName(key), [key]);
      else if (alike.some((other) => keys.includes(other))) groups.set(`\n${key}`, [key]);
      else alike.push(key);
    }
  });
  return [...groups.values()];
}

/** Every key of any object is a column. */
function* tableOfObjects(objects: DataRecord[]): Work<Table> {
  const keyGroups = yield* groupKeys(objects);
  if (keyGroups.length === 0) fail('the data is empty');
  const columns = keyGroups.map(() => new CellList());
  const lines: number[] = [];
  yield* visitEach(objects, (object, index) => {
    const record = (object ?? {}) as Record<string, unknown>;
    const cells = keyGroups.map((keys) => {
      const key = keys.find((each) => Object.hasOwn(record, each));
      return key === undefined ? '' : cellOf(record[key]);
    });
    if (!cells.some(isFilled)) return;
    lines.push(index + 1);
    cells.forEach((cell, column) => columns[column].push(cell));
  });
  const headings = keyGroups.map(([firstSpelling]) => firstSpelling.trim());
  return { ...SOURCE, headings, columns, lines, footnotes: [], remarks: [] };
}

/** Reads a list of objects, or of lists under a header. The list may be the only one inside an object. */
export function* tableOfData(data: unknown, settings: TableSettings): Work<Table> {
  const records = findList(data);
  assertRecords(records);
  return yield* records.some(Array.isArray) ? tableOfLists(records, settings) : tableOfObjects(records);
}
