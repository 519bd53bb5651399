import { rgb } from 'd3-color';
import { blockTag, openTag, storyTag, tag } from '../html.js';
import { PAGE_HEIGHT_VH, type AnimatedPicture, type Animation, type Block, type Card } from '../model.js';
import type { RenderContext } from './context.js';
import { resolveUrl } from './urls.js';

type RenderBlocks = (blocks: Block[]) => string;

/**
 * Pages are counted over the block's whole height. The theme leaves a screen of room after it, so that this range is
 * never cut short.
 */
const LAYER_RANGE = { start: 'top top', end: 'bottom top' };

/** Without motion the pictures would hide each other, so the block is then laid out plainly. */
const ALLOWS_MOTION = '(prefers-reduced-motion: no-preference)';

const SCREEN_HEIGHT_VH = 100;
const DEFAULT_LEFT_PERCENT = 10;

/** A background that is brighter than this, on a scale of 0 to 255, takes dark text. */
const LIGHT_BACKGROUND_LUMA = 140;

/** A colour that can be read on a background. There is none if that is mostly transparent or cannot be worked out. */
function textColorOn(background: string): string | undefined {
  const { r, g, b, opacity } = rgb(background);
  const isSolid = opacity > 0.5 && !isNaN(r);
  if (!isSolid) return undefined;
  const luma = 0.299 * r + 0.587 * g + 0.114 * b;
  return luma > LIGHT_BACKGROUND_LUMA ? '#111' : '#fff';
}

/** How far down the animation a page is, in vh. The fraction of a page is a fraction of one screen. */
function topOfPage(page: number): number {
  const wholePages = Math.floor(page);
  return wholePages * PAGE_HEIGHT_VH + (page - wholePages) * SCREEN_HEIGHT_VH;
}

function cardStyle({ page, box, background }: Card): string {
  const [width, left = DEFAULT_LEFT_PERCENT, offset = 0] = box;
  const top = Number((topOfPage(page) + offset).toFixed(2));
  const textColor = background && textColorOn(background);

  const declarations = [`--top: ${top}vh`];
  if (width !== undefined) declarations.push(`--width: ${width}%`, `--left: ${left}%`);
  if (background) declarations.push(`background: ${background}`);
  if (textColor) declarations.push(`color: ${textColor}`);
  return declarations.join('; ');
}

function renderCard(card: Card, renderBlocks: RenderBlocks): string {
  const className = card.box.length > 0 ? 'story-card' : 'story-card story-centred';
  return blockTag('div', { class: className, style: cardStyle(card) }, renderBlocks(card.blocks));
}

function renderPicture(picture: AnimatedPicture, context: RenderContext): string {
  const { alt, moves, looks } = picture;
  const image = openTag('img', { src: resolveUrl(picture, context), alt });
  const styledImage = looks ? tag('plx-layer', { ...LAYER_RANGE, target: 'img', keyframes: looks }, image) : image;
  if (!moves) return blockTag('div', { slot: 'stage' }, styledImage);
  return blockTag('plx-layer', { slot: 'stage', ...LAYER_RANGE, keyframes: moves }, styledImage);
}

export function renderAnimation(animation: Animation, renderBlocks: RenderBlocks, context: RenderContext): string {
  const length = animation.lastPage * PAGE_HEIGHT_VH + SCREEN_HEIGHT_VH;
  const pictures = animation.pictures.map((picture) => renderPicture(picture, context));
  const stage = pictures.length > 0 ? pictures : tag('div', { slot: 'stage' });
  const cards = animation.cards.map((card) => renderCard(card, renderBlocks));
  return storyTag({ class: 'story-animation', 'scroll-length': `${length}vh`, media: ALLOWS_MOTION }, stage, cards);
}
