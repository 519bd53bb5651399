// Footnotes, where markdown-it's plugin does not do what authors expect.
import type { MarkdownIt, StateBlock } from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { textAt, type BlockRule } from './lines.js';

/** A label, an address, and perhaps a title. */
const LINK_DEFINITION = /^\[(?!\^)[^[\]]+\]:\s*(<[^<>]*>|\S+)(\s+["'(].*["')])?$/;

/** A footnote's text counts as indented, which spares most paragraphs the search for their parent. */
function isInFootnote({ blkIndent, level, tokens }: StateBlock): boolean {
  return blkIndent > 0 && tokens.findLast((token) => token.level < level)?.type === 'footnote_reference_open';
}

/** Ends a footnote's paragraph at a link definition. It takes no lines, since markdown-it's own rule does that. */
const linkUnderFootnoteRule: BlockRule = (state, start, _end, isTrial) =>
  isTrial && LINK_DEFINITION.test(textAt(state, start)) && isInFootnote(state);

export function useFootnotes(markdown: MarkdownIt): void {
  markdown.use(footnotes);
  markdown.block.ruler.before('reference', 'link_under_footnote', linkUnderFootnoteRule, { alt: ['paragraph'] });
  // The plugin would show a note's second mark as `[1:1]`.
  markdown.renderer.rules.footnote_caption = (tokens, index) => `[${Number(tokens[index].meta?.id) + 1}]`;
}
