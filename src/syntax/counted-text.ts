import {
  ARABIC_DECIMAL_MARK,
  decimalMarkOf,
  NUMERAL,
  numeralValue,
  provenMark,
  splitNumeral,
  type DecimalMark,
} from './numerals.js';

/** The number in a text, and what writes that text with another number in its place. */
export interface CountedText {
  value: number;
  write(value: number): string;
}

/** How a numeral is written, so that other numbers can be written the same way. */
interface NumeralStyle {
  separator: string;
  /** How many digits a group has above the first thousand: 3, or 2 in India. */
  groupSize: number;
  decimalMark: string;
  decimalPlaces: number;
  /** The width that leading zeros fill. */
  leastDigits: number;
  /** `.5` has no zero before its mark. */
  omitsZero: boolean;
}

/** A hyphen after a letter joins words, and a number that touches a letter before it is part of a name. */
const FREE_NUMBER = RegExp(
  `(?<![a-z\\d])(?<![a-z]-)(?<minus>[-−–]?)(?<currency>\\p{Sc}?)(?<numeral>${NUMERAL.source})`,
  'iu',
);
const ANY_NUMBER = RegExp(`(?<numeral>${NUMERAL.source})`);
/** A digit of any script that takes one unit of a string. */
const DIGIT = /(?=[\0-\uffff])\p{Nd}/u;

// These are the limits of `toFixed`.
const TOO_LARGE = 1e21;
const MOST_DECIMAL_PLACES = 20;

/** The code of the zero in the script of a text's first digit. Unicode keeps each script's digits together and in order. */
function findZero(text: string): number {
  const [digit] = DIGIT.exec(text) ?? ['0'];
  const code = digit.charCodeAt(0);
  let firstOfRun = code;
  while (DIGIT.test(String.fromCharCode(firstOfRun - 1))) firstOfRun--;
  return code - ((code - firstOfRun) % 10);
}

function toLatinDigits(text: string, zero: number): string {
  return text.replace(/./gs, (character) => {
    const digit = character.charCodeAt(0) - zero;
    return digit >= 0 && digit < 10 ? String(digit) : character;
  });
}

function fromLatinDigits(text: string, zero: number): string {
  return text.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
}

function styleOf(numeral: string, mark: DecimalMark): NumeralStyle {
  const { groups, decimals } = splitNumeral(numeral, mark);
  const [leading] = groups;
  return {
    separator: groups.length > 1 ? numeral.charAt(leading.length) : '',
    groupSize: groups.length > 2 ? groups[groups.length - 2].length : 3,
    decimalMark: numeral.includes(ARABIC_DECIMAL_MARK) ? ARABIC_DECIMAL_MARK : mark,
    decimalPlaces: decimals.length,
    leastDigits: leading.startsWith('0') ? leading.length : 0,
    omitsZero: leading === '',
  };
}

function writeWholePart(digits: string, style: NumeralStyle): string {
  if (style.omitsZero && digits === '0') return '';
  const betweenGroups = RegExp(`\\B(?=(\\d{${style.groupSize}})*\\d{3}$)`, 'g');
  return digits.padStart(style.leastDigits, '0').replace(betweenGroups, style.separator);
}

function writeNumeral(size: number, style: NumeralStyle): string {
  const [whole, decimals] = size.toFixed(style.decimalPlaces).split('.');
  return writeWholePart(whole, style) + (decimals ? style.decimalMark + decimals : '');
}

/** `locale` only settles whether the mark in `1,234` is a decimal one. */
export function readCountedText(text: string, locale: string): CountedText | undefined {
  const zero = findZero(text);
  const latin = toLatinDigits(text, zero);
  const found = FREE_NUMBER.exec(latin) ?? ANY_NUMBER.exec(latin);
  if (!found?.groups) return undefined;

  const { minus = '', currency = '', numeral } = found.groups;
  const proven = provenMark(numeral);
  const mark = proven === '.' || proven === ',' ? proven : decimalMarkOf(locale);
  const style = styleOf(numeral, mark);
  const size = numeralValue(numeral, mark);
  if (Number.isNaN(size) || size >= TOO_LARGE || style.decimalPlaces > MOST_DECIMAL_PLACES) return undefined;

  const before = text.slice(0, found.index);
  const after = text.slice(found.index + (minus + currency + numeral).length);
  return {
    value: minus ? -size : size,
    write(value) {
      const written = writeNumeral(Math.abs(value), style);
      // What rounds to zero has no sign.
      const sign = value < 0 && /[1-9]/.test(written) ? minus || '−' : '';
      return before + sign + currency + fromLatinDigits(written, zero) + after;
    },
  };
}
