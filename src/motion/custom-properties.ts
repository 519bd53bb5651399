// A custom property only interpolates once it is registered, and registering the author's would change it for the
// whole page. So a registered twin is animated, and the author's property refers to it.
import type { Key } from '../syntax/declarations.js';
import { readQuantity } from '../syntax/values.js';

const TWIN_SYNTAX = '<number>|<length-percentage>+|<angle>|<color>';
const NUMERIC_VALUE = /^([\d.-]|calc)/;

/** Whether these are the keys of a custom property, with values that a twin can take. */
export function needsTwin(name: string, keys: Key[]): boolean {
  return name.startsWith('--') && keys.every(({ value }) => NUMERIC_VALUE.test(value) || CSS.supports('color', value));
}

/** Returns the twin's name. */
export function registerTwin(name: string): string {
  const twin = `--plx${name}`;
  try {
    CSS.registerProperty({ name: twin, syntax: TWIN_SYNTAX, inherits: false, initialValue: '0' });
  } catch {
    // It is registered already.
  }
  return twin;
}

/** Gives a bare 0 the unit of the other keys, since a number does not interpolate with a length or an angle. */
export function withUnitOnZero(keys: Key[]): Key[] {
  const unit = keys.map(({ value }) => readQuantity(value)?.unit).find(Boolean) ?? '';
  return keys.map((key) => (key.value === '0' ? { ...key, value: `0${unit}` } : key));
}
