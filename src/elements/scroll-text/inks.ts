// Highlights colour a stretch of text without wrapping it, so links, selection and find in page work as before.

interface Ink {
  name: string;
  highlight: Set<AbstractRange>;
}

const inks = new Map<string, Ink>();
let sheet: CSSStyleSheet | undefined;

export function adoptInks(root: Node): void {
  const sheets = (root as Document).adoptedStyleSheets;
  if (!sheets.includes((sheet ??= new CSSStyleSheet()))) sheets.push(sheet);
}

/** The highlight that paints text in a colour. It is left out in print, and while the keyboard is in the text. */
export function inkOf(colour: string): Set<AbstractRange> {
  if (!inks.has(colour)) {
    const ink = { name: `scroll-text-${inks.size}`, highlight: new Highlight() as unknown as Set<AbstractRange> };
    const selector = ['', ' *'].map((inner) => `scroll-text:not(:focus-within)${inner}::highlight(${ink.name})`);
    const media = sheet!.cssRules[sheet!.insertRule(`@media screen { ${selector.join()} {} }`)] as CSSMediaRule;
    (media.cssRules[0] as CSSStyleRule).style.color = colour;
    (CSS.highlights as unknown as Map<string, unknown>).set(ink.name, ink.highlight);
    inks.set(colour, ink);
  }
  return inks.get(colour)!.highlight;
}
