// An animation's numbered lists. An item's place counts, and not the number that is written.
import { splitIntoLines, type Excerpt } from '../excerpt.js';
import type { Log } from '../log.js';
import { readCodeLanguage } from './code-languages.js';
import { closes, FenceTracker, ITEM_NUMBER, readFence } from './fences.js';
import { mendLines } from './mend-lines.js';

const TAB_SIZE = 4;
const MAX_EXAMPLE_LENGTH = 40;
/** A larger number that is out of turn is a year at the start of a line. */
const MAX_ITEM_NUMBER = 999;
/** A line that opens a comment, and has nothing after that. */
const WHOLE_LINE_COMMENT = /^\s*<!--(?!.*-->\s*\S)/;
const SEVERAL_WORDS = /^[^{=\s]+\s[^{=]+$/;

function indentOf(line: string): number {
  let indent = 0;
  for (const character of line.slice(0, line.search(/\S|$/))) {
    indent += character === '\t' ? TAB_SIZE - (indent % TAB_SIZE) : 1;
  }
  return indent;
}

/** Moves a text to the margin. Its second line may be further left than its first, which stood beside a number. */
function outdent(lines: string[]): string {
  const opening = lines.filter((line) => line.trim()).slice(0, 2);
  const margin = Math.min(...opening.map(indentOf));
  const moved = lines.map((line) => ' '.repeat(Math.max(0, indentOf(line) - margin)) + line.trimStart());
  return moved.join('\n').replace(/^(?<blankLines>\n*) +/, '$<blankLines>');
}

/** A numbered line that is indented under an item starts a list inside it, unless it has the next item's number. */
export function readNumberedList(list: Excerpt | undefined, log: Log): Excerpt[] {
  const fences = new FenceTracker(true);
  const items: Excerpt[] = [];
  let itemIndent = Infinity;
  let hasInnerList = false;
  let isInComment = false;
  for (const written of list ? splitIntoLines(list) : []) {
    const isFenced: boolean = !isInComment && fences.advance(written.text.trim());
    isInComment ||= !isFenced && WHOLE_LINE_COMMENT.test(written.text);
    const { line } = written;
    const text = isInComment ? '' : written.text;
    const trimmed = text.trim();
    if (written.text.includes('-->')) isInComment = false;

    const number = isFenced ? NaN : Number(ITEM_NUMBER.exec(text)?.groups?.number);
    const isNumbered = number <= MAX_ITEM_NUMBER;
    const isInTurn = number === items.length + 1 && !hasInnerList;

    const item = items.at(-1);
    if (isInTurn || (isNumbered && indentOf(text) <= itemIndent + 1)) {
      items.push({ text: text.replace(ITEM_NUMBER, (mark) => mark.replace(/\S/g, ' ')), line });
      itemIndent = indentOf(text);
      hasInnerList = false;
    } else if (item) {
      item.text += `\n${text}`;
      hasInnerList ||= isNumbered;
    } else if (trimmed) {
      log.error(line, `expected a numbered item, such as "1. ${trimmed.slice(0, MAX_EXAMPLE_LENGTH)}"`);
    }
  }
  return items;
}

function warnIfTaggedAsCode(info: string, line: number, log: Log): void {
  const language = readCodeLanguage(info);
  if (!language) return;
  log.warn(
    line,
    `this text is read as Markdown, not as ${language}. To show code, put a second fence inside one with no tag`,
  );
}

/** The Markdown of an item in the list of texts, on the same lines. A fence that opens it only marks its extent. */
export function markdownOf({ text, line }: Excerpt, log: Log): Excerpt {
  const lines = text.split('\n');
  const first = lines.findIndex((each) => each.trim());
  const fence = readFence(lines[first]?.trim() ?? '');
  const last = fence ? lines.findLastIndex((each) => closes(readFence(each.trim()), fence)) : first;
  if (fence && last > first && fence.info !== 'markdy') {
    // Several words after the marks are no language, but the start of the text.
    const isText = SEVERAL_WORDS.test(fence.info);
    if (!isText) warnIfTaggedAsCode(fence.info, line + first, log);
    lines[first] = isText ? fence.info : '';
    lines[last] = '';
  }
  return { text: mendLines(outdent(lines)), line };
}
