import { renderedParent } from '../../engine/ancestry.js';
import { expected } from '../../syntax/problems.js';

export function parseLocale(text: string): string {
  try {
    return Intl.getCanonicalLocales(text.replaceAll('_', '-'))[0];
  } catch {
    expected('a language such as en-GB');
  }
}

/** The language that an element is written in. It is English unless the page says otherwise, whoever reads it. */
export function languageOf(element?: Element): string {
  if (!element) return 'en';
  const language = element.getAttribute('lang');
  try {
    return language ? parseLocale(language) : languageOf(renderedParent(element));
  } catch {
    return 'en';
  }
}
