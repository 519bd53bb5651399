import type { StateBlock } from 'markdown-it';
import { isSectionKey } from '../keys.js';
import { envOf, isOurs, lineOf, parseLines, take, type BlockRule } from './lines.js';

const keyOf = (text: string): string | undefined => /^([\w-]+)\s*:/.exec(text)?.[1];

/**
 * The line that closes a `---` block of settings, or `end` if none does. A `---` is a rule in the prose unless a key
 * in lower case follows it at once, or all that it encloses looks like YAML.
 */
function findClose(state: StateBlock, start: number, end: number): number | undefined {
  if (lineOf(state, start) !== '---' || state.level || !isOurs(state, start)) return undefined;
  const first = (start + 1 < end && keyOf(lineOf(state, start + 1))) || '';
  const isCertain = /^[a-z]/.test(first) && isSectionKey(first);
  let hasKey = false;
  for (let line = start + 1; line < end; line++) {
    const text = lineOf(state, line);
    if (text === '---' && state.sCount[line] < 2) {
      return isCertain || hasKey || (envOf(state).isMarkdownFirst && (line === start + 1 || /^[a-z]/.test(first)))
        ? line
        : undefined;
    }
    const key = keyOf(text);
    hasKey ||= !!key && isSectionKey(key);
    if (!isCertain && text && !key && !state.sCount[line] && !/^(# |- )/.test(text)) return undefined;
  }
  return isCertain ? end : undefined;
}

export const settingsRule: BlockRule = (state, start, end) => {
  const close = findClose(state, start, end);
  if (close === undefined) return false;
  if (close < end)
    return take(state, 'settings', start, close + 1, { yaml: state.getLines(start + 1, close, 0, false) });
  envOf(state).log.error(start + 1, 'these settings are not closed. Add a line with only --- after them');
  return take(state, 'skipped', start, start + 1);
};

/** Text right above a block of settings, which Markdown would take for an underlined heading. */
export const textAboveSettingsRule: BlockRule = (state, start, end) => {
  const interrupters = state.md.block.ruler.getRules('paragraph');
  for (let line = start + 1; line < end && !state.level && !state.isEmpty(line); line++) {
    if (findClose(state, line, end) !== undefined) {
      parseLines(state, start, line);
      return true;
    }
    if (/^(=+|-+)$/.test(lineOf(state, line)) || interrupters.some((rule) => rule(state, line, end, true))) break;
  }
  return false;
};
