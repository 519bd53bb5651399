// Makes a chart from a table and the author's settings. Nothing here touches the DOM.
import { ColumnReader, detectKind, requireColumn, type Column, type Notation } from '../data/columns.js';
import { hasValue } from '../data/missing.js';
import type { Table } from '../data/types.js';
import { fail } from '../syntax/problems.js';
import { chooseColumns } from './choose-columns.js';
import { columnFormat, formatYear, looksLikeYears, type Format } from './formats.js';
import { categoriesOf, listGroups, listPoints, sumIntoBars, type BarOrder, type Point } from './points.js';

export const CHART_TYPES = ['bar', 'line', 'scatter', 'unit'] as const;

export type ChartType = (typeof CHART_TYPES)[number];

export interface ChartSettings extends Notation {
  type?: ChartType;
  x?: string;
  y?: string;
  series?: string;
  color?: string;
  sort?: 'value' | 'rows';
  unit?: string;
}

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
  points: Point[];
  /** The columns that are drawn. */
  columns: Column[];
  /** The values of `x` and `y` that would choose those columns. */
  fields: Pick<ChartSettings, 'x' | 'y'>;
  /** For the reader: what has no value, and the data's own footnotes. */
  notes: string[];
  /** For the author: what could not be read. */
  problems: string[];
}

const MAX_MISSING_NAMED = 5;
const NO_AXIS: Axis = { name: '', kind: 'category', values: [], categories: [''], format: () => '' };

/** The column names that the settings mention. */
export function wantedColumns({ x, y, series, color }: Partial<ChartSettings>): string[] {
  return [x, y, series, color].filter((name): name is string => Boolean(name));
}

/** A unit chart has no axes. Each row is a block, whose `x` is its index. */
function buildUnitChart(table: Table, settings: ChartSettings): Chart {
  const reader = new ColumnReader(table, settings);
  const groupName = settings.color ?? settings.series;
  const grouping = groupName ? reader.read(requireColumn(table, groupName), 'category') : undefined;
  return {
    type: 'unit',
    settings,
    x: { ...NO_AXIS, name: grouping?.name ?? '' },
    y: NO_AXIS,
    groups: categoriesOf(grouping),
    points: table.rows.map((_, row) => ({ x: row, y: 0, group: grouping?.values[row] ?? 0 })),
    columns: [grouping ?? reader.read(0, 'category')],
    fields: {},
    notes: table.notes,
    problems: reader.problems,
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

function barOrderOf(x: Axis, settings: ChartSettings): BarOrder {
  if (settings.sort === 'rows') return 'rows';
  return !settings.sort && x.kind === 'date' ? 'date' : 'value';
}

/** Names each point that cannot be drawn: by its x and group, or by its row if it has no x. */
function nameMissingPoints(points: Point[], table: Table, x: Axis, groups: string[]): string[] {
  const xPrefix = x.kind === 'number' ? `${x.name} ` : '';
  const names: string[] = [];
  points.forEach((point, index) => {
    if (!hasValue(point.x)) {
      const row = table.rows[index % table.rows.length];
      names.push(`${table.rowNoun} ${row.line}`);
    } else if (!hasValue(point.y)) {
      names.push([xPrefix + x.format(point.x), groups[point.group]].filter(Boolean).join(', '));
    }
  });
  return names;
}

function notesOnMissing(names: string[]): string[] {
  if (names.length === 0) return [];
  const listed = names.slice(0, MAX_MISSING_NAMED).join('; ');
  const more = names.length > MAX_MISSING_NAMED ? ` and ${names.length - MAX_MISSING_NAMED} more` : '';
  return [`No value for ${listed}${more}.`];
}

function buildAxisChart(type: ChartType, table: Table, settings: ChartSettings): Chart {
  const { language } = settings;
  const reader = new ColumnReader(table, settings);
  const groupName = settings.series ?? settings.color;
  const groupIndex = groupName ? requireColumn(table, groupName) : undefined;
  const grouping = groupIndex === undefined ? undefined : reader.read(groupIndex, 'category');
  const { xIndex, yIndices } = chooseColumns(table, settings, groupIndex);

  // Numbers under bars are only labels.
  const xKind = detectKind(table, xIndex, language, 'all');
  const xColumn = reader.read(xIndex, type === 'bar' && xKind === 'number' ? 'category' : xKind);
  // Only a scatter chart can have dates or categories up its side.
  const allowsAnyY = type === 'scatter' && yIndices.length === 1;
  const yColumns = yIndices.map((index) => {
    return reader.read(index, allowsAnyY ? detectKind(table, index, language, 'half') : 'number');
  });

  const x = xAxisOf(xColumn, settings);
  const pointColumns = { x: xColumn, ys: yColumns, grouping };
  const groups = listGroups(pointColumns);
  const allPoints = listPoints(pointColumns);
  const points = allPoints.filter((point) => hasValue(point.x));
  const columns = [xColumn, ...yColumns];
  if (grouping && groupIndex !== xIndex) columns.push(grouping);

  return {
    type,
    settings,
    x,
    y: yAxisOf(yColumns, settings),
    groups,
    points: type === 'bar' ? sumIntoBars(points, barOrderOf(x, settings)) : points,
    columns,
    fields: { x: xColumn.name, y: yColumns.map((column) => column.name).join(', ') },
    notes: [...notesOnMissing(nameMissingPoints(allPoints, table, x, groups)), ...table.notes],
    problems: reader.problems,
  };
}

/** Throws an error for the author if there is nothing to draw. */
export function buildChart(table: Table, settings: ChartSettings): Chart {
  if (table.rows.length === 0) fail(table.problems.at(0) ?? 'the data has a header and no rows');
  const { type = 'bar' } = settings;
  return type === 'unit' ? buildUnitChart(table, settings) : buildAxisChart(type, table, settings);
}
