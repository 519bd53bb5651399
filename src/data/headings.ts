// Finds a table's columns by name.
import { foldName } from '../syntax/file-text.js';
import { fail, quote, suggestion } from '../syntax/problems.js';
import type { Table } from './types.js';

const MAX_COLUMNS_LISTED = 30;
const MAX_SUGGESTION_LENGTH = 60;

/** The indices of the columns with this name. An exact match comes before one in other letter case. */
export function findColumns({ headings }: Table, name: string): number[] {
  const indices = [...headings.keys()];
  const exact = indices.filter((index) => headings[index] === name);
  return exact.length > 0 ? exact : indices.filter((index) => foldName(headings[index]) === foldName(name));
}

/** Refuses a table, and says which columns it has. */
export function failWithColumns({ headings, otherPlaces }: Table, problem: string): never {
  const listed = headings.slice(0, MAX_COLUMNS_LISTED).map(quote);
  if (headings.length > MAX_COLUMNS_LISTED) listed.push('...');
  fail([problem, `The columns are ${listed.join(', ')}`, otherPlaces].filter(Boolean).join('. '));
}

export function requireColumn(table: Table, name: string): number {
  const [index] = findColumns(table, name);
  if (index !== undefined) return index;
  const candidates = table.headings.slice(0, MAX_COLUMNS_LISTED);
  const shortened = candidates.map((heading) => foldName(heading).slice(0, MAX_SUGGESTION_LENGTH));
  failWithColumns(table, `there is no column ${quote(name)}${suggestion(name, shortened)}`);
}
