// From a table and the author's settings to the points that are drawn.
import { flatGroup, fsum, rollup, sort } from 'd3-array';
import { fail } from '../syntax/problems.js';
import { split } from '../syntax/text.js';
import { kindOf, readColumn, type Column, type Kind, type Spelling } from '../data/columns.js';
import { indexOfColumn, requireColumn, type Table } from '../data/table.js';
import { formatOf, type Format } from './wording.js';

export const CHART_TYPES = ['bar', 'line', 'scatter', 'unit'] as const;

export type ChartType = (typeof CHART_TYPES)[number];

export interface ChartSettings extends Spelling {
  type?: ChartType;
  x?: string;
  y?: string;
  series?: string;
  color?: string;
  sort?: 'value' | 'rows';
  unit?: string;
}

export interface Point {
  x: number;
  /** `NaN` where the value is missing. */
  y: number;
  /** A place in `groups`. */
  group: number;
}

export interface Axis extends Column {
  format: Format;
}

export interface Chart {
  type: ChartType;
  settings: ChartSettings;
  x: Axis;
  y: Axis;
  /** The series or colours. There is one with no name when the data has none. */
  groups: string[];
  points: Point[];
  /** The columns that are drawn, and their names as `x` and `y` would give them. */
  columns: Column[];
  fields: Pick<ChartSettings, 'x' | 'y'>;
  /** For the reader: what has no value, and the data's own footnotes. */
  notes: string[];
  /** For the author: what could not be read. */
  problems: string[];
}

const MISSING_NAMED = 5;
const NO_AXIS: Axis = { name: '', kind: 'category', values: [], categories: [''], format: () => '' };

export function wantedColumns({ x, y, series, color }: Partial<ChartSettings>): string[] {
  return [x, y, series, color].filter((name): name is string => !!name);
}

/** Without `x` and `y`: the first column that is free, and the first free column of numbers. */
function chooseColumns(table: Table, { x, y, language }: ChartSettings, group?: number): [x: number, ys: number[]] {
  const named = y ? (indexOfColumn(table, y) < 0 ? split(y, ',') : [y]).map((name) => requireColumn(table, name)) : [];
  const free = [...table.columns.keys()].filter((index) => index !== group && !named.includes(index));
  const across = x ? requireColumn(table, x) : (free[0] ?? group);
  const up = named[0] ?? free.find((index) => index !== across && kindOf(table, index, language, 0.5) === 'number');
  if (across === undefined || up === undefined) {
    fail(`expected a column of labels and one of numbers. The columns are ${table.columns.slice(0, 30).join(', ')}`);
  }
  return [across, named.length ? named : [up]];
}

/** One bar for each category and group, with the largest category first, or in the order of dates or rows. */
function sumBars(points: Point[], x: Column, order: ChartSettings['sort']): Point[] {
  const bars = flatGroup(
    points,
    (point) => point.x,
    (point) => point.group,
  ).map(([x, group, same]) => ({ x, group, y: same.every(({ y }) => isNaN(y)) ? NaN : fsum(same, ({ y }) => y) }));
  if (order === 'rows') return bars;
  if (!order && x.kind === 'date') return sort(bars, (bar) => bar.x);
  const totals = rollup(
    bars,
    (same) => (same.every(({ y }) => isNaN(y)) ? -Infinity : fsum(same, ({ y }) => y)),
    (bar) => bar.x,
  );
  return sort(bars, (bar) => -totals.get(bar.x)!);
}

function noteMissing(names: string[]): string[] {
  const more = names.length > MISSING_NAMED ? ` and ${names.length - MISSING_NAMED} more` : '';
  return names.length ? [`No value for ${names.slice(0, MISSING_NAMED).join('; ')}${more}.`] : [];
}

export function buildChart(table: Table, settings: ChartSettings): Chart {
  const { type = 'bar', language, unit } = settings;
  const problems = [...table.problems];
  if (!table.rows.length) fail(problems[0] ?? 'the data has a header and no rows');
  const read = (index: number, kind: Kind): Column => readColumn(table, index, kind, settings, problems);
  const groupName = type === 'unit' ? (settings.color ?? settings.series) : (settings.series ?? settings.color);
  const groupIndex = groupName ? requireColumn(table, groupName) : undefined;
  const grouping = groupIndex === undefined ? NO_AXIS : read(groupIndex, 'category');
  if (type === 'unit') {
    const points = table.rows.map((_, row) => ({ x: row, y: 0, group: grouping.values[row] ?? 0 }));
    const x = { ...NO_AXIS, name: grouping.name };
    const columns = [groupName ? grouping : read(0, 'category')];
    return {
      type,
      settings,
      x,
      y: NO_AXIS,
      groups: grouping.categories,
      points,
      columns,
      fields: {},
      notes: table.notes,
      problems,
    };
  }

  const [xIndex, yIndices] = chooseColumns(table, settings, groupIndex);
  const xKind = kindOf(table, xIndex, language);
  const x = read(xIndex, type === 'bar' && xKind === 'number' ? 'category' : xKind);
  const isFreeAxis = type === 'scatter' && yIndices.length === 1;
  const ys = yIndices.map((index) => read(index, isFreeAxis ? kindOf(table, index, language, 0.5) : 'number'));
  const y = { ...ys[0], name: ys.length > 1 ? '' : ys[0].name };
  const groups = ys.flatMap(({ name }) =>
    grouping.categories.map((category) => (ys.length > 1 ? [category, name].filter(Boolean).join(', ') : category)),
  );
  const all = ys.flatMap(({ values }, i) =>
    values.map((y, row) => ({
      x: x.values[row],
      y,
      group: i * grouping.categories.length + (grouping.values[row] ?? 0),
    })),
  );
  const format = formatOf(x, language, undefined, true);
  const missing = all.flatMap((point, i) => {
    if (isNaN(point.x)) return `${table.place} ${table.rows[i % table.rows.length].line}`;
    return isNaN(point.y)
      ? [(x.kind === 'number' ? `${x.name} ` : '') + format(point.x), groups[point.group]].filter(Boolean).join(', ')
      : [];
  });
  const placed = all.filter((point) => !isNaN(point.x));
  return {
    type,
    settings,
    x: { ...x, format },
    y: { ...y, format: formatOf(y, language, unit) },
    groups,
    columns: [x, ...ys, ...(groupName && groupIndex !== xIndex ? [grouping] : [])],
    fields: { x: x.name, y: ys.map(({ name }) => name).join(', ') },
    points: type === 'bar' ? sumBars(placed, x, settings.sort) : placed,
    notes: [...noteMissing(missing), ...table.notes],
    problems,
  };
}
