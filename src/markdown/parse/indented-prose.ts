// A word processor starts a paragraph with a tab, which Markdown takes for code.
import type { Excerpt } from '../excerpt.js';
import type { Log } from '../log.js';

/** A tab, any opening quotes or emphasis, and a capital, a digit or a letter of a script without capitals. */
const SENTENCE_START = /^ *\t\s*[\p{Pi}\p{Pd}"'„¿¡*_([「]*[\p{Lu}\p{Lo}\d]/u;
const SENTENCE_END = /[.!?…:。！？।؟][\p{Pf}\p{Pi}"'*_)」]*(\[\^[^[\]]+\])?$/u;
const SIGN_OF_CODE = /[{}=<>]/;
/** A line of this many words is prose however it ends. */
const MANY_WORDS = 10;

function looksLikeProse(line: string): boolean {
  if (!SENTENCE_START.test(line) || SIGN_OF_CODE.test(line)) return false;
  const text = line.trim();
  return SENTENCE_END.test(text) || text.split(/\s+/).length >= MANY_WORDS;
}

/** Takes the source of a block of indented code. */
export function warnIfProse({ text, line }: Excerpt, log: Log): void {
  const [firstLine] = text.split('\n', 1);
  if (looksLikeProse(firstLine)) {
    log.warn(line, 'this paragraph starts with a tab, so it shows as code. Remove the tab, or put code in a fence');
  }
}
