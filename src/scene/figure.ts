import { createSvg } from '../utilities/svg.js';
import type { Part, Place } from './types.js';

export interface Figure {
  element: SVGElement;
  pose(angleOf: (part: Part) => number, face?: string): void;
}

const PIVOTS: Record<Part, Place> = {
  head: [40, 42],
  body: [40, 68],
  arm_left: [26, 60],
  arm_right: [54, 60],
  leg_left: [32, 90],
  leg_right: [48, 90],
};

const emoji = (text: string, x: number, y: number, size: number, transform?: string): SVGElement =>
  createSvg('text', { x, y, dy: '.35em', 'font-size': size, 'text-anchor': 'middle', transform }, text);

/** An emoji figure, 80 by 142. Its limbs are in `currentcolor`. */
export function createFigure(gender = '', ownFace = ''): Figure {
  const isFemale = gender.toLowerCase() === 'f';
  const [torso, hand, shoe, usualFace] = isFemale ? ['👗', '💅', '👠', '🙂'] : ['👕', '🤜', '👟', '😶'];
  const face = emoji('', 40, 22, 40);
  const limb = (d: string, end: SVGElement): SVGElement => createSvg('g', {}, createSvg('path', { d }), end);
  const mirror = 'matrix(-1 0 0 1 80 0)';
  const parts: Record<Part, SVGElement> = {
    leg_left: limb('M32 88v40', emoji(shoe, 52, 131, 19, mirror)),
    leg_right: limb('M48 88v40', emoji(shoe, 52, 131, 19)),
    arm_left: limb('M28 60H8', emoji(hand, 76, 60, 16, mirror)),
    arm_right: limb('M52 60h20', emoji(hand, 76, 60, 16)),
    body: limb('M40 40v12', emoji(torso, 40, 70, 44)),
    head: createSvg('g', {}, face),
  };
  return {
    element: createSvg('svg', { viewBox: '0 0 80 142' }, ...Object.values(parts)),
    pose(angleOf, text = ownFace || usualFace) {
      for (const [part, element] of Object.entries(parts) as [Part, SVGElement][]) {
        element.setAttribute('transform', `rotate(${angleOf(part).toFixed(2)} ${PIVOTS[part].join(' ')})`);
      }
      if (face.textContent !== text) face.textContent = text;
    },
  };
}
