// A directive is `::step{…}`, `::vis{…}` or `::annotation`, and the Markdown under it up to a line of `::`.
import { expected, quote, suggestion } from '../../syntax/problems.js';
import type { Log } from '../log.js';
import type { Groups } from '../patterns.js';
import { foldKey, NULL, type NamedSetting } from '../settings/setting.js';
import { canStartBlock, envOf, findLine, parseLines, storyLineAt, textAt, type BlockRule } from './lines.js';
import { takeEnclosing, takeLines, type Directive } from './tokens.js';

const NAMES = ['step', 'vis', 'annotation'];
export const OPENING_LINE = /^::\s*(?<name>step|vis|annotation)\s*(?<braces>\{.*)?$/is;
const CLOSING_LINE = '::';

// A word processor curls the quotes, and may turn the closing one into a prime.
const DOUBLE_QUOTED = /["“„”](?<doubleQuoted>[^"“”]*)["“”″]/;
const SINGLE_QUOTED = /['‘’](?<singleQuoted>[^'‘’]*)['‘’]/;
const UNQUOTED = /(?<unquoted>[^\s"“”„'‘’]+)/;
const VALUE = `${DOUBLE_QUOTED.source}|${SINGLE_QUOTED.source}|${UNQUOTED.source}`;
const ATTRIBUTE = new RegExp(String.raw`(?<name>[\w-]+)(?:\s*=\s*(?:${VALUE}))?(?:[\s,]+|$)`, 'y');

function valueOf({ doubleQuoted, singleQuoted, unquoted }: Groups): string | undefined {
  if (unquoted && NULL.test(unquoted)) return undefined;
  return (doubleQuoted ?? singleQuoted ?? unquoted ?? '').trim();
}

/** Reads `{name="value" flag}`. */
function readAttributes(braces: string, line: number): Map<string, NamedSetting> {
  if (!braces.endsWith('}')) expected('the line to end with "}"');
  const text = braces.slice(1, -1).trim();
  const attributes = new Map<string, NamedSetting>();
  ATTRIBUTE.lastIndex = 0;
  while (ATTRIBUTE.lastIndex < text.length) {
    const offset = ATTRIBUTE.lastIndex;
    const attribute = ATTRIBUTE.exec(text)?.groups ?? expected(`name="value", not ${quote(text.slice(offset))}`);
    attributes.set(foldKey(attribute.name), { line, name: attribute.name, text: valueOf(attribute) });
  }
  return attributes;
}

function warnIfMisspelt(text: string, line: number, log: Log): void {
  const word = /(?<word>\w+)/.exec(text)?.groups?.word;
  const hint = word && suggestion(word, NAMES);
  if (hint) log.warn(line, `${quote(text)} is not a directive, so it stays as text${hint}`);
}

/** Directives do not nest, so another one's opening also ends the search for the closing line. */
function opensOrCloses(text: string): boolean {
  return text === CLOSING_LINE || OPENING_LINE.test(text);
}

export const directiveRule: BlockRule = (state, start, end, isTrial) => {
  const text = textAt(state, start);
  if (!text.startsWith('::') || !canStartBlock(state, start)) return false;
  const opening = OPENING_LINE.exec(text)?.groups;
  if (isTrial) return opening !== undefined;

  const { log } = envOf(state);
  const line = storyLineAt(state, start);
  if (!opening) {
    warnIfMisspelt(text, line, log);
    return false;
  }

  const name = opening.name.toLowerCase();
  const attributes = log.attempt(line, () => readAttributes(opening.braces ?? '{}', line), `::${name}`);
  const closing = findLine(state, start + 1, end, opensOrCloses);
  if (closing !== undefined && textAt(state, closing) === CLOSING_LINE) {
    const directive: Directive = { type: 'directive', name, settings: { line, map: attributes } };
    takeEnclosing(state, start, closing + 1, directive, () => parseLines(state, start + 1, closing));
  } else {
    log.error(line, `::${name} is not closed. Add a line with only :: after its text`);
    takeLines(state, start, start + 1, { type: 'broken' });
  }
  return true;
};
