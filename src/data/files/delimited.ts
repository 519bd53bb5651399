// Makes a table from CSV, TSV and the like.
import { greatest } from 'd3-array';
import type { Work } from '../../utilities/work.js';
import { tableOfRows } from '../rows/rows.js';
import { commonestWidth } from '../rows/widths.js';
import type { MarkConvention, Table, TableSettings } from '../types.js';
import { RowScanner } from './row-scanner.js';

/** These are in order of preference. A comma is late because it is the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 32_000;
/** Excel names the delimiter in a first line such as `sep=;`. */
const DELIMITER_HINT = /^"?sep=(?<delimiter>.)"?(?=\n)/i;
const QUOTED = /(?<=^|[\t;,|\n] *)"[^"]*(""[^"]*)*"/g;
/** Such a line is parted by tabs or semicolons, and any commas in it belong to its numbers. */
const NUMBER_AFTER_TAB_OR_SEMICOLON = /[\t;] ?[^\p{L}\d\s;,]{0,3}[\d. ]+,\d/u;

const CONVENTIONS: Record<string, MarkConvention | undefined> = {
  ',': { mark: '.', strength: 'usual' },
  ';': { mark: ',', strength: 'likely' },
};

/** The delimiter that gives the most lines of one width. */
function guessDelimiter(text: string): string {
  const lines = text.slice(0, SAMPLE_LENGTH).replace(QUOTED, 'quoted').split('\n');
  const candidates = DELIMITERS.map((delimiter) => {
    const counted = lines.filter((line) => delimiter !== ',' || !NUMBER_AFTER_TAB_OR_SEMICOLON.test(line));
    const { count } = commonestWidth(counted.map((line) => line.split(delimiter).length));
    return { delimiter, count };
  });
  const best = greatest(candidates, (candidate) => candidate.count);
  return best && best.count > 0 ? best.delimiter : ',';
}

export function tableOfDelimited(text: string, settings: TableSettings): Work<Table> {
  const delimiter = DELIMITER_HINT.exec(text)?.groups?.delimiter ?? guessDelimiter(text);
  const rows = new RowScanner(text.replace(DELIMITER_HINT, ''), delimiter);
  return tableOfRows(rows, { rowNoun: 'line', convention: CONVENTIONS[delimiter] }, settings);
}
