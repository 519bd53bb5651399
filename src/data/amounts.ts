// Reads one cell as an amount: a number with any currency or percent sign.
import { NUMERAL, numeralValue, provenMark, type DecimalMark } from '../syntax/numerals.js';

/** An amount has no value yet, since that can depend on the decimal mark of its whole column. */
export interface Amount {
  /** The digits, with their marks. */
  numeral: string;
  /** The decimal mark that the numeral proves by itself. */
  mark: DecimalMark | 'either' | undefined;
  /** What to multiply the numeral by, for its sign and exponent. */
  factor: number;
  isMoney: boolean;
}

const MAX_AMOUNT_LENGTH = 48;
const AMOUNT = new RegExp(
  [
    /^(?<openBracket>\(?)/,
    /(?<outerSign>[-−–+]?)/,
    /(?<prefix>[^\d.]{0,6}?\.?)/,
    /(?<innerSign>[-−–+]?)/,
    new RegExp(`(?<digits>${NUMERAL.source})`),
    /(?<exponent>[eE][-+]?\d{1,3})?/,
    /(?<suffix>\D{0,6}?)/,
    /(?<closeBracket>\)?)$/,
  ]
    .map((part) => part.source)
    .join(''),
);
const UNIT_SYMBOL = /^(|%|[A-Z]{0,2}\p{Sc}|kr\.?|Fr\.|zł|Kč|Ft|円|元)$/u;
const FULL_WIDTH_CHARACTER = /[！-～]/g;
const TRAILING_MINUS = /^(?<amount>.*\d)-$/;
const MINUS = /[-−–]/;
/** In `.5` and `$.5` the point belongs to the number, while in `kr.5` it belongs to the currency. */
const PREFIX_WITH_DECIMAL_POINT = /^\p{Sc}?\.$/u;

let currencyCodes: Set<string> | undefined;

function isCurrencyCode(text: string): boolean {
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  return currencyCodes.has(text);
}

/** Whether text may stand beside a number: a percent sign, a currency or nothing. */
function isUnit(text: string): boolean {
  const unit = text.trim();
  return UNIT_SYMBOL.test(unit) || isCurrencyCode(unit);
}

/** A date or a version has its marks where no number has them. */
function isWellFormed(numeral: string): boolean {
  return !isNaN(numeralValue(numeral, '.')) || !isNaN(numeralValue(numeral, ','));
}

/** Accountants put a negative amount in brackets, or write its minus last. */
export function readAmount(cell: string): Amount | undefined {
  if (cell.length > MAX_AMOUNT_LENGTH) return undefined;
  const text = cell
    .replace(FULL_WIDTH_CHARACTER, (character) => character.normalize('NFKC'))
    .replace(TRAILING_MINUS, '-$<amount>');
  const parts = AMOUNT.exec(text)?.groups;
  if (!parts) return undefined;

  const { openBracket, outerSign, innerSign, exponent = '', suffix, closeBracket } = parts;
  const startsWithPoint = PREFIX_WITH_DECIMAL_POINT.test(parts.prefix);
  const prefix = startsWithPoint ? parts.prefix.slice(0, -1) : parts.prefix;
  const numeral = startsWithPoint ? `.${parts.digits}` : parts.digits;
  if (!isUnit(prefix) || !isUnit(suffix)) return undefined;
  if (openBracket.length !== closeBracket.length || !isWellFormed(numeral)) return undefined;

  const isNegative = openBracket !== '' || MINUS.test(outerSign + innerSign);
  const magnitude = Number(`1${exponent}`);
  return {
    numeral,
    mark: provenMark(numeral),
    factor: isNegative ? -magnitude : magnitude,
    isMoney: /[^%\s]/.test(prefix + suffix),
  };
}
