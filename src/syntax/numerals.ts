// Numbers as they are written for people, with marks between thousands and before decimals.

export type DecimalMark = '.' | ',';

export interface NumeralParts {
  /** The digits before the decimal mark, split where the numeral has a separator. */
  groups: string[];
  decimals: string;
}

/** Digits with their marks. A space only belongs to a number before a group of three. */
export const NUMERAL = /(?:\d+(?:(?:[.,'’٫٬]|\s(?=\d{3}(?!\d)))\d+)*|\.\d+)/;

export const ARABIC_DECIMAL_MARK = '٫';

const ONE_MARK_BEFORE_THREE_DIGITS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** India groups by two above the first thousand. */
const WELL_GROUPED = /^\d{1,3}(,\d{2,3})*,\d{3}$/;

/** The decimal mark that a numeral proves: `1,5` and `1.234.567` a comma. `1,234` could have either, and `12` has none. */
export function provenMark(numeral: string): DecimalMark | 'either' | undefined {
  const position = Math.max(numeral.lastIndexOf('.'), numeral.lastIndexOf(','));
  if (position < 0) return undefined;
  const last = numeral[position] as DecimalMark;
  const isRepeated = numeral.indexOf(last) < position;
  if (isRepeated) return last === '.' ? ',' : '.';
  return ONE_MARK_BEFORE_THREE_DIGITS.test(numeral) ? 'either' : last;
}

export function decimalMarkOf(locale: string): DecimalMark {
  return (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

export function splitNumeral(numeral: string, mark: DecimalMark): NumeralParts {
  const [whole, ...decimals] = numeral.replace(ARABIC_DECIMAL_MARK, mark).split(mark);
  return { groups: whole.split(/\D/), decimals: decimals.join(mark) };
}

/** `NaN` when the marks are not where a number has them, as in a date or a version. */
export function numeralValue(numeral: string, mark: DecimalMark): number {
  const { groups, decimals } = splitNumeral(numeral, mark);
  if (groups.length > 1 && !WELL_GROUPED.test(groups.join(','))) return NaN;
  return Number(`${groups.join('')}.${decimals}`);
}
