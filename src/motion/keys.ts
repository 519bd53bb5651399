// What can be said of keys without looking at an element.
import type { Key } from '../syntax/declarations.js';
import { readQuantity } from '../syntax/values.js';

/** The value of a key that the browser refused. Half of an animation could hide the content, so it drops its property. */
export const REFUSED_VALUE = '';

const LAYOUT_PROPERTY =
  /^(?!--|stroke)(.*(width|height|gap|spacing)$|(top|right|bottom|left)$|margin|padding|inset|font|flex|grid)/;
/** The pixels in an `em` of rather large text. */
const LARGE_EM = 20;
const SHIFT = /^(x$|y$|trans)/;

export function affectsLayout(property: string): boolean {
  return LAYOUT_PROPERTY.test(property);
}

export function animatesAny(keys: Key[], names: RegExp): boolean {
  return keys.some(({ name }) => names.test(name));
}

export function createKey(name: string, value: string, offset: number): Key {
  return { name, value, offset, easing: undefined };
}

/** The keys of each name. Of two at the same offset, the later one wins. */
export function groupByName(keys: Key[]): Map<string, Key[]> {
  const groups = new Map<string, Key[]>();
  for (const key of keys) {
    const group = groups.get(key.name);
    if (group) group.push(key);
    else groups.set(key.name, [key]);
  }
  groups.forEach((group, name) => groups.set(name, withoutOverridden(group)));
  return groups;
}

function withoutOverridden(keys: Key[]): Key[] {
  if (keys.length < 2) return keys;
  const lastIndexAt = new Map<number, number>();
  keys.forEach((key, index) => lastIndexAt.set(key.offset, index));
  return keys.filter((key, index) => lastIndexAt.get(key.offset) === index);
}

/** The keys of one name in order, with `value` at each end that they leave open. */
export function withBothEnds(name: string, keys: Key[], value: string): Key[] {
  const openEnds = [0, 1].filter((end) => !keys.some((key) => key.offset === end));
  return [...keys, ...openEnds.map((end) => createKey(name, value, end))].sort(byOffset);
}

export function byOffset(first: { offset: number }, second: { offset: number }): number {
  return first.offset - second.offset;
}

/** How far keys can carry an element from its place, given the largest size that a percentage could be of. */
export function reachOf(keys: Key[], size: number): number {
  return keys.reduce((farthest, key) => Math.max(farthest, reachOfKey(key, size)), 0);
}

function reachOfKey({ name, value }: Key, size: number): number {
  if (affectsLayout(name)) return Infinity;
  const isScale = name.startsWith('scale');
  if (!isScale && !SHIFT.test(name)) return 0;
  const quantity = readQuantity(value);
  // A value such as `var(--far)` could be anything.
  if (!quantity) return Infinity;
  if (isScale) return Math.abs((quantity.value - 1) * size);
  if (quantity.unit.endsWith('em')) return Math.abs(quantity.value * LARGE_EM);
  return Math.abs(quantity.unit === 'px' ? quantity.value : (quantity.value * size) / 100);
}
