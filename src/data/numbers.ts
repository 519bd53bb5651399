import { NUMERAL, numeralValue, provenMark, type DecimalMark } from '../syntax/numerals.js';
import { fail, quote } from '../syntax/problems.js';

interface Amount {
  numeral: string;
  factor: number;
  isMoney: boolean;
}

const MISSING = /^(#?n\/?a|n\.a\.|null|nan|[-–—?:]|\.{1,3}|…)?$/i;
const AMOUNT = RegExp(
  `^(\\(?)([-−–+]?)([^\\d.]{0,6}?\\.?)([-−–+]?)(${NUMERAL.source})([eE][-+]?\\d{1,3})?(\\D{0,6}?)(\\)?)$`,
);
const SIGNS = /^(|%|[A-Z]{0,2}\p{Sc}|kr\.?|Fr\.|zł|Kč|Ft|円|元)$/u;
const LONGEST_AMOUNT = 48;
let currencies: Set<string> | undefined;

export function isMissing(cell = ''): boolean {
  return MISSING.test(cell);
}

function isSign(text: string): boolean {
  return SIGNS.test(text.trim()) || (currencies ??= new Set(Intl.supportedValuesOf('currency'))).has(text.trim());
}

/** A number with any sign of currency or percent. Accountants put a negative one in brackets, or its minus last. */
function readAmount(cell = ''): Amount | undefined {
  const found =
    cell.length <= LONGEST_AMOUNT &&
    AMOUNT.exec(cell.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')).replace(/^(.*\d)-$/, '-$1'));
  if (!found) return undefined;
  const [, open, early, prefix, late, digits, exponent = '', suffix, close] = found;
  // In `.5` the point is no part of a sign.
  const [before, numeral] = /^\p{Sc}?\.$/u.test(prefix) ? [prefix.slice(0, -1), `.${digits}`] : [prefix, digits];
  if (!isSign(before) || !isSign(suffix) || open.length !== close.length) return undefined;
  if (isNaN(numeralValue(numeral, '.')) && isNaN(numeralValue(numeral, ','))) return undefined;
  const sign = open || /[-−–]/.test(early + late) ? -1 : 1;
  return { numeral, factor: sign * +`1${exponent}`, isMoney: /[^%\s]/.test(before + suffix) };
}

export function isNumber(cell?: string): boolean {
  return !!readAmount(cell);
}

/** The one decimal mark that some numbers prove. */
function sharedMark(amounts: (Amount | undefined)[]): DecimalMark | undefined {
  const marks = new Set(amounts.map((amount) => amount && provenMark(amount.numeral)));
  return marks.has('.') === marks.has(',') ? undefined : marks.has('.') ? '.' : ',';
}

export function markProvenBy(cells: string[]): DecimalMark | undefined {
  return sharedMark(cells.map(readAmount));
}

/**
 * A column's values, with `NaN` for what is not a number. `1,234` is settled by `chosen`, else by the rest of the
 * column, else by `usual`, else by being money or beside a plain number in the hundreds.
 */
export function readNumbers(cells: string[], usual: () => DecimalMark | undefined, chosen?: DecimalMark): number[] {
  const amounts = cells.map(readAmount);
  const doubtful = amounts.find((amount) => amount && provenMark(amount.numeral) === 'either');
  let mark = chosen ?? sharedMark(amounts) ?? (doubtful && usual());
  if (doubtful && !mark) {
    const isGrouped = doubtful.isMoney || amounts.some((amount) => /^[1-9]\d\d$/.test(amount?.numeral ?? ''));
    if (!isGrouped) {
      fail(
        `${quote(doubtful.numeral)} could have decimals or thousands. Add decimal="point" or decimal="comma" to say which mark comes before decimals`,
      );
    }
    mark = doubtful.numeral.includes(',') ? '.' : ',';
  }
  return amounts.map((amount) => {
    if (!amount) return NaN;
    const proven = provenMark(amount.numeral);
    const value = numeralValue(amount.numeral, proven === 'either' ? mark! : (proven ?? '.')) * amount.factor;
    return isFinite(value) ? value : NaN;
  });
}
