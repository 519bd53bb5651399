// Reads a column of numbers, settling whether `1,234` has decimals or thousands.
import { numeralValue, type DecimalMark } from '../syntax/numerals.js';
import { fail, quote } from '../syntax/problems.js';
import { readAmount, type Amount } from './amounts.js';
import { NO_VALUE } from './missing.js';

export interface MarkHints {
  /** The mark that the author chose. */
  chosen?: DecimalMark;
  /** Finds the mark that the rest of the table has. It is only called when the column leaves a doubt. */
  findUsual(): DecimalMark | undefined;
}

const PLAIN_HUNDREDS = /^[1-9]\d\d$/;

export function isNumber(cell: string): boolean {
  return readAmount(cell) !== undefined;
}

/** The decimal mark that some amounts prove, unless others prove the opposite. */
function sharedMark(amounts: (Amount | undefined)[]): DecimalMark | undefined {
  const provesPoint = amounts.some((amount) => amount?.mark === '.');
  const provesComma = amounts.some((amount) => amount?.mark === ',');
  if (provesPoint === provesComma) return undefined;
  return provesPoint ? '.' : ',';
}

export function markProvenBy(cells: string[]): DecimalMark | undefined {
  return sharedMark(cells.map(readAmount));
}

/** The decimal mark for the amounts that could have either, if there are any. */
function settleMark(amounts: (Amount | undefined)[], hints: MarkHints): DecimalMark | undefined {
  const ambiguous = amounts.find((amount) => amount?.mark === 'either');
  if (!ambiguous) return undefined;

  const mark = hints.chosen ?? sharedMark(amounts) ?? hints.findUsual();
  if (mark) return mark;

  // Money seldom has three decimals, and neither does a number that stands beside whole hundreds.
  const hasThousands = ambiguous.isMoney || amounts.some((amount) => amount && PLAIN_HUNDREDS.test(amount.numeral));
  if (hasThousands) return ambiguous.numeral.includes(',') ? '.' : ',';

  fail(
    `${quote(ambiguous.numeral)} could have decimals or thousands. ` +
      'Add decimal="point" or decimal="comma" to say which mark comes before decimals',
  );
}

/** A column's values, with `NO_VALUE` for each cell that is not a number. */
export function readNumbers(cells: string[], hints: MarkHints): number[] {
  const amounts = cells.map(readAmount);
  const settledMark = settleMark(amounts, hints);
  return amounts.map((amount) => {
    if (!amount) return NO_VALUE;
    const mark = amount.mark === 'either' ? settledMark : amount.mark;
    const value = numeralValue(amount.numeral, mark ?? '.') * amount.factor;
    return isFinite(value) ? value : NO_VALUE;
  });
}
