// Splits CSV, TSV and the like into rows of cells.
import { greatest } from 'd3-array';
import { dsvFormat } from 'd3-dsv';
import { countLineEnds } from '../syntax/file-text.js';
import { fail } from '../syntax/problems.js';
import type { Row } from './types.js';
import { commonestWidth } from './widths.js';

export interface DelimitedText {
  rows: Row[];
  delimiter: string;
}

/** These are in order of preference. A comma is late because it is the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 32_000;
/** Excel names the delimiter in a first line such as `sep=;`. */
const DELIMITER_HINT = /^"?sep=(?<delimiter>.)"?(?=\n)/i;

/** The delimiter that gives the most rows of one width. */
function guessDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const candidates = DELIMITERS.map((delimiter) => {
    const rows = dsvFormat(delimiter).parseRows(sample);
    const { count } = commonestWidth(rows.map((cells) => cells.length));
    return { delimiter, count };
  });
  const best = greatest(candidates, (candidate) => candidate.count);
  return best && best.count > 0 ? best.delimiter : ',';
}

/** The parser only sees a quote that is at the very edge of its cell, so spaces round a quoted cell are removed. */
function trimRoundQuotes(text: string, delimiter: string): string {
  const escapedDelimiter = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  const cellEdge = `(?:${escapedDelimiter}|\\n)`;
  const spacesBefore = new RegExp(`(?<edge>^|${cellEdge}) +"(?!")`, 'gu');
  const spacesAfter = new RegExp(`" +(?=${cellEdge}|$)`, 'gu');
  return text.replace(spacesBefore, '$<edge>"').replace(spacesAfter, '"');
}

/** Where a cell's quoted form ends in the text, if it is there after `from` with a proper closing quote. */
function findEndOfQuoted(cell: string, text: string, from: number, delimiter: string): number | undefined {
  const quoted = `"${cell.replaceAll('"', '""')}"`;
  const start = text.indexOf(quoted, from);
  if (start < 0) return undefined;

  const end = start + quoted.length;
  const endsCell = end === text.length || text[end] === delimiter || text[end] === '\n';
  return endsCell ? end : undefined;
}

function readRows(text: string, delimiter: string): Row[] {
  let line = 0;
  let checkedUpTo = 0;
  return dsvFormat(delimiter).parseRows(text, (cells) => {
    line++;
    const row = { line, cells };
    for (const cell of cells) {
      if (!cell.includes('\n')) continue;
      // A quote that is left open swallows the rows up to the next quote, so a cell of several lines is checked.
      const end = findEndOfQuoted(cell, text, checkedUpTo, delimiter);
      if (end === undefined) fail(`line ${line}: a quote is not closed`);
      checkedUpTo = end;
      line += countLineEnds(cell);
    }
    return row;
  });
}

export function readDelimited(file: string): DelimitedText {
  const delimiter = DELIMITER_HINT.exec(file)?.groups?.delimiter ?? guessDelimiter(file);
  const text = trimRoundQuotes(file.replace(DELIMITER_HINT, ''), delimiter);
  return { rows: readRows(text, delimiter), delimiter };
}
