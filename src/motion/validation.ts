// Attribute text to keys that this browser accepts. What it would not animate is reported and left out.
import { expandEffects, parseDeclarations, parseKeyframes, type Key } from '../syntax/declarations.js';
import { parseEasing } from '../syntax/easing.js';
import { expected, quote, readEach, suggestion, type Report } from '../syntax/problems.js';
import { quantity } from '../syntax/values.js';
import { SHORTHANDS, writeOut } from './shorthands.js';

export function checkCss(property: string, value: string): string {
  return CSS.supports(property, value) ? value : refuse(property, value);
}

function refuse(property: string, value: string): never {
  expected(`a value that the browser accepts for ${property}, not ${quote(value)}`);
}

export function parseCheckedEasing(text: string): string {
  return checkCss('animation-timing-function', parseEasing(text));
}

/** The value with its unit. */
function checkValue(name: string, value: string): string {
  const [number, unit] = quantity(value);
  const [property = name, , usualUnit] = SHORTHANDS.get(name) ?? [];
  if (name === 'draw') return number >= 0 ? `${unit ? number / 100 : number}` : refuse(name, value);
  if (!CSS.supports(property, 'initial')) {
    const known = [...SHORTHANDS.keys(), ...getComputedStyle(document.documentElement)];
    expected(`a CSS property, not ${quote(name)}${suggestion(name, known)}`);
  }
  const candidates = unit || isNaN(number) ? [value] : [usualUnit ?? '', 'px', 'deg'].map((each) => value + each);
  const isAccepted = (each: string): boolean =>
    CSS.supports(property, property === name ? each : writeOut(property, { [name]: each }));
  return candidates.find(isAccepted) ?? refuse(name, value);
}

/** A refused value leaves an empty one. Half of an animation could hide the content, so that drops the property. */
function checkKeys(keys: Key[], report: Report): Key[] {
  return keys.map(([typed, value, offset, easing]) => {
    const name = typed.replace(/^translate-(?=.$)/, '');
    const [accepted = ''] = readEach([value], () => checkValue(name, value), report);
    return [name, accepted, offset, readEach(easing ? [easing] : [], parseCheckedEasing, report)[0]];
  });
}

export function parseFrom(text: string, report: Report): Key[] {
  return checkKeys(parseDeclarations(text, report, 0), report);
}

export function parseTo(text: string, report: Report): Key[] {
  return checkKeys(parseDeclarations(text, report, 1), report);
}

export function parseStops(text: string, report: Report): Key[] {
  return checkKeys(parseKeyframes(text, report), report);
}

export function parseEffects(text: string, report: Report): Key[] {
  return parseStops(expandEffects(text, report), report);
}
