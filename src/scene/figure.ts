import { createSvg } from '../utilities/svg.js';
import type { Point } from './point.js';
import { PARTS, type Part } from './types.js';

interface Outfit {
  torso: string;
  hand: string;
  shoe: string;
  face: string;
}

const FEMALE_OUTFIT: Outfit = { torso: '👗', hand: '💅', shoe: '👠', face: '🙂' };
const MALE_OUTFIT: Outfit = { torso: '👕', hand: '🤜', shoe: '👟', face: '😶' };

export const FIGURE_WIDTH = 80;
const FIGURE_HEIGHT = 142;

/** A left hand or shoe is the right one, mirrored about the middle of the figure. */
const MIRROR = `matrix(-1 0 0 1 ${FIGURE_WIDTH} 0)`;

/** The point that each part turns about. */
const PIVOTS: Record<Part, Point> = {
  head: { x: 40, y: 42 },
  body: { x: 40, y: 68 },
  arm_left: { x: 26, y: 60 },
  arm_right: { x: 54, y: 60 },
  leg_left: { x: 32, y: 90 },
  leg_right: { x: 48, y: 90 },
};

/** Draws an emoji with its centre at a point. */
function drawEmoji(emoji: string, { x, y, size }: Point & { size: number }, transform?: string): SVGElement {
  return createSvg('text', { x, y, dy: '.35em', 'font-size': size, 'text-anchor': 'middle', transform }, emoji);
}

function drawLimb(path: string, end: SVGElement): SVGElement {
  return createSvg('g', {}, createSvg('path', { d: path }), end);
}

/** The parts are listed from back to front. */
function drawParts({ torso, hand, shoe }: Outfit, face: SVGElement): Record<Part, SVGElement> {
  const rightShoe = { x: 52, y: 131, size: 19 };
  const rightHand = { x: 76, y: 60, size: 16 };
  return {
    leg_left: drawLimb('M32 88v40', drawEmoji(shoe, rightShoe, MIRROR)),
    leg_right: drawLimb('M48 88v40', drawEmoji(shoe, rightShoe)),
    arm_left: drawLimb('M28 60H8', drawEmoji(hand, rightHand, MIRROR)),
    arm_right: drawLimb('M52 60h20', drawEmoji(hand, rightHand)),
    body: drawLimb('M40 40v12', drawEmoji(torso, { x: 40, y: 70, size: 44 })),
    head: createSvg('g', {}, face),
  };
}

/** A person drawn with emoji. Its limbs are in `currentcolor`. */
export class Figure {
  readonly element: SVGElement;
  readonly #face = drawEmoji('', { x: 40, y: 22, size: 40 });
  readonly #ownFace: string;
  readonly #parts: Record<Part, SVGElement>;

  constructor(gender = '', face = '') {
    const outfit = gender.toLowerCase() === 'f' ? FEMALE_OUTFIT : MALE_OUTFIT;
    this.#ownFace = face || outfit.face;
    this.#parts = drawParts(outfit, this.#face);
    this.element = createSvg('svg', { viewBox: `0 0 ${FIGURE_WIDTH} ${FIGURE_HEIGHT}` }, ...Object.values(this.#parts));
  }

  /** Turns each part to its angle, in degrees. */
  pose(angleOf: (part: Part) => number): void {
    for (const part of PARTS) {
      const { x, y } = PIVOTS[part];
      this.#parts[part].setAttribute('transform', `rotate(${angleOf(part).toFixed(2)} ${x} ${y})`);
    }
  }

  showFace(emoji = this.#ownFace): void {
    if (this.#face.textContent !== emoji) this.#face.textContent = emoji;
  }
}
