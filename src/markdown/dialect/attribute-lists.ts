// An attribute list opens with `{:`, so that other braces stay text. The short kind may leave the colon out.
import type { MarkdownIt, StateCore } from 'markdown-it';
import attributeLists from 'markdown-it-attrs';

/** Any attribute but an event handler. */
const ALLOWED_ATTRIBUTE = /^(?!on)[a-z][\w-]*$/i;

/** The opening brace of an `{#id}` or a `{.class}` that ends a block. */
const SHORT_LIST = /\{(?=[#.][a-z][^{}]*\}$)/i;

/** Code and escaped characters are tokens of their own by this time, so only plain text is changed. */
function completeShortLists({ tokens }: StateCore): void {
  for (const token of tokens) {
    const last = token.children?.at(-1);
    // The plugin takes all that follows an unpaired quote for a value, and would leave our colon showing.
    if (last?.type !== 'text' || !SHORT_LIST.test(last.content) || last.content.split('"').length % 2 === 0) continue;
    last.content = last.content.replace(SHORT_LIST, '{:');
    token.content = token.content.replace(SHORT_LIST, '{:');
  }
}

export function useAttributeLists(markdown: MarkdownIt): void {
  attributeLists(markdown, { leftDelimiter: '{:', allowedAttributes: [ALLOWED_ATTRIBUTE] });
  markdown.core.ruler.before('curly_attributes', 'short_attribute_lists', completeShortLists);
}
