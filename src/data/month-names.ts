/** Months in these languages are understood on any page, as well as those in the page's own language. */
const COMMON_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];
/** Some languages inflect a month's name when a day stands beside it. */
const NAME_STYLES: Intl.DateTimeFormatOptions[] = [
  { month: 'long' },
  { month: 'short' },
  { month: 'long', day: 'numeric' },
];
const SEPTEMBER = 9;

const monthsByLanguage = new Map<string, Map<string, number>>();

function addNames(months: Map<string, number>, format: Intl.DateTimeFormat): void {
  for (let month = 1; month <= 12; month++) {
    const parts = format.formatToParts(Date.UTC(2000, month - 1));
    const name = parts.find((part) => part.type === 'month')?.value;
    if (name) months.set(name.toLowerCase().replace('.', ''), month);
  }
}

function listMonths(language: string): Map<string, number> {
  const months = new Map<string, number>();
  // Both are common, and `Intl` gives only one of them for a language.
  months.set('sep', SEPTEMBER);
  months.set('sept', SEPTEMBER);
  for (const locale of [...COMMON_LANGUAGES, language]) {
    for (const style of NAME_STYLES) {
      addNames(months, new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' }));
    }
  }
  return months;
}

/** The month, from 1 to 12, that a word in lower case names. */
export function monthNamed(word: string, language: string): number | undefined {
  let months = monthsByLanguage.get(language);
  if (!months) {
    months = listMonths(language);
    monthsByLanguage.set(language, months);
  }
  return months.get(word);
}
