// Eurostat's TSV files pack several columns into the first, and put letters after a value to qualify it.
import type { Work } from '../../utilities/work.js';
import { textOf, type Cell } from '../cells.js';
import type { Table } from '../types.js';

/** The first heading is such as `freq,unit,geo\TIME_PERIOD`. */
const PACKED_HEADING = /^(?<names>\w+(,\w+)*)\\time(_period)?$/i;
const FLAGS = /(?<=\d) ?[a-z@]{1,4}$/i;

function withoutFlags(cell: Cell): Cell {
  return typeof cell === 'string' ? cell.replace(FLAGS, '') : cell;
}

/** The packed columns are added at the end, so that `x="geo"` works. Any other table comes back as it is. */
export function* unpackEurostat(table: Table): Work<Table> {
  const names = PACKED_HEADING.exec(table.headings[0])?.groups?.names.split(',');
  if (!names) return table;

  const [packed, ...values] = table.columns;
  const columns = [packed];
  for (const column of values) columns.push(yield* column.map(withoutFlags));
  for (const index of names.keys()) columns.push(yield* packed.map((cell) => textOf(cell).split(',')[index] ?? ''));
  return { ...table, headings: [...table.headings, ...names], columns, convention: { mark: '.', strength: 'stated' } };
}
