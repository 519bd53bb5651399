// How our markdown-it rules read lines. An `index` counts from 0 in the text that is being parsed, and a `line`
// counts from 1 in the story file.
import type { Env, StateBlock } from 'markdown-it';
import type { Excerpt } from '../excerpt.js';
import type { Log } from '../log.js';
import { FenceTracker } from './fences.js';

/**
 * Says whether its block starts at the index `start`, and if so takes its lines, which stop short of `end`.
 * In a trial, markdown-it only asks whether the block starts there.
 */
export type BlockRule = (state: StateBlock, start: number, end: number, isTrial: boolean) => boolean;

/**
 * Where some Markdown stands.
 * - `story`: it is the story's body.
 * - `markdown-first`: it is a body that opens with `---`, which makes a later `---` more likely to be settings.
 * - `setting`: it is a value in YAML, such as the text of a step.
 * - `card`: it is a text of an animation.
 */
export type Place = 'story' | 'markdown-first' | 'setting' | 'card';

/** What our rules are told about the text that they parse. */
export interface StoryEnv extends Env {
  log: Log;
  /** The line of the story file on which the text starts. */
  firstLine: number;
  place: Place;
}

const CODE_INDENT = 4;

export function envOf(state: StateBlock): StoryEnv {
  return state.env as StoryEnv;
}

export function storyLineAt(state: StateBlock, index: number): number {
  return envOf(state).firstLine + index;
}

/** The text of a line, trimmed. */
export function textAt(state: StateBlock, index: number): string {
  return state.src.slice(state.bMarks[index], state.eMarks[index]).trim();
}

export function indentAt(state: StateBlock, index: number): number {
  return state.sCount[index];
}

export function isIndentedAsCode(state: StateBlock, index: number): boolean {
  return indentAt(state, index) - state.blkIndent >= CODE_INDENT;
}

/** The lines between two others, as they were written. */
export function excerptBetween(state: StateBlock, opening: number, closing: number): Excerpt {
  return { text: state.getLines(opening + 1, closing, 0, false), line: storyLineAt(state, opening + 1) };
}

/** Our blocks never start on a line that is indented as code, or that is in a list or a quotation. */
export function canStartBlock(state: StateBlock, index: number): boolean {
  // In a quotation, markdown-it moves the start of each line past its `>`.
  const offset = state.bMarks[index];
  const isWholeLine = !offset || state.src[offset - 1] === '\n';
  const indent = indentAt(state, index);
  const isInList = state.blkIndent !== 0 && indent >= state.blkIndent;
  return isWholeLine && indent < CODE_INDENT && !isInList;
}

/** The index of the first line that passes a test and is outside code fences. */
export function findLine(
  state: StateBlock,
  start: number,
  end: number,
  passes: (text: string) => boolean,
): number | undefined {
  const fences = new FenceTracker();
  for (let index = start; index < end; index++) {
    const text = textAt(state, index);
    const isFenced = fences.advance(text);
    if (!isFenced && passes(text)) return index;
  }
  return undefined;
}

/** Parses some lines as Markdown of their own. */
export function parseLines(state: StateBlock, start: number, end: number): void {
  const { lineMax } = state;
  state.lineMax = end;
  state.md.block.tokenize(state, start, end);
  state.lineMax = lineMax;
}
