// Where the characters, words or lines of a passage start.
import { languageOf } from '../../kit/index.js';
import { LineStarts } from './lines.js';
import type { Passage } from './passage.js';

/** How much text is revealed at a time. */
export type Unit = 'word' | 'char' | 'line';

/** The index in the passage's text at which each unit starts. */
export interface UnitStarts {
  readonly length: number;
  at(unit: number): number | undefined;
}

const PUNCTUATION = /^\p{P}+$/u;
/** An opening bracket or quote. */
const OPENING_PUNCTUATION = /^[\p{Ps}\p{Pi}]/u;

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

export function findUnitStarts(passage: Passage, unit: Unit, host: Element): UnitStarts {
  switch (unit) {
    case 'char':
      return characterStarts(passage, languageOf(host));
    case 'word':
      return wordStarts(passage, languageOf(host));
    case 'line':
      return new LineStarts(passage, host);
  }
}
