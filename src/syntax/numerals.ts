// Numbers as they are written for people, with marks between thousands and before decimals.

export type DecimalMark = '.' | ',';

/** Digits with their marks. A space only belongs to a number before a group of three. */
export const NUMERAL = /(?:\d+(?:(?:[.,'’٫٬]|\s(?=\d{3}(?!\d)))\d+)*|\.\d+)/;

/** The decimal mark that a numeral proves: `1,5` and `1.234.567` a comma. `1,234` could have either, and `12` has none. */
export function provenMark(numeral: string): DecimalMark | 'either' | undefined {
  const marks = (numeral.match(/[.,]/g) ?? []) as DecimalMark[];
  const last = marks.at(-1);
  if (!last) return undefined;
  if (marks.at(-2) === last) return last === '.' ? ',' : '.';
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(numeral) ? 'either' : last;
}

export function decimalMarkOf(locale: string): DecimalMark {
  return (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

/** A numeral's groups of whole digits, and its decimals. */
export function splitNumeral(numeral: string, mark: DecimalMark): [groups: string[], decimals: string] {
  const [whole, ...decimals] = numeral.replace('٫', mark).split(mark);
  return [whole.split(/\D/), decimals.join(mark)];
}

/** `NaN` when the marks are not where a number has them, as in a date or a version. */
export function numeralValue(numeral: string, mark: DecimalMark): number {
  const [groups, decimals] = splitNumeral(numeral, mark);
  // India groups by two above the first thousand.
  const isGrouped = groups.length < 2 || /^\d{1,3}(,\d{2,3})*,\d{3}$/.test(groups.join());
  return isGrouped ? +`${groups.join('')}.${decimals}` : NaN;
}
