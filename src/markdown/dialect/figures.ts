// A figure is an image on a line of its own: `![Credit | Caption](path "Alt text"){style}`.
import type { StateBlock } from 'markdown-it';
import type { Excerpt } from '../excerpt.js';
import type { Figure } from '../model.js';
import type { Groups } from '../patterns.js';
import { canStartBlock, envOf, storyLineAt, textAt, type BlockRule } from './lines.js';
import { takeLines } from './tokens.js';

/** The patterns here backtrack, so they are not tried on more text than this. */
export const MAX_FIGURE_LENGTH = 4000;

/** A label may hold one level of square brackets. */
const LABEL = /\[(?<label>(?:\\.|[^[\]\\]|\[[^[\]]*\])*)\]/;
const TARGET = /\((?<target>.+?)\)/;
/** Braces that start with `:`, `.` or `#` are an attribute list instead. */
const STYLE = /\s*\{(?<style>[^:{}.#][^{}]*|)\}/;
const FIGURE = new RegExp(`^!${LABEL.source}${TARGET.source}(?:${STYLE.source})?$`);

const PATH_WITH_TITLE = /^(?<path>.*\S)\s+["“„](?<title>[^"“”]*)["“”]$/;
const IN_ANGLE_BRACKETS = /^<(?<path>.*)>$/;
const UNOPENED_BRACKET = /^[^(]*\)/;
const UNESCAPED_BAR = /(?<!\\)\|/;
const ESCAPE = /\\(?<punctuation>[!-/:-@[-`{-~])/g;
const FIGURE_HEIGHT = /^\[\s*graph\s*:(?<height>[^\]]*)\]$/i;

/** Reads a path with an optional title in quotes, as in the round brackets of a Markdown image. */
export function readImageTarget(text: string): { src: string; title?: string } {
  const { path = text, title }: Groups = PATH_WITH_TITLE.exec(text.trim())?.groups ?? {};
  return { src: path.trim().replace(IN_ANGLE_BRACKETS, '$<path>'), title };
}

function unescape(text: string): string {
  return text.replace(ESCAPE, '$<punctuation>');
}

function readLabel(label: string): Pick<Figure, 'credit' | 'caption'> {
  const [beforeBar, ...afterBar] = label.split(UNESCAPED_BAR).map(unescape);
  if (afterBar.length === 0) return { credit: '', caption: beforeBar.trim() };
  return { credit: beforeBar.trim(), caption: afterBar.join('|').trim() };
}

/** Returns nothing unless the text is one image and no more. */
export function readFigure({ text, line }: Excerpt): Figure | undefined {
  if (text.length > MAX_FIGURE_LENGTH) return undefined;
  const parts = FIGURE.exec(text)?.groups;
  if (!parts) return undefined;

  const { label, target, style = '' } = parts;
  const { src, title } = readImageTarget(target);
  const hasMoreAfterImage = target.includes('](') || UNOPENED_BRACKET.test(src);
  if (hasMoreAfterImage) return undefined;

  const { credit, caption } = readLabel(label);
  return { src, alt: title ?? caption, caption, credit, style: style.trim(), line };
}

function figureAt(state: StateBlock, index: number): Figure | undefined {
  if (!canStartBlock(state, index)) return undefined;
  const figure = readFigure({ text: textAt(state, index), line: storyLineAt(state, index) });
  // On an animation's card an image is ordinary Markdown, unless it has something that only a figure can have.
  const isOrdinary = figure && !figure.credit && !figure.style && !figure.src.includes(' ');
  return isOrdinary && envOf(state).place === 'card' ? undefined : figure;
}

/** Figures on successive lines make one block. */
export const figuresRule: BlockRule = (state, start, end, isTrial) => {
  const figures: Figure[] = [];
  for (let index = start; index < end; index++) {
    const figure = figureAt(state, index);
    if (!figure) break;
    if (isTrial) return true;
    figures.push(figure);
  }
  if (figures.length === 0) return false;

  takeLines(state, start, start + figures.length, { type: 'figures', figures });
  return true;
};

/** `[graph: 40]` sets the height of later figures, in vh. Zero or a word gives them their own heights back. */
export const figureHeightRule: BlockRule = (state, start, _end, isTrial) => {
  const written = FIGURE_HEIGHT.exec(textAt(state, start))?.groups?.height;
  if (written === undefined || !canStartBlock(state, start)) return false;
  if (isTrial) return true;

  const height = Number(written.replace(/vh|%/i, '')) || undefined;
  takeLines(state, start, start + 1, { type: 'figure-height', height });
  return true;
};
