// An element's text, and where its words, characters or lines start.
import { countLeading } from '../../engine/spans.js';

/** One text node, and where it starts in the whole. */
export interface Piece {
  node: Text;
  start: number;
}

export interface Passage {
  text: string;
  pieces: Piece[];
}

export function readPassage(element: Element): Passage {
  const passage: Passage = { text: '', pieces: [] };
  const visit = (node: Node): void => {
    if (node instanceof Text) {
      if (node.data.trim()) passage.pieces.push({ node, start: passage.text.length });
      passage.text += node.data;
    } else if (node instanceof Element) {
      const { display } = getComputedStyle(node);
      if (display === 'none') return;
      // A word goes on through emphasis, but not into the next paragraph.
      const gap = node.localName === 'br' || !/^(inline|contents|ruby)/.test(display) ? '\n' : '';
      passage.text += gap;
      node.childNodes.forEach(visit);
      passage.text += gap;
    }
  };
  element.childNodes.forEach(visit);
  return passage;
}

function charStarts({ text }: Passage, language: string): number[] {
  const starts: number[] = [];
  for (const { segment, index } of new Intl.Segmenter(language).segment(text)) if (segment.trim()) starts.push(index);
  return starts;
}

/** Punctuation goes with the word that it touches, and an emoji is a word. */
function wordStarts({ text }: Passage, language: string): number[] {
  const starts: number[] = [];
  let isOpen = false;
  let isJoined = false;
  for (const { segment, index } of new Intl.Segmenter(language, { granularity: 'word' }).segment(text)) {
    const isSpace = !segment.trim();
    const isMark = /^\p{P}+$/u.test(segment);
    const opens = /^[\p{Ps}\p{Pi}]/u.test(segment);
    if (!isSpace && (!isOpen || (!isJoined && (!isMark || opens)))) starts.push(index);
    isJoined = isMark && (!isOpen || opens || segment === '-');
    isOpen = !isSpace;
  }
  return starts;
}

function lineStarts(passage: Passage, language: string): number[] {
  const { pieces } = passage;
  const range = new Range();
  let line: DOMRect | undefined;
  return charStarts(passage, language).filter((index) => {
    const { node, start } = pieces[countLeading(pieces, (piece) => piece.start <= index) - 1];
    range.setStart(node, index - start);
    range.setEnd(node, Math.min(node.length, index - start + (passage.text.codePointAt(index)! > 0xffff ? 2 : 1)));
    const box = [...range.getClientRects()].at(-1);
    const middle = box ? (box.top + box.bottom) / 2 : NaN;
    const isNew = !line || middle > line.bottom || middle < line.top;
    if (isNew) line = box;
    return isNew;
  });
}

export const FIND_STARTS = { word: wordStarts, char: charStarts, line: lineStarts };
