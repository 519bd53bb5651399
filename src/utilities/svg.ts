type Attributes = Record<string, string | number | undefined>;

let ruler: OffscreenCanvasRenderingContext2D | undefined;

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
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  ruler.font = font;
  return ruler.measureText(text).width;
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
export function fitText(text: string, font: string, width: number): string {
  if (textWidth(text, font) <= width) return text;
  let fitting = '';
  for (const { segment } of new Intl.Segmenter().segment(text.slice(0, 400))) {
    if (textWidth(`${fitting}${segment}…`, font) > width) break;
    fitting += segment;
  }
  return `${fitting.trimEnd()}…`;
}

/** Breaks text into lines of at most `width`. Only a single word can be wider. */
export function wrapText(text: string, font: string, width: number): string[] {
  const lines = [''];
  let glue = false;
  for (const { segment, isWordLike } of new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)) {
    const line = lines.at(-1)!;
    if (line && isWordLike && !glue && textWidth(line + segment, font) > width) lines.push(segment);
    else lines[lines.length - 1] += segment;
    glue = /[\p{Ps}\p{Pi}\p{Sc}]/u.test(segment);
  }
  return lines.map((line) => line.trim());
}
