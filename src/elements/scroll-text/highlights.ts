// CSS highlights colour a stretch of text without wrapping it, so links, selection and find in page still work.
import { adoptStyleSheet } from '../../utilities/dom.js';

/** Every element on the page shares one highlight for each colour. */
const highlightsByColour = new Map<string, Highlight>();
let sharedSheet: CSSStyleSheet | undefined;

function highlightSheet(): CSSStyleSheet {
  sharedSheet ??= new CSSStyleSheet();
  return sharedSheet;
}

/** The highlight is left out in print, and while the keyboard's focus is in the text. */
function addRule(name: string, colour: string): void {
  const sheet = highlightSheet();
  const host = 'scroll-text:not(:focus-within)';
  const index = sheet.insertRule(`@media screen { ${host}::highlight(${name}), ${host} *::highlight(${name}) {} }`);
  const mediaRule = sheet.cssRules[index] as CSSMediaRule;
  const styleRule = mediaRule.cssRules.item(0) as CSSStyleRule;
  // The colour is the author's text, so it is set as a value and never parsed as part of a rule.
  styleRule.style.color = colour;
}

function highlightFor(colour: string): Highlight {
  const existing = highlightsByColour.get(colour);
  if (existing) return existing;
  const name = `scroll-text-${highlightsByColour.size}`;
  const highlight = new Highlight();
  addRule(name, colour);
  CSS.highlights.set(name, highlight);
  highlightsByColour.set(colour, highlight);
  return highlight;
}

export function supportsHighlights(): boolean {
  return Boolean(CSS.highlights);
}

/** Lets the highlights show in a document or a shadow root. */
export function adoptHighlightStyles(root: Node): void {
  adoptStyleSheet(root, highlightSheet());
}

/** The stretches of text that one element has coloured. */
export class Highlighter {
  #marks: { highlight: Highlight; range: StaticRange }[] = [];

  colour(node: Text, startOffset: number, endOffset: number, colour: string): void {
    if (startOffset === endOffset) return;
    const highlight = highlightFor(colour);
    const range = new StaticRange({ startContainer: node, startOffset, endContainer: node, endOffset });
    highlight.add(range);
    this.#marks.push({ highlight, range });
  }

  clear(): void {
    for (const { highlight, range } of this.#marks) highlight.delete(range);
    this.#marks = [];
  }
}
