import type { Figure } from '../model.js';
import { isOurs, lineOf, take, type BlockRule } from './lines.js';

const IMAGE = /^!\[((?:[^[\]]|\[[^[\]]*\])*)\]\((.+?)\)(?:\s*\{([^:{}.#][^{}]*|)\})?$/;
const LONGEST_LINE = 4000;

/** A path with an optional title in quotes, as in the brackets of a Markdown image. */
export function splitTarget(text: string): [src: string, title?: string] {
  const [, path = text, title] = /^(.*\S)\s+["“„]([^"“”]*)["“”]$/.exec(text.trim()) ?? [];
  return [path.trim().replace(/^<(.*)>$/, '$1'), title];
}

export function readFigure(text: string, line: number): Figure | undefined {
  const found = text.length <= LONGEST_LINE && IMAGE.exec(text);
  if (!found || found[2].includes('](')) return undefined;
  const [, label, target, style = ''] = found;
  const [src, title] = splitTarget(target);
  // A bracket that closes early means that more text follows the image.
  if (/^[^(]*\)/.test(src)) return undefined;
  const bar = label.indexOf('|');
  const [credit, caption] = [label.slice(0, Math.max(0, bar)).trim(), label.slice(bar + 1).trim()];
  return { src, alt: title ?? caption, caption, credit, style: style.trim(), line };
}

/** Lines that each hold only an image. */
export const figuresRule: BlockRule = (state, start, end, isTrial) => {
  const figures: Figure[] = [];
  for (let line = start; line < end && isOurs(state, line); line++) {
    const figure = readFigure(lineOf(state, line), line + 1);
    if (!figure) break;
    if (isTrial) return true;
    figures.push(figure);
  }
  return figures.length > 0 && take(state, 'figures', start, start + figures.length, { figures });
};

/** `[graph: 40]` sets the height of later figures. */
export const heightRule: BlockRule = (state, start, _, isTrial) => {
  const [, value] = /^\[\s*graph\s*:([^\]]*)\]$/i.exec(lineOf(state, start)) ?? [];
  if (value === undefined || !isOurs(state, start)) return false;
  return isTrial || take(state, 'height', start, start + 1, { height: +value.replace(/vh/i, '') || undefined });
};
