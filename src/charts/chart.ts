// Makes a chart from a table and the author's settings. Nothing here touches the DOM.
import { ColumnReader, type Column } from '../data/columns.js';
import { failWithColumns, requireColumn } from '../data/headings.js';
import { hasValue } from '../data/missing.js';
import { textsAt } from '../data/remarks.js';
import type { Remark, Table } from '../data/types.js';
import { areMostlyPeriods } from '../data/values/periods.js';
import { fail, quote } from '../syntax/problems.js';
import { mapEach, type Work } from '../utilities/work.js';
import { readXColumn, readYColumns } from './axis-columns.js';
import { inOrderOfSeries } from './category-order.js';
import { chooseColumns, doubtsOnNames } from './choose-columns.js';
import { columnFormat, formatYear, looksLikeYears, type Format } from './formats.js';
import { hintsOnRepeats, hintsOnTotals } from './hints.js';
import { notesOnEmptyColumns, notesOnMissing, notesOnSums } from './notes.js';
import { categoriesOf, extentsOf, listGroups, listPoints, type Extent, type Points } from './points.js';
import type { ChartSettings, ChartType } from './settings.js';
import { sumIntoBars, type BarOrder } from './sums.js';

export interface Axis extends Column {
  format: Format;
}

export interface Chart {
  type: ChartType;
  settings: ChartSettings;
  x: Axis;
  y: Axis;
  /** The names of the series or colours. There is one with no name when the data has none. */
  groups: string[];
  points: Points;
  extents: Record<'x' | 'y', Extent>;
  /** The columns that are drawn. */
  columns: Column[];
  /** The values of `x` and `y` that would choose those columns. */
  fields: Pick<ChartSettings, 'x' | 'y'>;
  /** For the reader: what has no value, what was joined, and the data's own footnotes. */
  notes: string[];
  /** All that reading the data gave rise to. */
  remarks: Remark[];
}

const NO_AXIS: Axis = { name: '', kind: 'category', values: new Float64Array(), categories: [''], format: () => '' };
const NO_EXTENT: Extent = { start: 0, end: 0, hasFractions: false };
const LABELS_SAMPLED = 100;

/** A unit chart has no axes. Each row is a block, whose `x` is its index. */
function* buildUnitChart(table: Table, settings: ChartSettings): Work<Chart> {
  const reader = new ColumnReader(table, settings);
  const groupName = settings.color ?? settings.series;
  const grouping = groupName ? yield* reader.read(requireColumn(table, groupName), 'category') : undefined;
  const remarks = [...reader.remarks, ...doubtsOnNames(table, settings)];
  return {
    type: 'unit',
    settings,
    x: { ...NO_AXIS, name: grouping?.name ?? '' },
    y: NO_AXIS,
    groups: categoriesOf(grouping),
    points: yield* mapEach(table.lines, (_, row) => ({ x: row, y: 0, group: grouping?.values[row] ?? 0 })),
    extents: { x: NO_EXTENT, y: NO_EXTENT },
    columns: [grouping ?? (yield* reader.read(0, 'category'))],
    fields: {},
    notes: [...textsAt(remarks, 'note'), ...table.footnotes],
    remarks,
  };
}

function xAxisOf(column: Column, { language }: ChartSettings): Axis {
  const isYears = column.kind === 'number' && looksLikeYears(column);
  return { ...column, format: isYears ? formatYear : columnFormat(column, language) };
}

/** An axis that several columns share has no name, since the legend names them. */
function yAxisOf([column, ...others]: Column[], { language, unit }: ChartSettings): Axis {
  const name = others.length > 0 ? '' : column.name;
  return { ...column, name, format: columnFormat(column, language, unit) };
}

function barOrderOf(x: Axis, { sort, language }: ChartSettings): BarOrder {
  if (sort) return sort;
  if (x.kind === 'date') return 'date';
  return areMostlyPeriods(x.categories.slice(0, LABELS_SAMPLED), language) ? 'rows' : 'value';
}

function isEmpty({ values }: Column): boolean {
  return !values.some(hasValue);
}

function* buildAxisChart(type: ChartType, table: Table, settings: ChartSettings): Work<Chart> {
  const reader = new ColumnReader(table, settings);
  const { xIndex, yIndices, groupIndex } = chooseColumns(table, settings);
  const grouping = groupIndex === undefined ? undefined : yield* reader.read(groupIndex, 'category');
  const xAsRead = yield* readXColumn(table, xIndex, reader, { ...settings, type });
  const xColumn = type === 'line' ? inOrderOfSeries(xAsRead, grouping) : xAsRead;
  const yColumns = yield* readYColumns(table, yIndices, reader, settings);
  const ys = yColumns.filter((column) => !isEmpty(column));
  if (isEmpty(xColumn)) fail(`the column ${quote(xColumn.name)} holds no ${xColumn.kind}s`);
  if (ys.length === 0) fail(`the column ${quote(yColumns[0].name)} holds no numbers`);

  const x = xAxisOf(xColumn, settings);
  const pointColumns = { x: xColumn, ys, grouping, namesColumns: yColumns.length > 1 };
  const names = { x, groups: listGroups(pointColumns) };
  const rowPoints = listPoints(pointColumns);
  const bars = type === 'bar' ? yield* sumIntoBars(rowPoints, barOrderOf(x, settings)) : undefined;
  const points = bars?.all ?? rowPoints;
  const columns = [xColumn, ...yColumns];
  if (grouping && groupIndex !== xIndex) columns.push(grouping);

  return {
    type,
    settings,
    x,
    y: yAxisOf(yColumns, settings),
    groups: names.groups,
    points,
    extents: yield* extentsOf(points),
    columns,
    fields: { x: xColumn.name, y: yColumns.map((column) => column.name).join(', ') },
    notes: [
      ...notesOnEmptyColumns(yColumns.filter(isEmpty)),
      ...notesOnMissing(pointColumns, table, names, Boolean(bars?.sums.length)),
      ...textsAt(reader.remarks, 'note'),
      ...notesOnSums(bars?.sums ?? [], points.length, names),
      ...table.footnotes,
    ],
    remarks: [
      ...reader.remarks,
      ...doubtsOnNames(table, settings),
      ...hintsOnTotals(xColumn),
      ...(type === 'line' ? hintsOnRepeats(points, xColumn) : []),
    ],
  };
}

/** Throws an error for the author if there is nothing to draw. */
export function buildChart(table: Table, settings: ChartSettings): Work<Chart> {
  if (table.lines.length === 0) {
    const [problem] = textsAt(table.remarks, 'problem');
    if (problem) fail(problem);
    failWithColumns(table, 'the data has a header and no rows');
  }
  const { type = 'bar' } = settings;
  return type === 'unit' ? buildUnitChart(table, settings) : buildAxisChart(type, table, settings);
}
