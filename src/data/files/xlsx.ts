// Opens an Excel workbook. Its library is large, so a page only loads this file when it meets one.
import { formatValue, readXlsx, type CellValue, type Sheet as ExcelSheet } from 'hucre';
import { fail } from '../../syntax/problems.js';
import type { Cell, Row } from '../cells.js';
import type { Sheet, Workbook } from './sheets.js';

/** The parts of a number format that only show something: quoted text, escapes, padding, colours and currencies. */
const FORMAT_LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;
/** Excel keeps this many digits. It also hides the error in 0.07 × 100. */
const SIGNIFICANT_DIGITS = 15;
const MIDNIGHT = 'T00:00:00.000Z';
/** Excel has a time of day, or a duration, as a moment after the start of its calendar. */
const CALENDAR_STARTS = { 1900: Date.UTC(1899, 11, 31), 1904: Date.UTC(1904, 0, 1) };
const MILLISECONDS_PER_DAY = 86_400_000;
const UNCALCULATED = 'a formula with no saved result';

type DateSystem = keyof typeof CALENDAR_STARTS;

function cellOfNumber(number: number, format: string): Cell {
  const isPercentage = format.replace(FORMAT_LITERALS, '').includes('%');
  const value = Number((isPercentage ? number * 100 : number).toPrecision(SIGNIFICANT_DIGITS));
  // As a label, a number keeps its percent sign, and a code its leading zeros.
  if (isPercentage) return { kind: 'number', value, text: `${value}%` };
  return /^0{2,}$/.test(format) ? { kind: 'number', value, text: String(value).padStart(format.length, '0') } : value;
}

function cellOfDate(date: Date, format: string, system: DateSystem): Cell {
  const codes = format.replace(FORMAT_LITERALS, '');
  const isTimeAlone = /[hs]/i.test(codes) && !/[dy]/i.test(codes);
  if (isTimeAlone) return formatValue((date.getTime() - CALENDAR_STARTS[system]) / MILLISECONDS_PER_DAY, format);
  return { kind: 'date', value: date.getTime(), text: date.toJSON().replace(MIDNIGHT, '') };
}

function cellAt(sheet: ExcelSheet, row: number, column: number, system: DateSystem): Cell {
  const value: CellValue = sheet.rows[row][column] ?? null;
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  const details = sheet.cells?.get(`${row},${column}`);
  if (value === null) return details?.formula === undefined ? '' : UNCALCULATED;
  const format = details?.style?.numFmt ?? '';
  return typeof value === 'number' ? cellOfNumber(value, format) : cellOfDate(value, format, system);
}

/** A label that is merged down over several rows belongs to each. A merged amount must not be counted twice. */
function repeatMergedLabels({ merges = [], rows }: ExcelSheet): void {
  for (const { startRow, endRow, startCol } of merges) {
    const value = rows.at(startRow)?.at(startCol) ?? null;
    const isLabel = typeof value === 'string' || startCol === 0;
    if (!isLabel) continue;
    for (const cells of rows.slice(startRow + 1, endRow + 1)) {
      // A title or a heading that is merged down has nothing beside it.
      if (cells.some((cell) => typeof cell === 'number')) cells[startCol] = value;
    }
  }
}

function* rowsOf(sheet: ExcelSheet, system: DateSystem): Generator<Row> {
  const hasValues = (column: number): boolean => sheet.rows.some((cells) => (cells[column] ?? null) !== null);
  // A table seldom starts in the very first column.
  const firstColumn = sheet.rows[0].findIndex((_, column) => hasValues(column));
  for (const [row, values] of sheet.rows.entries()) {
    const cells = values.map((_, column) => cellAt(sheet, row, column, system));
    yield { line: row + 1, cells: cells.slice(Math.max(0, firstColumn)) };
  }
}

function describeSheet(sheet: ExcelSheet, system: DateSystem): Sheet {
  repeatMergedLabels(sheet);
  const isEmpty = sheet.rows.every((cells) => cells.every((cell) => cell === null));
  return {
    name: sheet.name,
    isHidden: Boolean(sheet.hidden ?? sheet.veryHidden),
    isEmpty,
    hasHiddenRows: [...(sheet.rowDefs?.values() ?? [])].some(({ hidden }) => hidden),
    readRows: () => (isEmpty ? [] : rowsOf(sheet, system)),
  };
}

export async function openWorkbook(bytes: Uint8Array): Promise<Workbook> {
  try {
    const { sheets, dateSystem } = await readXlsx(bytes, { readStyles: true });
    return { sheets: sheets.map((sheet) => describeSheet(sheet, dateSystem === '1904' ? 1904 : 1900)) };
  } catch (error) {
    fail(`this is not an .xlsx workbook, or it is damaged (${(error as Error).message}). Save it as .xlsx or as CSV`);
  }
}
