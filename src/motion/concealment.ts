// What keys say of whether their target can be seen.
import type { Key } from '../syntax/declarations.js';
import { greatest } from '../utilities/math.js';
import { createKey, withBothEnds } from './keys.js';

/** Below this opacity a reader cannot make anything out. */
const FAINTEST = 0.05;

const OPACITY = /^opacity/;
const WHOLE_AT_ONE = /^(opacity|draw|scale)/;
const MASKS = /^(blur|clip-path|mask|filter|visibility|(max-)?(width|height)$)/;
const SHIFTS = /^([xy]$|trans|rotate-[xy])/;
const NO_EFFECT = /^(0[a-z%]*|none|visible)$/;

export function amountOf({ value }: Key): number {
  return parseFloat(value) / (value.endsWith('%') ? 100 : 1);
}

function hides(key: Key): boolean {
  const { name, value } = key;
  if (WHOLE_AT_ONE.test(name)) return !(amountOf(key) >= 1);
  if (/width|height/.test(name)) return MASKS.test(name) && amountOf(key) === 0;
  return MASKS.test(name) ? !NO_EFFECT.test(value) : name === 'color' && value === 'transparent';
}

export function opacityKeys(keys: Key[]): Key[] {
  return keys.filter(({ name }) => OPACITY.test(name));
}

/** Keys that end opaque and give no start are for an element whose own style hides it. */
export function fadesInFromOwnStyle(keys: Key[]): boolean {
  const fades = opacityKeys(keys);
  return fades.length > 0 && fades.every((key) => key.offset > 0 && amountOf(key) >= 1);
}

/** Whether the target starts faded, shrunk, blurred or clipped. */
export function startsUnseen(keys: Key[]): boolean {
  return keys.some((key) => key.offset === 0 && hides(key));
}

/** Whether some of the content may be out of sight until the keys have played. */
export function holdsBack(keys: Key[]): boolean {
  const startsShifted = keys.some(
    ({ name, value, offset }) => offset === 0 && SHIFTS.test(name) && !NO_EFFECT.test(value),
  );
  return startsShifted || startsUnseen(keys) || fadesInFromOwnStyle(keys);
}

/** A react-plx list that starts from nothing often has CSS that hides its element until then. These styles undo that. */
export function revealingStyles(listKeys: Key[]): Record<string, string> {
  const startsAtZero = (names: RegExp): boolean => listKeys.find(({ name }) => names.test(name))?.value === '0';
  return { ...(startsAtZero(OPACITY) && { opacity: '1' }), ...(startsAtZero(/^scale/) && { transform: 'none' }) };
}

export function endsInvisible(keys: Key[]): boolean {
  return opacityKeys(keys).some((key) => key.offset === 1 && amountOf(key) <= FAINTEST);
}

/** The last offset at which the target is at its most opaque. */
export function lastSeenOffset(keys: Key[]): number {
  const fades = withBothEnds('opacity', opacityKeys(keys), '1');
  const most = greatest(fades.map(amountOf));
  return fades.findLast((key) => amountOf(key) === most)?.offset ?? 0;
}

/**
 * Keys of `pointer-events`, which is `none` wherever the target is invisible and `seenValue` elsewhere.
 * There are none for a target that is never invisible.
 */
export function pointerKeys(keys: Key[], ownOpacity: string, seenValue: string): Key[] {
  const fades = withBothEnds('opacity', opacityKeys(keys), ownOpacity);
  const isInvisible = (key: Key): boolean => amountOf(key) <= FAINTEST;
  if (!fades.some(isInvisible)) return [];

  const keyAt = (offset: number, fade: Key): Key => ({
    ...createKey('pointer-events', isInvisible(fade) ? 'none' : seenValue, offset),
    easing: 'step-end',
  });
  return fades.flatMap((fade, index) => {
    const next = fades.at(index + 1);
    if (!next || isInvisible(next) === isInvisible(fade)) return keyAt(fade.offset, fade);
    const share = (FAINTEST - amountOf(fade)) / (amountOf(next) - amountOf(fade));
    return [keyAt(fade.offset, fade), keyAt(fade.offset + share * (next.offset - fade.offset), next)];
  });
}
