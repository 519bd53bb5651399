import { rgb } from 'd3-color';
import { PAGE_VH } from '../animation-keyframes.js';
import { box, openTag, storyBox, tag } from '../html.js';
import type { AnimatedPicture, Animation, Block, Card } from '../model.js';
import { locate, type Context } from './context.js';

/** Pages are counted over the block's whole height. The theme leaves a screen of room after it, so that this range is never cut. */
const RANGE = { start: 'top top', end: 'bottom top' };
/** Without motion the pictures would hide each other, so the block is then laid out plainly. */
const MOVING = '(prefers-reduced-motion: no-preference)';

function cardStyle({ page, box: [width, left = 10, top = 0], background }: Card): string {
  const whole = Math.floor(page);
  const { r, g, b, opacity } = rgb(background ?? '');
  const ink = opacity > 0.5 && !isNaN(r) && (0.299 * r + 0.587 * g + 0.114 * b > 140 ? '#111' : '#fff');
  return [
    `--top: ${+(whole * PAGE_VH + (page - whole) * 100 + top).toFixed(2)}vh`,
    width !== undefined && `--width: ${width}%; --left: ${left}%`,
    background && `background: ${background}`,
    ink && `color: ${ink}`,
  ]
    .filter(Boolean)
    .join('; ');
}

function renderPicture(picture: AnimatedPicture, context: Context): string {
  const { alt, moves, looks } = picture;
  const image = openTag('img', { src: locate(picture, context), alt });
  const styled = looks ? tag('plx-layer', { ...RANGE, target: 'img', keyframes: looks }, image) : image;
  return moves
    ? box('plx-layer', { slot: 'stage', ...RANGE, keyframes: moves }, styled)
    : box('div', { slot: 'stage' }, styled);
}

export function renderAnimation(
  { lastPage, pictures, cards }: Animation,
  render: (blocks: Block[]) => string,
  context: Context,
): string {
  const length = `${lastPage * PAGE_VH + 100}vh`;
  return storyBox(
    { class: 'story-animation', 'scroll-length': length, media: MOVING },
    pictures.length ? pictures.map((picture) => renderPicture(picture, context)) : tag('div', { slot: 'stage' }),
    cards.map((card) =>
      box(
        'div',
        { class: card.box.length ? 'story-card' : 'story-card story-centred', style: cardStyle(card) },
        render(card.blocks),
      ),
    ),
  );
}
