// Reads the columns that a chart has along its axes.
import { textOf } from '../data/cells.js';
import { detectKind, holdsAmounts, type ColumnKind } from '../data/column-kinds.js';
import type { Column, ColumnReader } from '../data/columns.js';
import { failWithColumns } from '../data/headings.js';
import type { Table } from '../data/types.js';
import { quote } from '../syntax/problems.js';
import type { Work } from '../utilities/work.js';
import type { ChartSettings } from './settings.js';

const KINDS_BY_SCALE: Record<string, ColumnKind> = { linear: 'number', time: 'date', category: 'category' };

function* chooseXKind(table: Table, index: number, reader: ColumnReader, settings: ChartSettings): Work<ColumnKind> {
  if (settings.xScale) return KINDS_BY_SCALE[settings.xScale];
  const { kind, odd } = yield* detectKind(table.columns[index], settings.language);
  // Bars are evenly spaced in any case.
  if (odd && settings.type !== 'bar') {
    const text =
      `${quote(table.headings[index])} is drawn as evenly spaced labels, because ${table.rowNoun} ` +
      `${table.lines[odd.row]} holds ${quote(textOf(odd.cell))}. ` +
      'Add x-scale="category" to confirm that, or else x-scale="time" or x-scale="linear"';
    reader.remarks.push({ level: 'doubt', text });
  }
  return kind;
}

export function* readXColumn(table: Table, index: number, reader: ColumnReader, settings: ChartSettings): Work<Column> {
  if (table.columns[index].isBlank) failWithColumns(table, `the column ${quote(table.headings[index])} is empty`);
  const kind = yield* chooseXKind(table, index, reader, settings);
  // Numbers under bars are only labels.
  return yield* reader.read(index, settings.type === 'bar' && kind === 'number' ? 'category' : kind);
}

export function* readYColumns(
  table: Table,
  indices: number[],
  reader: ColumnReader,
  { type, language }: ChartSettings,
): Work<Column[]> {
  // Only a scatter chart can have dates or categories up its side.
  const allowsAnyKind = type === 'scatter' && indices.length === 1;
  const columns: Column[] = [];
  for (const index of indices) {
    const cells = table.columns[index];
    const kind = allowsAnyKind && !holdsAmounts(cells) ? (yield* detectKind(cells, language)).kind : 'number';
    columns.push(yield* reader.read(index, kind));
  }
  return columns;
}
