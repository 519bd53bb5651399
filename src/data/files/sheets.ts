// Makes a table from one sheet of a workbook. Opening the workbook is left to `xlsx.ts`, which is loaded on demand.
import { foldName } from '../../syntax/file-text.js';
import { fail, quote, suggestion } from '../../syntax/problems.js';
import type { Work } from '../../utilities/work.js';
import type { Row } from '../cells.js';
import { tableOfRows } from '../rows/rows.js';
import type { Table, TableSettings } from '../types.js';

export interface Sheet {
  name: string;
  isHidden: boolean;
  isEmpty: boolean;
  hasHiddenRows: boolean;
  readRows(): Iterable<Row>;
}

export interface Workbook {
  sheets: Sheet[];
}

export type WorkbookOpener = (bytes: Uint8Array) => Promise<Workbook>;

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];
/** An `.xls` file starts so, and so does an `.xlsx` file with a password. */
const COMPOUND_FILE_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0];

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** It goes by the content, since a download link seldom ends in `.xlsx`. Throws for a kind that cannot be opened. */
export function isWorkbook(bytes: Uint8Array): boolean {
  if (startsWith(bytes, COMPOUND_FILE_SIGNATURE)) {
    fail('this is an older .xls workbook, or one with a password. Save it as .xlsx with no password, or as CSV');
  }
  return startsWith(bytes, ZIP_SIGNATURE);
}

function listSheets(sheets: Sheet[]): string {
  return `The sheets are ${sheets.map(({ name }) => quote(name)).join(', ')}`;
}

/** A name comes before a number, since sheets are often named for years. */
function chooseSheet({ sheets }: Workbook, choice: string | undefined): Sheet {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  if (!choice) return visible.find(({ isEmpty }) => !isEmpty) ?? fail('the workbook is empty');

  const named = sheets.find(({ name }) => foldName(name) === foldName(choice));
  const chosen = named ?? visible.find((_, index) => index + 1 === Number(choice));
  if (chosen) return chosen;
  const names = sheets.map(({ name }) => name);
  fail(`there is no sheet ${quote(choice)}${suggestion(choice, names)}. ${listSheets(sheets)}`);
}

export function* tableOfSheet(workbook: Workbook, settings: TableSettings & { sheet?: string }): Work<Table> {
  const sheet = chooseSheet(workbook, settings.sheet);
  const table = yield* tableOfRows(sheet.readRows(), { rowNoun: 'row' }, settings);
  if (sheet.hasHiddenRows) {
    const text = `the sheet ${quote(sheet.name)} has hidden rows, which are drawn too. Delete them to leave them out`;
    table.remarks.push({ level: 'hint', text });
  }
  if (settings.sheet || workbook.sheets.length === 1) return table;
  const otherPlaces = `This is the sheet ${quote(sheet.name)}, and sheet="NAME" takes another. ${listSheets(workbook.sheets)}`;
  return { ...table, otherPlaces };
}
