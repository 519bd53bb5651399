import { expected, quote, suggestion } from '../../syntax/problems.js';
import { foldKey, type Setting } from '../settings.js';
import { envOf, findLine, isOurs, lineOf, parseLines, take, type BlockRule } from './lines.js';

const NAMES = ['step', 'vis', 'annotation'];
const OPENER = /^::\s*(step|vis|annotation)\s*(\{.*)?$/is;
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:["“„”]([^"“”]*)["“”″]|['‘’]([^'‘’]*)['‘’]|([^\s"“”„'‘’]+)))?(?:[\s,]+|$)/y;

function readAttributes(braced: string, line: number): Setting {
  if (!braced.endsWith('}')) expected('the line to end with "}"');
  const text = braced.slice(1, -1).trim();
  const map = new Map<string, Setting>();
  for (let at = 0; at < text.length; at = ATTRIBUTE.lastIndex) {
    ATTRIBUTE.lastIndex = at;
    const [, name, double, single, bare] =
      ATTRIBUTE.exec(text) ?? expected(`name="value", not ${quote(text.slice(at))}`);
    map.set(foldKey(name), { line, name, text: (double ?? single ?? bare ?? '').trim() });
  }
  return { line, map };
}

/** `::step{…}`, `::vis{…}` or `::annotation`, up to a line of `::`. */
export const directiveRule: BlockRule = (state, start, end, isTrial) => {
  const text = lineOf(state, start);
  if (!text.startsWith('::') || !isOurs(state, start)) return false;
  const { log } = envOf(state);
  const [, written, braced = '{}'] = OPENER.exec(text) ?? [];
  if (!written) {
    const [word] = /\w+/.exec(text) ?? [];
    const hint = word && !isTrial && suggestion(word, NAMES);
    if (hint) log.warn(start + 1, `${quote(text)} is not a directive, so it stays as text${hint}`);
    return false;
  }
  if (isTrial) return true;
  const name = written.toLowerCase();
  const setting = log.attempt(start + 1, () => readAttributes(braced, start + 1), `::${name}`);
  const close = findLine(state, start + 1, end, (each) => each === '::' || OPENER.test(each));
  if (close < 0 || lineOf(state, close) !== '::') {
    log.error(start + 1, `::${name} is not closed. Add a line with only :: after its text`);
    return take(state, 'skipped', start, start + 1);
  }
  Object.assign(state.push('directive_open', '', 1), { info: name, map: [start, close + 1], meta: setting });
  parseLines(state, start + 1, close);
  state.push('directive_close', '', -1);
  state.line = close + 1;
  return true;
};
