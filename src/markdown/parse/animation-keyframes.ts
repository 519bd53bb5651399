// From one image's column of an animation table to `keyframes` for two layers: one that brings the image on and off
// the stage, and one inside it for the author's own properties.
import { PAGE_HEIGHT_VH, type AnimatedPicture } from '../model.js';

export const VERBS = ['in', 'on', 'out', 'off'] as const;

type Verb = (typeof VERBS)[number];

export interface Declaration {
  property: string;
  value: string;
}

/** What an image is told to do at one page. */
export interface ImageCell {
  page: number;
  verb?: Verb;
  declarations: Declaration[];
}

interface Keyframe {
  page: number;
  style: string;
}

interface Transition {
  /** When it starts and ends, in pages from its cell's page. */
  startOffset: number;
  endOffset: number;
  from: string;
  to: string;
}

/** A slide takes one screen of scrolling. */
const SLIDE_PAGES = 100 / PAGE_HEIGHT_VH;
/** A fade starts this long before its page, and ends this long after it. */
const HALF_FADE_PAGES = 0.15;
/** Two keyframes at one point would be one, so a jump takes one part in this many of the whole animation. */
const MOMENTS = 5000;

const SHOWN = 'y: 0%; opacity: 1';
const FADED = 'y: 0%; opacity: 0';
const BELOW = 'y: 100%; opacity: 1';
const ABOVE = 'y: -100%; opacity: 1';

const TRANSITIONS: Record<Verb, Transition> = {
  in: { startOffset: 0, endOffset: SLIDE_PAGES, from: BELOW, to: SHOWN },
  on: { startOffset: -HALF_FADE_PAGES, endOffset: HALF_FADE_PAGES, from: FADED, to: SHOWN },
  out: { startOffset: 0, endOffset: SLIDE_PAGES, from: SHOWN, to: ABOVE },
  off: { startOffset: -HALF_FADE_PAGES, endOffset: HALF_FADE_PAGES, from: SHOWN, to: FADED },
};

function transitionKeyframes(cells: ImageCell[], endPage: number): Keyframe[] {
  const moment = endPage / MOMENTS;
  const keyframes: Keyframe[] = [];
  for (const { page, verb } of cells) {
    if (!verb) continue;
    const { startOffset, endOffset, from, to } = TRANSITIONS[verb];
    const previous = keyframes.at(-1) ?? { page: 0, style: from };
    const start = Math.max(previous.page, page + startOffset);
    const end = Math.max(start + 2 * moment, page + endOffset);

    // The image stays as it was until the transition starts, and then jumps to where that begins.
    if (keyframes.length === 0 && start > 0) keyframes.push(previous);
    keyframes.push({ page: start, style: previous.style });
    if (previous.style !== from) keyframes.push({ page: start + moment, style: from });
    keyframes.push({ page: end, style: to });
  }

  const last = keyframes.at(-1);
  if (last) keyframes.push({ page: endPage, style: last.style });
  return keyframes;
}

function writeStyle(declarations: Iterable<Declaration>): string {
  return Array.from(declarations, ({ property, value }) => `${property}: ${value}`).join('; ');
}

/** A verb holds each property where it is for the length of its transition, and so does the end of the animation. */
function propertyKeyframes(cells: ImageCell[], endPage: number): Keyframe[] {
  const latestByProperty = new Map<string, Declaration>();
  const keyframes: Keyframe[] = [];
  cells.forEach(({ page, verb, declarations }, index) => {
    for (const declaration of declarations) latestByProperty.set(declaration.property, declaration);
    if (!verb) {
      keyframes.push({ page, style: writeStyle(declarations) });
      return;
    }

    const style = writeStyle(latestByProperty.values());
    const transitionEnd = page + TRANSITIONS[verb].endOffset;
    const nextPage = cells.at(index + 1)?.page ?? endPage;
    keyframes.push({ page, style });
    if (transitionEnd < nextPage) keyframes.push({ page: transitionEnd, style });
  });

  keyframes.push({ page: endPage, style: writeStyle(latestByProperty.values()) });
  return keyframes;
}

function writeKeyframes(keyframes: Keyframe[], endPage: number): string {
  const written = keyframes
    .filter(({ style }) => style)
    .map(({ page, style }) => {
      const percent = Math.min(1, page / endPage) * 100;
      return `${Number(percent.toFixed(2))}% ${style}`;
    });
  return [...new Set(written)].join(' | ');
}

export function keyframesOf(cells: ImageCell[], lastPage: number): Pick<AnimatedPicture, 'moves' | 'looks'> {
  const endPage = lastPage + SLIDE_PAGES;
  const sorted = cells.toSorted((first, second) => first.page - second.page);
  return {
    moves: writeKeyframes(transitionKeyframes(sorted, endPage), endPage),
    looks: writeKeyframes(propertyKeyframes(sorted, endPage), endPage),
  };
}
