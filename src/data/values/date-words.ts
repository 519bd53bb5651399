// The words that a date may hold. They come from the browser's own formats.

/** Dates in these languages are understood on any page, as well as those in the page's own language. */
const COMMON_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];
/** Some languages inflect a month's name when a day stands beside it. */
const STYLES: Intl.DateTimeFormatOptions[] = [
  { month: 'long' },
  { month: 'short' },
  { month: 'short', day: 'numeric', weekday: 'short' },
  { month: 'long', day: 'numeric', year: 'numeric', weekday: 'long' },
];
/** These are common, and `Intl` does not give them all. */
const OTHER_MONTH_NAMES = { sep: 9, sept: 9, mrz: 3 };
const OTHER_FILLERS = [
  'st',
  'nd',
  'rd',
  'th',
  'er',
  'º',
  'o',
  'of',
  'the',
  'den',
  'le',
  'del',
  'tues',
  'thur',
  'thurs',
];

export interface DateWords {
  /** The month, from 1 to 12, that each name stands for. */
  months: Map<string, number>;
  /** Weekdays, and small words such as "of". */
  fillers: Set<string>;
}

const wordsByLanguage = new Map<string, DateWords>();

export function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
}

function addWords({ months, fillers }: DateWords, format: Intl.DateTimeFormat): void {
  // The first days of a year's months include every weekday.
  for (let month = 1; month <= 12; month++) {
    for (const { type, value } of format.formatToParts(Date.UTC(2000, month - 1))) {
      const words = wordsIn(value);
      const name = type === 'month' && !/\d/.test(value) ? words.pop() : undefined;
      if (name) months.set(name, month);
      for (const word of words) fillers.add(word);
    }
  }
}

function listWords(language: string): DateWords {
  const words = { months: new Map(Object.entries(OTHER_MONTH_NAMES)), fillers: new Set(OTHER_FILLERS) };
  for (const locale of new Set([...COMMON_LANGUAGES, language])) {
    for (const style of STYLES) {
      addWords(words, new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' }));
    }
  }
  return words;
}

/** All are in lower case. */
export function dateWordsOf(language: string): DateWords {
  const words = wordsByLanguage.get(language) ?? listWords(language);
  wordsByLanguage.set(language, words);
  return words;
}
