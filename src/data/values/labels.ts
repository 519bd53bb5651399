// Reads a column of labels.
import { foldName } from '../../syntax/file-text.js';
import type { Work } from '../../utilities/work.js';
import type { CellList } from '../cell-list.js';
import { textOf } from '../cells.js';
import { listBriefly } from '../remarks.js';
import type { ColumnValues } from '../types.js';

/** Each value is an index into `labels`, which holds the first spelling of each. */
export interface LabelValues extends ColumnValues {
  labels: string[];
}

const BLANK_LABEL = '–';
const TWO_LETTERS = /^(?!no$)\P{L}*(\p{L}\P{L}*){1,2}$/iu;
const UP_TO_FOUR_LETTERS = /^\P{L}*(\p{L}\P{L}*){1,4}$/u;
const CAPITAL_INSIDE = /\p{Ll}\p{Lu}|\p{Lu}{2}\P{L}?\p{Ll}/u;

/** In a symbol such as `mW`, `Co` or `MWh`, the letter case is a part of the meaning. */
export function isSymbol(label: string): boolean {
  return TWO_LETTERS.test(label) || (UP_TO_FOUR_LETTERS.test(label) && CAPITAL_INSIDE.test(label));
}

/** Spellings of one word that differ in letter case are joined, with a note. */
export function* readLabels(cells: CellList): Work<LabelValues> {
  const labels: string[] = [];
  const indices = new Map<string, number>();
  const joined: string[] = [];

  function addSpelling(text: string): number {
    const key = isSymbol(text) ? `\n${text.normalize()}` : foldName(text);
    const known = indices.get(key);
    if (known === undefined) labels.push(text || BLANK_LABEL);
    else if (labels[known].normalize() !== text.normalize()) joined.push(`“${text}” as “${labels[known]}”`);
    const index = known ?? labels.length - 1;
    indices.set(key, index);
    return index;
  }

  const indexBySpelling = new Map<string, number>();
  const values = yield* cells.measure((cell) => {
    const text = textOf(cell);
    let index = indexBySpelling.get(text);
    if (index === undefined) {
      index = addSpelling(text);
      indexBySpelling.set(text, index);
    }
    return index;
  });
  const remarks = joined.length > 0 ? [{ level: 'note' as const, text: `Counting ${listBriefly(joined)}.` }] : [];
  return { values, labels, remarks };
}
