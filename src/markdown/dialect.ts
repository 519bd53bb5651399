// Markdown with the usual extras, and with the story's own blocks as parser rules.
import markdownIt, { type MarkdownIt, type StateCore } from 'markdown-it';
import abbreviations from 'markdown-it-abbr';
import attributeLists from 'markdown-it-attrs';
import definitionLists from 'markdown-it-deflist';
import footnotes from 'markdown-it-footnote';
import { animationRule } from './rules/animation.js';
import { directiveRule } from './rules/directives.js';
import { figuresRule, heightRule } from './rules/figures.js';
import { settingsRule, textAboveSettingsRule } from './rules/section-settings.js';

const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
let dialect: MarkdownIt | undefined;

/** An attribute list opens with `{:`, so that other braces stay text. A closing `{#id}` or `{.class}` may leave the colon out. */
function completeAttributeLists({ tokens }: StateCore): void {
  for (const token of tokens) {
    if (token.type === 'inline') token.content = token.content.replace(/\{(?=[#.][a-z][^{}]*\}$)/i, '{:');
  }
}

export function getDialect(): MarkdownIt {
  if (dialect) return dialect;
  dialect = markdownIt({ html: true }).use(abbreviations).use(definitionLists).use(footnotes);
  attributeLists(dialect, { leftDelimiter: '{:', allowedAttributes: [/^(?!on)[a-z][\w-]*$/i] });
  dialect.core.ruler.before('inline', 'attribute_lists', completeAttributeLists);
  const { ruler } = dialect.block;
  ruler.before('table', 'settings', settingsRule);
  for (const [name, rule] of Object.entries({ directiveRule, animationRule, figuresRule, heightRule })) {
    ruler.before('table', name, rule, INTERRUPTS);
  }
  ruler.before('lheading', 'text_above_settings', textAboveSettingsRule);
  return dialect;
}
