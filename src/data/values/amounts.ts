// Reads one cell as an amount: a number with any currency or percent sign.
import { NUMERAL, numeralValue, provenMark, type DecimalMark } from '../../syntax/numerals.js';

/** An amount has no value yet, since that can depend on the decimal mark of its whole column. */
export interface Amount {
  /** The digits, with their marks. */
  numeral: string;
  /** The decimal mark that the numeral proves by itself. */
  mark: DecimalMark | 'either' | undefined;
  isNegative: boolean;
  /** Such as `e3`, or empty. */
  exponent: string;
  /** The currency or percent sign before the digits, and that after them. Either may be empty. */
  prefix: string;
  suffix: string;
  /** A space parts the prefix from the digits, as in `$ 5`. */
  isSpaced: boolean;
  /** What qualifies it, such as `p` for provisional, or empty. */
  flag: string;
}

const MAX_AMOUNT_LENGTH = 48;
const AMOUNT = new RegExp(
  [
    /^(?<openBracket>\(?)/,
    /(?<outerSign>[-−–+]?)/,
    /(?<prefix>[^\d.]{0,6}?\.?)/,
    /(?<innerBracket>\(?)/,
    /(?<innerSign>[-−–+]?)/,
    new RegExp(`(?<digits>${NUMERAL.source})`),
    /(?<exponent>[eE][-+]?\d{1,3})?/,
    /(?<earlyClose>\)?)/,
    /(?<suffix>\D{0,6}?)/,
    /(?<lateClose>\)?)$/,
  ]
    .map((part) => part.source)
    .join(''),
);
const UNIT_SYMBOL = /^(|%|[A-Z]{0,2}\p{Sc}|\p{Sc}(US|CA|AU|NZ|GB)|kr\.?|Fr\.|zł|Kč|Ft|円|元)$/u;
const FULL_WIDTH_CHARACTER = /[\uff01-\uff5e]/g;
const TRAILING_MINUS = /^(?<amount>.*\d)-$/;
/** Excel's accounting format writes zero as a dash beside the currency. */
const DASH_FOR_ZERO = /^(?<before>\D*?) ?[-–](?:\?\?)? ?(?<after>\D*)$/;
/** In `1.200,-` a dash stands for no cents. */
const DASH_FOR_CENTS = /(?<=\d)[.,][-–]{1,2}(?!\d)/;
/** The letters leave out those that also mean thousands, millions or billions. */
const FLAG =
  /(?<=[\d%)])(?: ?[*†‡]+| ?[[(][cdefprsuCDEFPRSU][\])]|(?: ?\[(?:\d{1,3}|a|note \d+)\])+| b?[cdefpruz]{1,2})$/;
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const MINUS = /[-−–]/;
/** In `.5` and `$.5` the point belongs to the number, while in `kr.5` it belongs to the currency. */
const PREFIX_WITH_DECIMAL_POINT = /^\p{Sc}?\.$/u;

let currencyCodes: Set<string> | undefined;

function isCurrencyCode(text: string): boolean {
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  return currencyCodes.has(text);
}

/** Whether text may stand beside a number: a percent sign, a currency or nothing. */
function isUnit(unit: string): boolean {
  return UNIT_SYMBOL.test(unit) || isCurrencyCode(unit);
}

/** A date or a version has its marks where no number has them. */
function isWellFormed(numeral: string): boolean {
  return !isNaN(numeralValue(numeral, '.')) || !isNaN(numeralValue(numeral, ','));
}

/** Rewrites the rarer ways to write an amount as the commoner ones. */
function normalise(text: string): string {
  const zero = DASH_FOR_ZERO.exec(text)?.groups;
  if (zero && zero.before + zero.after !== '') return `${zero.before}0${zero.after}`;
  return text
    .replace(FULL_WIDTH_CHARACTER, (character) => character.normalize('NFKC'))
    .replace(DASH_FOR_CENTS, '')
    .replace(TRAILING_MINUS, '-$<amount>');
}

/** Most cells are plain, and this is several times quicker for them. */
function readPlainAmount(cell: string): Amount {
  const isNegative = cell.startsWith('-');
  const numeral = isNegative ? cell.slice(1) : cell;
  return {
    numeral,
    mark: provenMark(numeral),
    isNegative,
    exponent: '',
    prefix: '',
    suffix: '',
    isSpaced: false,
    flag: '',
  };
}

/** Accountants put a negative amount in brackets, or write its minus last. */
export function readAmount(cell: string): Amount | undefined {
  if (cell.length > MAX_AMOUNT_LENGTH) return undefined;
  if (PLAIN_NUMBER.test(cell)) return readPlainAmount(cell);
  const flag = FLAG.exec(cell)?.[0] ?? '';
  const parts = AMOUNT.exec(normalise(cell.slice(0, cell.length - flag.length)))?.groups;
  if (!parts) return undefined;

  const { outerSign, innerSign, exponent = '' } = parts;
  const startsWithPoint = PREFIX_WITH_DECIMAL_POINT.test(parts.prefix);
  const prefix = (startsWithPoint ? parts.prefix.slice(0, -1) : parts.prefix).trim();
  const suffix = parts.suffix.trim();
  const numeral = startsWithPoint ? `.${parts.digits}` : parts.digits;
  const brackets = parts.openBracket + parts.innerBracket + parts.earlyClose + parts.lateClose;
  if (!isUnit(prefix) || !isUnit(suffix) || !isWellFormed(numeral)) return undefined;
  if (brackets !== '' && brackets !== '()') return undefined;

  const isNegative = brackets !== '' || MINUS.test(outerSign + innerSign);
  const isSpaced = parts.prefix.endsWith(' ');
  const mark = provenMark(numeral);
  // Nobody groups the digits before an exponent.
  const isDecimal = mark === 'either' && exponent !== '';
  return {
    numeral,
    mark: isDecimal ? markIn(numeral) : mark,
    isNegative,
    exponent,
    prefix,
    suffix,
    isSpaced,
    flag: flag.trim(),
  };
}

/** The only mark in a numeral that could be read in either way. */
export function markIn(numeral: string): DecimalMark {
  return numeral.includes(',') ? ',' : '.';
}

/** `columnMark` is for an amount that does not prove its own. */
export function amountValue({ numeral, mark, isNegative, exponent }: Amount, columnMark: DecimalMark): number {
  const ownMark = mark === 'either' ? columnMark : (mark ?? '.');
  const isPlain = ownMark === '.' && PLAIN_NUMBER.test(numeral);
  const digits = isPlain ? Number(numeral) : numeralValue(numeral, ownMark);
  const size = exponent ? Number(`${digits}${exponent}`) : digits;
  return isNegative ? -size : size;
}
