type Attributes = Record<string, string | number | undefined>;

/** No label has room for more characters than this. */
const LONGEST_LABEL = 400;
/** An opening bracket, an opening quotation mark or a currency symbol stays on the line of the word after it. */
const JOINS_NEXT_WORD = /[\p{Ps}\p{Pi}\p{Sc}]/u;

let ruler: OffscreenCanvasRenderingContext2D | null = null;

export function createSvg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, `${value}`);
  }
  element.append(...children);
  return element;
}

/** How wide one line of text is, found without laying anything out. */
export function textWidth(text: string, font: string): number {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!ruler) throw Error('this browser cannot measure text');
  ruler.font = font;
  return ruler.measureText(text).width;
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
export function fitText(text: string, font: string, width: number): string {
  if (textWidth(text, font) <= width) return text;
  let fitting = '';
  for (const { segment } of new Intl.Segmenter().segment(text.slice(0, LONGEST_LABEL))) {
    if (textWidth(`${fitting}${segment}…`, font) > width) break;
    fitting += segment;
  }
  return `${fitting.trimEnd()}…`;
}

/** Breaks text into lines of at most `width`. Only a single word can be wider. */
export function wrapText(text: string, font: string, width: number): string[] {
  const lines: string[] = [];
  let line = '';
  let isJoined = false;
  for (const { segment, isWordLike } of new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)) {
    const mayBreak = line !== '' && isWordLike && !isJoined;
    if (mayBreak && textWidth(line + segment, font) > width) {
      lines.push(line.trim());
      line = '';
    }
    line += segment;
    isJoined = JOINS_NEXT_WORD.test(segment);
  }
  return [...lines, line.trim()];
}
