// Attribute text to keys that this browser accepts. What it would not animate is reported and left out.
import { expandEffects, parseDeclarations, parseKeyframes, type Key } from '../syntax/declarations.js';
import { parseEasing } from '../syntax/easing.js';
import { parseParallaxData, type Segment } from '../syntax/parallax-data.js';
import { expected, quote, suggestion, type Report } from '../syntax/problems.js';
import { readQuantity } from '../syntax/values.js';
import { groupByName, REFUSED_VALUE } from './keys.js';
import { findMixer } from './list-values.js';
import { combineShorthands, SHORTHANDS } from './shorthands.js';

export interface Effects {
  keys: Key[];
  /** A marquee has no keys of its own, since it moves the layer's content and not the layer. */
  hasMarquee: boolean;
}

export interface CheckedSegment extends Segment {
  keys: Key[];
}

/** react-plx writes `translateX` for `x`. */
const BEFORE_AXIS = /^translate-(?=.$)/;

function refuse(property: string, value: string): never {
  expected(`a value that the browser accepts for ${property}, not ${quote(value)}`);
}

export function checkCss(property: string, value: string): string {
  return CSS.supports(property, value) ? value : refuse(property, value);
}

export function parseCheckedEasing(text: string): string {
  return checkCss('animation-timing-function', parseEasing(text));
}

/** How much of a stroke is drawn, from a fraction or a percentage. */
function checkDrawnShare(value: string): string {
  const quantity = readQuantity(value);
  if (!quantity || quantity.value < 0) refuse('draw', value);
  return String(quantity.unit ? quantity.value / 100 : quantity.value);
}

function checkName(name: string): void {
  if (CSS.supports(SHORTHANDS.get(name)?.property ?? name, 'initial')) return;
  const known = [...SHORTHANDS.keys(), ...getComputedStyle(document.documentElement)];
  expected(`a CSS property, not ${quote(name)}${suggestion(name, known)}`);
}

function isAccepted(name: string, value: string): boolean {
  const shorthand = SHORTHANDS.get(name);
  if (!shorthand) return CSS.supports(name, value);
  return CSS.supports(shorthand.property, combineShorthands(shorthand.property, { [name]: value }));
}

/** The value, with the unit that a bare number needs. */
function checkValue(name: string, value: string): string {
  if (name === 'draw') return checkDrawnShare(value);
  checkName(name);
  const isBareNumber = readQuantity(value)?.unit === '';
  const units = isBareNumber ? [SHORTHANDS.get(name)?.unit ?? '', 'px', 'deg'] : [''];
  const candidates = units.map((unit) => value + unit);
  return candidates.find((candidate) => isAccepted(name, candidate)) ?? refuse(name, value);
}

/** The result of a check, or nothing once its failure has been reported. */
function attempt(check: () => string, report: Report): string | undefined {
  try {
    return check();
  } catch (error) {
    report((error as Error).message);
    return undefined;
  }
}

function checkKeys(keys: Key[], report: Report): Key[] {
  return keys.map(({ name: typedName, value, offset, easing }) => {
    const name = typedName.replace(BEFORE_AXIS, '');
    return {
      name,
      value: attempt(() => checkValue(name, value), report) ?? REFUSED_VALUE,
      offset,
      easing: easing ? attempt(() => parseCheckedEasing(easing), report) : undefined,
    };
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

export function parseEffects(text: string, report: Report): Effects {
  return { keys: parseStops(expandEffects(text, report), report), hasMarquee: /marquee/i.test(text) };
}

/** A property of a segment needs both of its values. */
function checkPair(keys: Key[]): Key[] {
  const [from, to] = keys;
  if (keys.length < 2 || keys.some(({ value }) => value === REFUSED_VALUE)) return [];
  return [{ ...from, valueAt: findMixer(from, to) }, to];
}

export function parseSegments(data: unknown, report: Report): CheckedSegment[] {
  return parseParallaxData(data, report).map((segment) => ({
    ...segment,
    keys: [...groupByName(parseStops(segment.keyframes, report)).values()].flatMap(checkPair),
    easing: attempt(() => parseCheckedEasing(segment.easing), report) ?? 'linear',
  }));
}
