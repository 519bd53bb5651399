import { expected } from '../../kit/index.js';
import { readCountedText, type CountedText } from '../../syntax/counted-text.js';

const NUMBER_IN_TEXT = /[-−]?\d([\d.,'’\s]*\d)?/;
const MOST_DECIMAL_PLACES = 20;

interface CountSettings {
  to?: number;
  /** The element's own `locale`, which also decides how `to` is written. */
  locale?: string;
  /** The language of the page round it. */
  pageLanguage: string;
}

/** Read as English, so that `1.234` from a framework's number is what it was. `0,5` proves its own mark. */
export function parseAmount(text: string): number {
  const hasLetters = /\p{L}/u.test(text);
  const counted = hasLetters ? undefined : readCountedText(text, 'en');
  return counted?.value ?? expected('a number such as 1200');
}

/** The number that a counter counts to, and how its text is written on the way. */
export function findCount(text: string, { to, locale, pageLanguage }: CountSettings): CountedText | undefined {
  const language = locale ?? pageLanguage;
  const typed = readCountedText(text, language);
  if (to === undefined) return typed;
  if (typed && !locale) return { ...typed, value: to };

  const decimals = String(to).split('.').at(1) ?? '';
  const places = Math.min(decimals.length, MOST_DECIMAL_PLACES);
  const numbers = new Intl.NumberFormat(language, { minimumFractionDigits: places, maximumFractionDigits: places });
  return {
    value: to,
    write: (value) => (typed ? text.replace(NUMBER_IN_TEXT, numbers.format(value)) : numbers.format(value) + text),
  };
}
