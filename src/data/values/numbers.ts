// Reads a column of numbers.
import type { DecimalMark } from '../../syntax/numerals.js';
import { quote } from '../../syntax/problems.js';
import type { Work } from '../../utilities/work.js';
import type { CellList } from '../cell-list.js';
import type { Cell, TypedCell } from '../cells.js';
import { NO_VALUE } from '../missing.js';
import type { ColumnValues, Remark } from '../types.js';
import { amountValue, readAmount, type Amount } from './amounts.js';
import { MarkEvidence, settleMark, type MarkContext } from './decimal-mark.js';

const FRACTION = /^0[.,]0*[1-9]/;
/** Thousands or millions, as in `M€`. */
const SCALED_CURRENCY = /^[KM]\p{Sc}/u;

/** Signs and flags are no part of a value, but they can show that a column's values are not all of one sort. */
class Extras {
  readonly #units = new Set<string>();
  #flagged: string | undefined;
  #hasBareFraction = false;

  add({ prefix, suffix, flag, numeral }: Amount, cell: string): void {
    if (prefix || suffix) this.#units.add(prefix || suffix);
    else this.#hasBareFraction ||= FRACTION.test(numeral);
    if (flag) this.#flagged ??= cell;
  }

  addTyped(cell: number | TypedCell): void {
    if (typeof cell === 'number') this.#hasBareFraction ||= cell > 0 && cell < 1;
    else if (cell.text.endsWith('%')) this.#units.add('%');
  }

  remarksOn(heading: string): Remark[] {
    const remarks: Remark[] = [];
    const units = [...this.#units];
    if (units.includes('%') && this.#hasBareFraction) {
      remarks.push({ level: 'doubt', text: `${quote(heading)} mixes percentages and fractions. Write them all alike` });
    }
    if (units.length > 1) {
      const level = units.some((unit) => SCALED_CURRENCY.test(unit)) ? 'doubt' : 'hint';
      remarks.push({ level, text: `${quote(heading)} mixes ${units.join(' and ')}, which are not converted` });
    }
    if (this.#flagged) {
      const text = `under ${quote(heading)}, what follows the number in ${quote(this.#flagged)} is taken as a footnote`;
      remarks.push({ level: 'hint', text });
    }
    return remarks;
  }
}

function typedValue(cell: number | TypedCell): number {
  if (typeof cell === 'number') return cell;
  return cell.kind === 'number' ? cell.value : NO_VALUE;
}

function finiteValue(amount: Amount, mark: DecimalMark): number {
  const value = amountValue(amount, mark);
  return isFinite(value) ? value : NO_VALUE;
}

/** The mark that some cells prove, if all of them are numbers and none proves the opposite. */
export function markProvenBy(cells: Cell[]): DecimalMark | undefined {
  const evidence = new MarkEvidence();
  for (const cell of cells) {
    if (typeof cell !== 'string') continue;
    const amount = readAmount(cell);
    if (!amount) return undefined;
    evidence.add(amount);
  }
  const [mark, opposite] = evidence.proven;
  return opposite ? undefined : mark;
}

/** A cell that is not a number gives `NO_VALUE`. `chosenMark` is the author's word. */
export function* readNumbers(
  heading: string,
  cells: CellList,
  chosenMark: DecimalMark | undefined,
  context: MarkContext,
): Work<ColumnValues> {
  const evidence = new MarkEvidence();
  const extras = new Extras();
  const values = yield* cells.measure((cell) => {
    if (typeof cell !== 'string') {
      extras.addTyped(cell);
      return typedValue(cell);
    }
    const amount = readAmount(cell);
    if (!amount) return NO_VALUE;
    evidence.add(amount);
    extras.add(amount, cell);
    return finiteValue(amount, '.');
  });

  const { mark, doubt } = chosenMark ? { mark: chosenMark, doubt: '' } : settleMark(heading, evidence, context);
  // What could be read in either way has so far been read with a decimal point.
  if (mark === ',' && evidence.open.size > 0) {
    yield* cells.visit((cell, row) => {
      const amount = typeof cell === 'string' ? readAmount(cell) : undefined;
      if (amount) values[row] = finiteValue(amount, mark);
    });
  }
  const remarks = extras.remarksOn(heading);
  if (doubt) remarks.push({ level: 'doubt', text: doubt });
  return { values, remarks };
}
