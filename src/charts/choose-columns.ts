import { detectKind, findColumn, MAX_COLUMNS_LISTED, requireColumn } from '../data/columns.js';
import type { Table } from '../data/types.js';
import { fail } from '../syntax/problems.js';
import { split } from '../syntax/text.js';

export interface ColumnRequest {
  x?: string;
  y?: string;
  language: string;
}

export interface ChosenColumns {
  xIndex: number;
  /** There is at least one. Each of several is a series. */
  yIndices: number[];
}

/** `y` is a comma list of columns, unless one column has that whole name. */
function findNamedYColumns(table: Table, y: string | undefined): number[] {
  if (!y) return [];
  const names = findColumn(table, y) === undefined ? split(y, ',') : [y];
  return names.map((name) => requireColumn(table, name));
}

function failForTooFewColumns(table: Table): never {
  const listed = table.columns.slice(0, MAX_COLUMNS_LISTED).join(', ');
  fail(`expected a column of labels and one of numbers. The columns are ${listed}`);
}

/** Where the author names none, x is the first unused column, and y is the first unused column of numbers. */
export function chooseColumns(table: Table, { x, y, language }: ColumnRequest, groupIndex?: number): ChosenColumns {
  const namedYIndices = findNamedYColumns(table, y);
  const unused = [...table.columns.keys()].filter((index) => index !== groupIndex && !namedYIndices.includes(index));

  const xIndex = x ? requireColumn(table, x) : (unused.at(0) ?? groupIndex);
  if (xIndex === undefined) failForTooFewColumns(table);
  if (namedYIndices.length > 0) return { xIndex, yIndices: namedYIndices };

  const yIndex = unused.find((index) => index !== xIndex && detectKind(table, index, language, 'half') === 'number');
  if (yIndex === undefined) failForTooFewColumns(table);
  return { xIndex, yIndices: [yIndex] };
}
