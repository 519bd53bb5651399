// Makes a table from a data file.
import { decodeFile, type EncodingHints } from '../syntax/decode-text.js';
import { plainText, withPlainLineEnds } from '../syntax/file-text.js';
import { MAX_DATA_BYTES } from '../syntax/limits.js';
import { fail } from '../syntax/problems.js';
import type { Work } from '../utilities/work.js';
import { tableOfDelimited } from './files/delimited.js';
import { unpackEurostat } from './files/eurostat.js';
import { isJson, parseLooseJson } from './files/loose-json.js';
import { tableOfData } from './files/records.js';
import { tableOfSheet, type Workbook } from './files/sheets.js';
import type { Table, TableSettings } from './types.js';

/** A file's text, its bytes, or the workbook that those have been opened as. Whoever gets bytes checks their limit. */
export type DataFile = string | Uint8Array | Workbook;

export interface FileSettings extends TableSettings, EncodingHints {
  /** The name or the number of a workbook's sheet. */
  sheet?: string;
}

const LARGE_FILE_BYTES = 2 ** 20;
/** Round data that was copied from a chat or a manual. Its lines are left empty, so that line numbers hold. */
const CODE_FENCE = /^ *```\w* *$/gm;
const HTML_OPENING = /^\s*<(!doctype|html)/i;

function* tableOfText(file: string, settings: TableSettings): Work<Table> {
  const text = file.trimStart().startsWith('```') ? file.replace(CODE_FENCE, '') : file;
  if (text.includes('\0')) fail('this is not a text file. Save a spreadsheet as CSV or as .xlsx');
  if (HTML_OPENING.test(text)) fail('this is a web page, not CSV or JSON');
  if (isJson(text)) return yield* tableOfData(parseLooseJson(text), settings);
  return yield* unpackEurostat(yield* tableOfDelimited(text, settings));
}

function* tableOfBytes(bytes: Uint8Array, settings: FileSettings): Work<Table> {
  // Decoding a large file is too long a job for the frame that asks for it.
  if (bytes.length > LARGE_FILE_BYTES) yield;
  const { text, guess } = decodeFile(bytes, settings);
  const table = yield* tableOfText(withPlainLineEnds(text), settings);
  if (guess) {
    const remedy = `If its letters are right, add encoding="${guess}". If not, name its encoding, or save it as UTF-8`;
    table.remarks.push({ level: 'hint', text: `this is not UTF-8, and has been read as ${guess}. ${remedy}` });
  }
  return table;
}

export function isOpenedWorkbook(file: DataFile): file is Workbook {
  return typeof file === 'object' && 'sheets' in file;
}

/** Reads CSV, TSV, JSON or a sheet of a workbook. */
export function readTable(file: DataFile, settings: FileSettings): Work<Table> {
  if (isOpenedWorkbook(file)) return tableOfSheet(file, settings);
  if (typeof file === 'string') return tableOfText(plainText(file, MAX_DATA_BYTES, 'a data file'), settings);
  return tableOfBytes(file, settings);
}
