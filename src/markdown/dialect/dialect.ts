// Markdown with the usual extras, and with the story's own blocks as parser rules.
import markdownIt, { type MarkdownIt } from 'markdown-it';
import abbreviations from 'markdown-it-abbr';
import definitionLists from 'markdown-it-deflist';
import { animationRule } from './animation.js';
import { useAttributeLists } from './attribute-lists.js';
import { directiveRule } from './directives.js';
import { figureHeightRule, figuresRule } from './figures.js';
import { useFootnotes } from './footnotes.js';
import { htmlAboveMarkerRule } from './html-blocks.js';
import { pastedListRule } from './pasted-lists.js';
import { settingsRule, textAboveSettingsRule } from './section-settings.js';

/** Lets a rule's block start with no blank line above it, by naming the blocks that it may end. */
const INTERRUPTS_TEXT = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };

function createDialect(): MarkdownIt {
  const markdown = markdownIt({ html: true }).use(abbreviations).use(definitionLists);
  useFootnotes(markdown);
  useAttributeLists(markdown);

  // The table rule is markdown-it's first, so ours are tried before any of its own.
  const { ruler } = markdown.block;
  ruler.before('table', 'settings', settingsRule);
  ruler.before('table', 'directive', directiveRule, INTERRUPTS_TEXT);
  ruler.before('table', 'animation', animationRule, INTERRUPTS_TEXT);
  ruler.before('table', 'figures', figuresRule, INTERRUPTS_TEXT);
  ruler.before('table', 'figure_height', figureHeightRule, INTERRUPTS_TEXT);
  ruler.before('code', 'pasted_list', pastedListRule, { alt: ['paragraph', 'reference', 'blockquote'] });
  ruler.before('html_block', 'html_above_marker', htmlAboveMarkerRule);
  ruler.before('lheading', 'text_above_settings', textAboveSettingsRule);
  return markdown;
}

let dialect: MarkdownIt | undefined;

export function getDialect(): MarkdownIt {
  dialect ??= createDialect();
  return dialect;
}
