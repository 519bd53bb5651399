import { decimalMarkOf, NUMERAL, numeralValue, provenMark, splitNumeral } from './numerals.js';

/** The number in a text, and what writes that text with another number in its place. */
export interface CountedText {
  value: number;
  write(value: number): string;
}

/** The code of the zero in a digit's own script. Unicode keeps each script's digits together and in order. */
function zeroOf(digit: string): number {
  const code = digit.charCodeAt(0);
  let first = code;
  while (/\p{Nd}/u.test(String.fromCharCode(first - 1))) first--;
  return code - ((code - first) % 10);
}

function group(digits: string, groups: string[], separator = ''): string {
  const above = groups.length > 2 ? groups.at(-2)!.length : 3;
  const pattern = RegExp(`\\B(?=(\\d{${above}})*\\d{3}$)`, 'g');
  return digits.replace(pattern, separator);
}

/** `locale` only settles whether the mark in `1,234` is a decimal one. */
export function readCountedText(text: string, locale: string): CountedText | undefined {
  const zero = zeroOf(/(?=[\0-\uffff])\p{Nd}/u.exec(text)?.[0] ?? '0');
  const latin = text.replace(/./gs, (each) => {
    const digit = each.charCodeAt(0) - zero;
    return digit >= 0 && digit < 10 ? `${digit}` : each;
  });
  // A hyphen after a letter joins words, and a number that touches a letter before it is part of a name.
  const found =
    RegExp(`(?<![a-z\\d])(?<![a-z]-)([-−–]?)(\\p{Sc}?)(${NUMERAL.source})`, 'iu').exec(latin) ??
    RegExp(`()()(${NUMERAL.source})`).exec(latin);
  if (!found) return undefined;
  const [all, minus, currency, numeral] = found;
  const proven = provenMark(numeral);
  const mark = proven === '.' || proven === ',' ? proven : decimalMarkOf(locale);
  const [groups, decimals] = splitNumeral(numeral, mark);
  const size = numeralValue(numeral, mark);
  if (!(size < 1e21) || decimals.length > 20) return undefined;
  const separator = groups.length > 1 ? numeral[groups[0].length] : '';
  const point = numeral.includes('٫') ? '٫' : mark;
  const leastDigits = groups[0].startsWith('0') ? groups[0].length : 0;
  return {
    value: minus ? -size : size,
    write(value) {
      const fixed = Math.abs(value).toFixed(decimals.length);
      const [whole, fraction] = fixed.split('.');
      const digits = groups[0] || +whole ? group(whole.padStart(leastDigits, '0'), groups, separator) : '';
      const number = (digits + (fraction ? point + fraction : '')).replace(/\d/g, (digit) =>
        String.fromCharCode(zero + +digit),
      );
      const sign = value < 0 && +fixed ? minus || '−' : '';
      return text.slice(0, found.index) + sign + currency + number + text.slice(found.index + all.length);
    },
  };
}
