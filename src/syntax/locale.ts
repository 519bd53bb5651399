import { expected } from './problems.js';

/** A language tag in its standard spelling: `en_gb` is `en-GB`. */
export function parseLocale(text: string): string {
  try {
    const [locale] = Intl.getCanonicalLocales(text.replaceAll('_', '-'));
    return locale;
  } catch {
    expected('a language such as en-GB');
  }
}
