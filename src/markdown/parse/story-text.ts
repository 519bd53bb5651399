// Prepares a story file for parsing, and mends what keyboards and editors do to it without its author seeing.
import { countLineEnds, plainText } from '../../syntax/file-text.js';
import { MAX_STORY_BYTES } from '../../syntax/limits.js';
import { mendLines } from '../dialect/mend-lines.js';
import { SETTINGS_NOT_CLOSED } from '../dialect/section-settings.js';
import type { Excerpt } from '../excerpt.js';
import type { Log } from '../log.js';

export interface StoryText {
  /** The YAML between the two lines of `---` with which the file opens, if it does. */
  frontMatter?: Excerpt;
  body: Excerpt;
}

/** A byte that could not be read, or what Cyrillic, Chinese, Korean or Japanese bytes look like as Windows-1252. */
const GARBLED = /\uFFFD|[\u00a1-\u00ff]{4}|(?:[\u201a\u0192].){3}/;

const OPENING_DELIMITER = /^---[^\S\n]*(?=\n)/;
const CLOSING_DELIMITER = /\n ?---[^\S\n]*(?=\n|$)/;

function lineAt(text: string, offset: number): number {
  return countLineEnds(text.slice(0, offset)) + 1;
}

function checkText(text: string, log: Log): void {
  if (text.includes('\0')) log.error(1, 'this is not a text file. Save the story as plain text');
  else if (!text.trim() && log.isEmpty) log.error(1, 'the story is empty');

  const garbled = GARBLED.exec(text);
  if (garbled) log.warn(lineAt(text, garbled.index), 'some letters look garbled. Save the story as UTF-8');
}

function splitFrontMatter(text: string, log: Log): StoryText {
  const trimmed = text.trimStart();
  if (!OPENING_DELIMITER.test(trimmed)) return { body: { text, line: 1 } };

  const openingLine = lineAt(text, text.length - trimmed.length);
  const afterOpening = trimmed.replace(OPENING_DELIMITER, '');
  const closing = CLOSING_DELIMITER.exec(afterOpening);
  if (!closing) {
    log.error(openingLine, SETTINGS_NOT_CLOSED);
    return { frontMatter: { text: '', line: openingLine + 1 }, body: { text: afterOpening, line: openingLine } };
  }

  // Each part starts with the line end of the delimiter above it.
  const enclosed = afterOpening.slice(0, closing.index);
  const afterClosing = afterOpening.slice(closing.index).replace(CLOSING_DELIMITER, '');
  const closingLine = openingLine + countLineEnds(enclosed) + 1;
  return {
    frontMatter: { text: enclosed.slice(1), line: openingLine + 1 },
    body: { text: afterClosing, line: closingLine },
  };
}

export function readStoryText(source: string, log: Log): StoryText {
  const text = log.attempt(1, () => plainText(source, MAX_STORY_BYTES, 'a story file')) ?? '';
  checkText(text, log);
  const { frontMatter, body } = splitFrontMatter(text, log);
  return { frontMatter, body: { ...body, text: mendLines(body.text) } };
}
