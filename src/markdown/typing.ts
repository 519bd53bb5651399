// What keyboards and editors do to a story without its author seeing it.
import { countLineEnds } from '../syntax/file-text.js';
import type { Log } from './log.js';
import { followFences } from './rules/lines.js';

/** A byte that could not be read, or what Cyrillic, Chinese, Korean or Japanese bytes look like as Windows-1252. */
const GARBLED = /\uFFFD|[\u00a1-\u00ff]{4}|(?:[\u201a\u0192].){3}/;

export function checkEncoding(text: string, log: Log): void {
  const at = text.search(GARBLED);
  if (at >= 0) log.warn(countLineEnds(text.slice(0, at)) + 1, 'some letters look garbled. Save the story as UTF-8');
}

/** Markdown does not see a heading or a list item whose mark is followed by a non-breaking space. */
export function mendMarks(markdown: string): string {
  const isFenced = followFences();
  return markdown
    .split('\n')
    .map((line) => (isFenced(line.trim()) ? line : line.replace(/^( *(?:#{1,6}|[-*+]|\d+[.)]))\u00a0/, '$1 ')))
    .join('\n');
}
