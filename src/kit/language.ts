import { parseLocale } from '../syntax/locale.js';
import { renderedParent } from '../utilities/dom.js';

const DEFAULT_LANGUAGE = 'en';

/** The language that an element is written in. It is English unless the page says otherwise, whoever reads it. */
export function languageOf(element: Element | undefined): string {
  if (!element) return DEFAULT_LANGUAGE;
  const language = element.getAttribute('lang');
  if (!language) return languageOf(renderedParent(element));
  try {
    return parseLocale(language);
  } catch {
    return DEFAULT_LANGUAGE;
  }
}
