import { textOf } from '../data/cells.js';
import { holdsAmounts, isNumber, sampleOf } from '../data/column-kinds.js';
import { failWithColumns, findColumns, requireColumn } from '../data/headings.js';
import type { Remark, Table } from '../data/types.js';
import { isDate } from '../data/values/dates.js';
import { areMostlyPeriods } from '../data/values/periods.js';
import { quote } from '../syntax/problems.js';
import { split } from '../syntax/text.js';
import type { ChartSettings } from './settings.js';

export interface ChosenColumns {
  xIndex: number;
  /** There is at least one. Each of several is a series. */
  yIndices: number[];
  groupIndex?: number;
}

const TOO_FEW_COLUMNS = 'expected a column of labels and one of numbers';
/** Such a column holds numbers, but not amounts. */
const HEADING_OF_NO_AMOUNT = /^(years?|jahr|année|año|anno?|jaar|time_period|coordinate)$|(^|[ _])(id|code|zip|fips)$/i;

const HEADING_OF_ROW_NUMBERS = /^(|Unnamed: 0)$/;

/** The column names that the settings mention. */
export function wantedColumns({ x, y, series, color }: Partial<ChartSettings>): string[] {
  return [x, y, series, color].filter((name): name is string => Boolean(name));
}

/** `y` is a comma list of columns, unless one column has that whole name. */
function listYNames(table: Table, y: string | undefined): string[] {
  if (!y) return [];
  return findColumns(table, y).length > 0 ? [y] : split(y, ',');
}

/** R and pandas put the rows' numbers in a first column with no heading. */
function isRowNumbers(table: Table, index: number): boolean {
  if (!HEADING_OF_ROW_NUMBERS.test(table.headings[index])) return false;
  return sampleOf(table.columns[index]).every(
    (cell) => /^\d+$/.test(textOf(cell)) && !/^(19|20)\d\d$/.test(textOf(cell)),
  );
}

/** Of some columns, those that hold anything to draw. */
function findUsable(table: Table, indices: number[]): number[] {
  const filled = indices.filter((index) => !table.columns[index].isBlank);
  const meaningful = filled.filter((index) => !isRowNumbers(table, index));
  const isSpare = table.headings.length > 2 && meaningful.length > 0;
  return isSpare ? meaningful : indices;
}

function holdsLabels(table: Table, index: number, language: string): boolean {
  const texts = sampleOf(table.columns[index]).map(textOf);
  return areMostlyPeriods(texts, language) || texts.every((text) => !/\d/.test(text));
}

function failForNoAmounts(table: Table, others: number[]): never {
  const examples = others
    .flatMap((index) => sampleOf(table.columns[index]).find((cell) => !isNumber(cell)) ?? [])
    .map(textOf);
  const nearMiss = examples.find((text) => /\d/.test(text)) ?? examples.at(0);
  failWithColumns(table, nearMiss ? `${TOO_FEW_COLUMNS}, and ${quote(nearMiss)} is not a number` : TOO_FEW_COLUMNS);
}

function findDefaultY(table: Table, unused: number[], { type, language }: ChartSettings): number | undefined {
  const candidates = unused.filter((index) => holdsAmounts(table.columns[index]));
  // A scatter chart may well have years up its side.
  if (type === 'scatter') return candidates.at(0);
  const likely = candidates.find((index) => {
    const areDates = sampleOf(table.columns[index]).every((cell) => isDate(cell, language));
    return !areDates && !HEADING_OF_NO_AMOUNT.test(table.headings[index]);
  });
  return likely ?? candidates.at(0);
}

/** Where the author names none, x is the first unused column, and y is the first unused column of amounts. */
export function chooseColumns(table: Table, settings: ChartSettings): ChosenColumns {
  const { x, y, series, color, language } = settings;
  const groupName = series ?? color;
  const groupIndex = groupName ? requireColumn(table, groupName) : undefined;
  const namedYIndices = listYNames(table, y).map((name) => requireColumn(table, name));
  const unnamed = [...table.headings.keys()].filter((index) => index !== groupIndex && !namedYIndices.includes(index));
  const unused = findUsable(table, unnamed);

  const xIndex = x ? requireColumn(table, x) : (unused.at(0) ?? groupIndex ?? failWithColumns(table, TOO_FEW_COLUMNS));
  if (namedYIndices.length > 0) return { xIndex, yIndices: namedYIndices, groupIndex };
  const others = unused.filter((index) => index !== xIndex);
  const yIndex = findDefaultY(table, others, settings);
  if (yIndex !== undefined) return { xIndex, yIndices: [yIndex], groupIndex };

  // The amounts may come before their labels. Cells such as `850k` are more likely amounts that cannot be read.
  const [labelIndex] = others;
  const areAmountsFirst = !x && others.length > 0 && holdsAmounts(table.columns[xIndex]);
  if (!areAmountsFirst || !holdsLabels(table, labelIndex, language)) failForNoAmounts(table, others);
  return { xIndex: labelIndex, yIndices: [xIndex], groupIndex };
}

/** A name that fits several columns takes the first of them. */
export function doubtsOnNames(table: Table, settings: ChartSettings): Remark[] {
  const names = [...wantedColumns({ ...settings, y: undefined }), ...listYNames(table, settings.y)];
  return names
    .filter((name) => findColumns(table, name).length > 1)
    .map((name) => ({ level: 'doubt', text: `several columns are named ${quote(name)}, and the first is drawn` }));
}
