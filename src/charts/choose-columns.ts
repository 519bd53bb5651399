import { holdsAmounts, sampleOf } from '../data/column-kinds.js';
import { isDate } from '../data/dates.js';
import { failWithColumns, findColumns, requireColumn } from '../data/headings.js';
import type { Remark, Table } from '../data/types.js';
import { quote } from '../syntax/problems.js';
import { split } from '../syntax/text.js';

export interface ColumnRequest {
  x?: string;
  y?: string;
  series?: string;
  color?: string;
  language: string;
}

export interface ChosenColumns {
  xIndex: number;
  /** There is at least one. Each of several is a series. */
  yIndices: number[];
  groupIndex?: number;
}

const TOO_FEW_COLUMNS = 'expected a column of labels and one of numbers';
/** Such a column holds numbers, but not amounts. */
const HEADING_OF_NO_AMOUNT = /^(years?|jahr|année|año|anno?|jaar|time_period)$|(^|[ _])(id|code|zip|fips)$/i;

/** The column names that the settings mention. */
export function wantedColumns({ x, y, series, color }: Partial<ColumnRequest>): string[] {
  return [x, y, series, color].filter((name): name is string => Boolean(name));
}

/** `y` is a comma list of columns, unless one column has that whole name. */
function listYNames(table: Table, y: string | undefined): string[] {
  if (!y) return [];
  return findColumns(table, y).length > 0 ? [y] : split(y, ',');
}

function findDefaultY(table: Table, unused: number[], language: string): number {
  const candidates = unused.filter((index) => holdsAmounts(table.columns[index]));
  const likely = candidates.find((index) => {
    const areDates = sampleOf(table.columns[index]).every((cell) => isDate(cell, language));
    return !areDates && !HEADING_OF_NO_AMOUNT.test(table.headings[index]);
  });
  return likely ?? candidates.at(0) ?? failWithColumns(table, TOO_FEW_COLUMNS);
}

/** Where the author names none, x is the first unused column, and y is the first unused column of amounts. */
export function chooseColumns(table: Table, { x, y, series, color, language }: ColumnRequest): ChosenColumns {
  const groupName = series ?? color;
  const groupIndex = groupName ? requireColumn(table, groupName) : undefined;
  const namedYIndices = listYNames(table, y).map((name) => requireColumn(table, name));
  const unused = [...table.headings.keys()].filter((index) => index !== groupIndex && !namedYIndices.includes(index));

  const xIndex = x ? requireColumn(table, x) : (unused.at(0) ?? groupIndex ?? failWithColumns(table, TOO_FEW_COLUMNS));
  if (namedYIndices.length > 0) return { xIndex, yIndices: namedYIndices, groupIndex };
  const others = unused.filter((index) => index !== xIndex);
  return { xIndex, yIndices: [findDefaultY(table, others, language)], groupIndex };
}

/** A name that fits several columns takes the first of them. */
export function doubtsOnNames(table: Table, request: ColumnRequest): Remark[] {
  const names = [...wantedColumns({ ...request, y: undefined }), ...listYNames(table, request.y)];
  return names
    .filter((name) => findColumns(table, name).length > 1)
    .map((name) => ({ level: 'doubt', text: `several columns are named ${quote(name)}, and the first is drawn` }));
}
