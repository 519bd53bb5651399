// Makes a table from the text of a data file.
import { plainText } from '../syntax/file-text.js';
import { MAX_DATA_BYTES } from '../syntax/limits.js';
import { fail } from '../syntax/problems.js';
import { readDelimited } from './delimited.js';
import { tableOfData } from './records.js';
import { tableOfRows } from './rows.js';
import type { Table } from './types.js';

const HTML_OPENING = /^<(!doctype|html)/i;
/** JSON under a comment or a code fence counts too, so that it is reported as broken instead of read as CSV. */
const JSON_OPENING = /^((\/\/|```).*\n)?(\{|\[\s*[[{\]])/;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    fail(`the JSON is broken: ${(error as Error).message.replace(/\s+/g, ' ')}`);
  }
}

/** Reads CSV, TSV or JSON. The names in `wanted` help to tell the header from a title above it. */
export function readTable(file: string, wanted: string[] = []): Table {
  const text = plainText(file, MAX_DATA_BYTES, 'a data file');
  const opening = text.trimStart();
  if (text.includes('\0')) fail('this is not a text file. Save a spreadsheet as CSV');
  if (HTML_OPENING.test(opening)) fail('this is a web page, not CSV or JSON');
  if (JSON_OPENING.test(opening)) return tableOfData(parseJson(text), wanted);

  const { rows, delimiter } = readDelimited(text);
  // Where commas part the cells, they are unlikely to mark decimals too.
  const usualMark = delimiter === ',' ? '.' : undefined;
  return tableOfRows(rows, wanted, { rowNoun: 'line', usualMark });
}
