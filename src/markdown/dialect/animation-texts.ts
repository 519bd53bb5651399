// An animation's texts join the story's own tokens, so that they share its footnotes, links and abbreviations.
import type { StateBlock } from 'markdown-it';
import type { Excerpt } from '../excerpt.js';
import { replaceMatches } from '../patterns.js';
import { markdownOf, readNumberedList } from './animation-lists.js';
import { envOf } from './lines.js';

const FOOTNOTE_LABEL = /\[\^(?<label>[^\s[\]]+)\]/g;

/** Texts may each define a `[^1]` of their own, so a label that the story defines twice is made unique. */
function withOwnFootnotes({ text, line }: Excerpt, story: string): string {
  return replaceMatches(text, FOOTNOTE_LABEL, (written, { label }) => {
    const definition = `${written}:`;
    const isShared = text.includes(definition) && story.indexOf(definition) !== story.lastIndexOf(definition);
    return isShared ? `[^${label}@${line}]` : written;
  });
}

/** Adds a pair of tokens for each text, with its Markdown between them. */
export function takeTexts(state: StateBlock, list: Excerpt | undefined): void {
  const env = envOf(state);
  const { log, firstLine, place } = env;
  for (const item of readNumberedList(list, log)) {
    const start = item.line - firstLine;
    state.push('text_open', '', 1).map = [start, start + 1];

    const tokens: StateBlock['tokens'] = [];
    Object.assign(env, { firstLine: item.line, place: 'card' });
    state.md.block.parse(withOwnFootnotes(markdownOf(item, log), state.src), state.md, env, tokens);
    Object.assign(env, { firstLine, place });

    for (const token of tokens) {
      token.map &&= token.map.map((index) => start + index) as typeof token.map;
      state.tokens.push(token);
    }
    state.push('text_close', '', -1);
  }
}
