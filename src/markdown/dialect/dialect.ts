// Markdown with the usual extras, and with the story's own blocks as parser rules.
import markdownIt, { type MarkdownIt, type StateCore } from 'markdown-it';
import abbreviations from 'markdown-it-abbr';
import attributeLists from 'markdown-it-attrs';
import definitionLists from 'markdown-it-deflist';
import footnotes from 'markdown-it-footnote';
import { animationRule } from './animation.js';
import { directiveRule } from './directives.js';
import { figureHeightRule, figuresRule } from './figures.js';
import { settingsRule, textAboveSettingsRule } from './section-settings.js';

/** Lets a rule's block start with no blank line above it, by naming the blocks that it may end. */
const INTERRUPTS_TEXT = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };

/** Any attribute but an event handler. */
const ALLOWED_ATTRIBUTE = /^(?!on)[a-z][\w-]*$/i;

/** The opening brace of an `{#id}` or a `{.class}` that ends a block. */
const SHORT_ATTRIBUTE_LIST = /\{(?=[#.][a-z][^{}]*\}$)/i;

/** An attribute list opens with `{:`, so that other braces stay text. The short kind may leave the colon out. */
function completeAttributeLists({ tokens }: StateCore): void {
  for (const token of tokens) {
    if (token.type === 'inline') token.content = token.content.replace(SHORT_ATTRIBUTE_LIST, '{:');
  }
}

function createDialect(): MarkdownIt {
  const markdown = markdownIt({ html: true }).use(abbreviations).use(definitionLists).use(footnotes);
  attributeLists(markdown, { leftDelimiter: '{:', allowedAttributes: [ALLOWED_ATTRIBUTE] });
  markdown.core.ruler.before('inline', 'attribute_lists', completeAttributeLists);

  // The table rule is markdown-it's first, so ours are tried before any of its own.
  const { ruler } = markdown.block;
  ruler.before('table', 'settings', settingsRule);
  ruler.before('table', 'directive', directiveRule, INTERRUPTS_TEXT);
  ruler.before('table', 'animation', animationRule, INTERRUPTS_TEXT);
  ruler.before('table', 'figures', figuresRule, INTERRUPTS_TEXT);
  ruler.before('table', 'figure_height', figureHeightRule, INTERRUPTS_TEXT);
  ruler.before('lheading', 'text_above_settings', textAboveSettingsRule);
  return markdown;
}

let dialect: MarkdownIt | undefined;

export function getDialect(): MarkdownIt {
  dialect ??= createDialect();
  return dialect;
}
