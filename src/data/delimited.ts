import { greatest, rollups } from 'd3-array';
import { dsvFormat } from 'd3-dsv';
import { countLineEnds } from '../syntax/file-text.js';
import { fail } from '../syntax/problems.js';

export interface Row {
  /** Its line in a file, or its place in a list or table, from 1. */
  line: number;
  cells: string[];
}

/** In order of preference, since a comma is the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 32_000;

/** The commonest of some widths, and how often it comes. */
export function usualWidth(widths: number[]): [width: number, count: number] {
  const counts = rollups(
    widths.filter((width) => width > 1),
    (same) => same.length,
    (width) => width,
  );
  return greatest(counts, ([, count]) => count) ?? [1, 0];
}

/** The delimiter that gives the most rows of one width, if that is most of them. */
function findDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const score = (delimiter: string): number =>
    usualWidth(
      dsvFormat(delimiter)
        .parseRows(sample)
        .map((cells) => cells.length),
    )[1];
  const best = greatest(DELIMITERS, score)!;
  return score(best) ? best : ',';
}

export function readDelimited(file: string): [rows: Row[], delimiter: string] {
  // Excel's way to name the delimiter.
  const [hint = '', named] = /^"?sep=(.)"?(?=\n)/i.exec(file) ?? [];
  const delimiter = named ?? findDelimiter(file);
  const edge = `(?:\\u{${delimiter.codePointAt(0)!.toString(16)}}|\\n)`;
  const text = file
    .slice(hint.length)
    .replace(RegExp(`(^|${edge}) +"(?!")`, 'gu'), '$1"')
    .replace(RegExp(`" +(?=${edge}|$)`, 'gu'), '"');
  let line = 1;
  let searched = 0;
  const rows = dsvFormat(delimiter).parseRows(text, (cells) => {
    const row = { line: line++, cells };
    for (const cell of cells.filter((each) => each.includes('\n'))) {
      // A quote that is left open swallows rows up to the next one, wherever that is.
      const written = `"${cell.replaceAll('"', '""')}"`;
      const at = text.indexOf(written, searched);
      searched = at + written.length;
      if (at < 0 || ![delimiter, '\n', undefined].includes(text[searched])) {
        fail(`line ${line - 1}: a quote is not closed`);
      }
      line += countLineEnds(cell);
    }
    return row;
  });
  return [rows, delimiter];
}
