// A section's settings stand between two lines of `---`, which Markdown also uses for rules and for headings.
import type { StateBlock } from 'markdown-it';
import { isSectionKey } from '../keys.js';
import {
  canStartBlock,
  envOf,
  excerptBetween,
  indentAt,
  parseLines,
  storyLineAt,
  textAt,
  type BlockRule,
} from './lines.js';
import { takeLines } from './tokens.js';

export const SETTINGS_NOT_CLOSED = 'these settings are not closed. Add a line with only --- after them';

const DELIMITER = '---';
/** A delimiter that is indented further is part of a YAML value. */
const MAX_CLOSING_INDENT = 1;
const KEY = /^(?<key>[\w-]+)\s*:/;
const COMMENT_OR_LIST_ITEM = /^(# |- )/;
const HEADING_UNDERLINE = /^(=+|-+)$/;

type SettingsBlock = { isClosed: true; closing: number } | { isClosed: false };

function keyOf(text: string): string | undefined {
  return KEY.exec(text)?.groups?.key;
}

function startsWithSectionKey(text: string): boolean {
  const key = keyOf(text);
  return key !== undefined && isSectionKey(key);
}

/** Prose such as `Summary: …` starts with a capital, and a key mostly does not. */
function startsWithLowerCaseKey(text: string): boolean {
  return /^[a-z]/.test(text) && KEY.test(text);
}

function couldBeYaml(text: string, indent: number): boolean {
  return !text || indent !== 0 || KEY.test(text) || COMMENT_OR_LIST_ITEM.test(text);
}

/**
 * The block of settings that opens at `start`, if one does. A `---` is a rule in the prose unless a section's key in
 * lower case follows it at once, or all that it encloses looks like YAML.
 */
export function findSettingsBlock(state: StateBlock, start: number, end: number): SettingsBlock | undefined {
  const { place } = envOf(state);
  if (place === 'card' || place === 'setting') return undefined;
  if (textAt(state, start) !== DELIMITER || state.level !== 0 || !canStartBlock(state, start)) return undefined;

  const firstText = start + 1 < end ? textAt(state, start + 1) : '';
  const opensWithKey = startsWithLowerCaseKey(firstText);
  const isCertain = opensWithKey && startsWithSectionKey(firstText);
  let hasSectionKey = false;
  for (let index = start + 1; index < end; index++) {
    const text = textAt(state, index);
    const indent = indentAt(state, index);
    if (text === DELIMITER && indent <= MAX_CLOSING_INDENT) {
      const isEmpty = index === start + 1;
      const isExpected = place === 'markdown-first' && (isEmpty || opensWithKey);
      return hasSectionKey || isExpected ? { isClosed: true, closing: index } : undefined;
    }
    if (!isCertain && !couldBeYaml(text, indent)) return undefined;
    if (startsWithSectionKey(text)) hasSectionKey = true;
  }
  return isCertain ? { isClosed: false } : undefined;
}

export const settingsRule: BlockRule = (state, start, end) => {
  const block = findSettingsBlock(state, start, end);
  if (!block) return false;

  if (block.isClosed) {
    takeLines(state, start, block.closing + 1, { type: 'settings', yaml: excerptBetween(state, start, block.closing) });
  } else {
    envOf(state).log.error(storyLineAt(state, start), SETTINGS_NOT_CLOSED);
    takeLines(state, start, start + 1, { type: 'broken' });
  }
  return true;
};

function endsParagraph(state: StateBlock, index: number, end: number): boolean {
  if (HEADING_UNDERLINE.test(textAt(state, index))) return true;
  const interruptingRules = state.md.block.ruler.getRules('paragraph');
  return interruptingRules.some((rule) => rule(state, index, end, true));
}

/** Takes the text right above a block of settings, which Markdown would take for an underlined heading. */
export const textAboveSettingsRule: BlockRule = (state, start, end) => {
  if (state.level !== 0) return false;
  for (let index = start + 1; index < end && !state.isEmpty(index); index++) {
    if (findSettingsBlock(state, index, end)) {
      parseLines(state, start, index);
      return true;
    }
    if (endsParagraph(state, index, end)) return false;
  }
  return false;
};
