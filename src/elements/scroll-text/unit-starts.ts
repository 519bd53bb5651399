// Where the characters, words or lines of a passage start.
import { countLeading } from '../../utilities/lists.js';
import type { Passage } from './passage.js';

/** How much text is revealed at a time. */
export type Unit = 'word' | 'char' | 'line';

const PUNCTUATION = /^\p{P}+$/u;
/** An opening bracket or quote. */
const OPENING_PUNCTUATION = /^[\p{Ps}\p{Pi}]/u;

/** A code point above this takes two places in a string. */
const LAST_SINGLE_CODE_POINT = 0xffff;

function characterStarts({ text }: Passage, language: string): number[] {
  const starts: number[] = [];
  for (const { segment, index } of new Intl.Segmenter(language).segment(text)) {
    if (segment.trim()) starts.push(index);
  }
  return starts;
}

/** Punctuation goes with the word that it touches, and an emoji is a word. */
function wordStarts({ text }: Passage, language: string): number[] {
  const starts: number[] = [];
  let followsSpace = true;
  /** Whether the segment before is punctuation that holds on to what follows it. */
  let followsJoiner = false;
  for (const { segment, index } of new Intl.Segmenter(language, { granularity: 'word' }).segment(text)) {
    const isSpace = segment.trim() === '';
    const isPunctuation = PUNCTUATION.test(segment);
    const isOpening = OPENING_PUNCTUATION.test(segment);
    const isTrailing = isPunctuation && !isOpening;
    const continuesWord = !followsSpace && (followsJoiner || isTrailing);
    if (!isSpace && !continuesWord) starts.push(index);
    followsJoiner = isPunctuation && (followsSpace || isOpening || segment === '-');
    followsSpace = isSpace;
  }
  return starts;
}

/** The box of the character at an index. The range is only lent, since every live range slows changes to the DOM. */
function measureCharacter({ text, pieces }: Passage, index: number, range: Range): DOMRect | undefined {
  const { node, start } = pieces[countLeading(pieces, (piece) => piece.start <= index) - 1];
  const offset = index - start;
  const length = (text.codePointAt(index) ?? 0) > LAST_SINGLE_CODE_POINT ? 2 : 1;
  range.setStart(node, offset);
  range.setEnd(node, Math.min(node.length, offset + length));
  return [...range.getClientRects()].at(-1);
}

function isOnAnotherLine(box: DOMRect, line: DOMRect): boolean {
  const middle = (box.top + box.bottom) / 2;
  return middle < line.top || middle > line.bottom;
}

function lineStarts(passage: Passage, language: string): number[] {
  const starts: number[] = [];
  const range = new Range();
  let firstOfLine: DOMRect | undefined;
  for (const index of characterStarts(passage, language)) {
    const box = measureCharacter(passage, index, range);
    if (!firstOfLine || (box && isOnAnotherLine(box, firstOfLine))) {
      starts.push(index);
      firstOfLine = box;
    }
  }
  return starts;
}

/** The index in the passage's text at which each unit starts. */
export function findUnitStarts(passage: Passage, unit: Unit, language: string): number[] {
  switch (unit) {
    case 'char':
      return characterStarts(passage, language);
    case 'word':
      return wordStarts(passage, language);
    case 'line':
      return lineStarts(passage, language);
  }
}
