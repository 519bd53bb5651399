// react-plx mixes the numbers as they are written. A browser first clamps them, and weights a colour by its alpha.
// Where that would show, the value is worked out in each frame.
import type { Key } from '../syntax/declarations.js';
import { createElement } from '../utilities/dom.js';
import { interpolate } from '../utilities/math.js';
import { amountOf } from './concealment.js';

const FROM_ZERO_TO_ONE = /opacity|grayscale|invert|sepia/;
const NUMBER = /-?[\d.]+/g;

/** A hex, `rgb()` or `rgba()` colour as `rgba()`. Any other value gives nothing. */
function toRgba({ value }: Key): string | undefined {
  if (!/^(#|rgb)/i.test(value)) return undefined;
  const { style } = createElement('i');
  style.color = value;
  return style.color.replace(/rgb\((.*)\)/, 'rgba($1, 1)');
}

/** Mixes each number in one text with the number in the same place of the other. */
function mixNumbers(from: string, to: string): Key['valueAt'] {
  const textsAround = from.split(NUMBER);
  const starts = from.match(NUMBER) ?? [];
  const ends = to.match(NUMBER) ?? [];
  return (progress) => {
    const mixed = starts.map((start, index) => Math.max(0, interpolate(Number(start), Number(ends[index]), progress)));
    return textsAround.map((text, index) => `${text}${mixed[index] ?? ''}`).join('');
  };
}

/** How to find the values between two keys of a list, unless the browser finds the same ones. */
export function findMixer(from: Key, to: Key): Key['valueAt'] {
  const isClamped = (key: Key): boolean => amountOf(key) < 0 || amountOf(key) > 1;
  if (FROM_ZERO_TO_ONE.test(from.name) && [from, to].some(isClamped)) return mixNumbers(from.value, to.value);
  const fromColour = toRgba(from);
  const toColour = toRgba(to);
  return fromColour && toColour ? mixNumbers(fromColour, toColour) : undefined;
}
