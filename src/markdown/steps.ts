import { SYNTAX } from '../elements/scroll-step/syntax.js';
import { quote, suggestion } from '../syntax/problems.js';
import { kebabCase } from '../syntax/text.js';
import { describeFile } from './animation-table.js';
import type { Log } from './log.js';
import type { Attributes, Block, Step } from './model.js';
import { find, foldKey, listOf, type Setting } from './settings.js';

const ATTRIBUTES = [...Object.keys(SYNTAX).map(kebabCase), 'id', 'class', 'style', 'lang'];
const READ_ELSEWHERE = ['body', 'text', 'image', 'alt'];

/** `focus` is `highlight`, and what `scroll-step` does not know is kept as a `data-` attribute. */
export function readStep(setting: Setting, blocks: Block[], log: Log): Step {
  const attributes: Attributes = {};
  for (const [key, value] of setting.map ?? []) {
    if (READ_ELSEWHERE.includes(key)) continue;
    const name = kebabCase(value.name!).replace(/[^a-z\d]+/g, '-');
    const known = key === 'focus' ? 'highlight' : ATTRIBUTES.find((each) => foldKey(each) === key);
    attributes[known ?? name.replace(/^(data-)?/, 'data-')] = listOf(value)
      .map(({ text }) => text)
      .join(', ');
    if (!known && key !== 'transition' && !name.startsWith('data-')) {
      log.warn(value.line, `a step does not use ${quote(name)}${suggestion(name, [...ATTRIBUTES, 'focus', 'image'])}`);
    }
  }
  const { text: src, line = 0 } = find(setting, 'image') ?? {};
  const picture = src ? { src, alt: find(setting, 'alt')?.text ?? describeFile(src), line } : undefined;
  return { type: 'step', attributes, picture, blocks, line: setting.line };
}
