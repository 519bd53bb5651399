// How much of a layer's target can be seen at each point of its keys. It touches no DOM.
import type { Key } from '../syntax/declarations.js';
import { split, words } from '../syntax/text.js';
import { readQuantity, type Quantity } from '../syntax/values.js';
import { clamp, interpolate } from '../utilities/math.js';
import { fractionAt } from '../utilities/span.js';
import { groupByName, REFUSED_VALUE, withBothEnds } from './keys.js';

/** What has to be measured about a target. */
export interface TargetFacts {
  ownOpacity: number;
  /** A shift of the target, as a share of the stage's width or height. */
  shareOfStage: (shift: Quantity, axis: 'x' | 'y') => number;
}

/** Both run from 0 to 1. */
export interface Presence {
  opacity: number;
  /** The share that is not clipped, shrunk or moved away. */
  extent: number;
}

type Channel = (fraction: number) => number;

/** A target that moves by this share of the stage has left it. */
const AWAY = 0.9;
const SIZE = /^(scale(-[xy])?|(max-)?(width|height))$/;
const CSS_FUNCTION = /(?<name>\w+)\((?<inside>[^()]*)\)/g;

function numberIn(text: string | undefined): number {
  return parseFloat(text ?? '');
}

function percentIn(text: string): number {
  return text.endsWith('%') ? numberIn(text) : 0;
}

function opacityOf(value: string): number {
  const opacity = value.endsWith('%') ? numberIn(value) / 100 : Number(value);
  return Number.isNaN(opacity) ? 1 : clamp(opacity, 0, 1);
}

/** Whether a `clip-path` leaves nothing to see. */
function isShut(value: string): boolean {
  const [shape, inside = ''] = value.split(/[()]/);
  if (shape === 'polygon') return hasNoArea(split(inside, /,/).map(words));
  if (shape !== 'inset') return /^(circle|ellipse)$/.test(shape) && numberIn(inside) === 0;
  const [top = 0, right = top, bottom = top, left = right] = words(inside.replace(/round.*/, '')).map(percentIn);
  return top + bottom >= 100 || left + right >= 100;
}

/** This is the shoelace formula. */
function hasNoArea(corners: string[][]): boolean {
  const points = corners.map(([x, y]) => ({ x: numberIn(x), y: numberIn(y) }));
  const twiceArea = points.reduce((sum, point, index) => {
    const next = points[(index + 1) % points.length];
    return sum + point.x * next.y - next.x * point.y;
  }, 0);
  return twiceArea === 0;
}

/** Takes the shifts and scales out of `translate` and `transform`, as keys of their own. */
function spellOut(key: Key): Key[] {
  if (key.name !== 'translate' && key.name !== 'transform') return [key];
  const text = key.name === 'translate' ? `translate(${key.value})` : key.value;
  const values = { x: '0', y: '0', scale: '1' };
  for (const { groups: { name, inside } = {} } of text.matchAll(CSS_FUNCTION)) {
    const [first, second = '0'] = inside.trim().split(/[, ]+/);
    if (name.startsWith('scale')) values.scale = first;
    else if (/^translatey$/i.test(name)) values.y = first;
    else if (/^translate(x|3d)?$/i.test(name)) Object.assign(values, { x: first, y: second });
  }
  return Object.entries(values).map(([name, value]) => ({ ...key, name, value }));
}

/** Runs straight from each key's level to the next. */
function channelThrough(keys: Key[], levelOf: (value: string) => number): Channel {
  const stops = keys.map(({ offset, value }) => ({ offset, level: levelOf(value) }));
  return (fraction) => {
    const index = Math.max(
      1,
      stops.findIndex(({ offset }) => offset >= fraction),
    );
    const [from, to] = stops.slice(index - 1);
    return interpolate(from.level, to.level, fractionAt({ start: from.offset, end: to.offset }, fraction));
  };
}

function shiftChannel(axis: 'x' | 'y', keys: Key[], { shareOfStage }: TargetFacts): Channel | undefined {
  const shareOf = (value: string): number => {
    const shift = readQuantity(value);
    return shift ? shareOfStage(shift, axis) : 0;
  };
  if (!keys.some(({ value }) => Math.abs(shareOf(value)) >= AWAY)) return undefined;
  const shareAt = channelThrough(withBothEnds(axis, keys, '0'), shareOf);
  return (fraction) => Math.max(0, 1 - Math.abs(shareAt(fraction)));
}

/** There is none for a property that hides nothing. */
function extentChannel(name: string, keys: Key[], facts: TargetFacts): Channel | undefined {
  const hiddenWhen = (isHidden: (value: string) => boolean): Channel =>
    channelThrough(withBothEnds(name, keys, 'none'), (value) => (isHidden(value) ? 0 : 1));
  if (name === 'x' || name === 'y') return shiftChannel(name, keys, facts);
  if (name === 'clip-path') return hiddenWhen(isShut);
  if (name === 'visibility') return hiddenWhen((value) => value === 'hidden');
  return SIZE.test(name) ? hiddenWhen((value) => numberIn(value) === 0) : undefined;
}

/** The presence at each fraction of the keys. Easings are left out. */
export function presenceOf(keys: Key[], facts: TargetFacts): (fraction: number) => Presence {
  const keysByName = groupByName(keys.flatMap(spellOut));
  for (const [name, ownKeys] of keysByName) {
    if (ownKeys.some(({ value }) => value === REFUSED_VALUE)) keysByName.delete(name);
  }
  const opacityKeys = withBothEnds('opacity', keysByName.get('opacity') ?? [], String(facts.ownOpacity));
  const opacityAt = channelThrough(opacityKeys, opacityOf);
  const extents = [...keysByName].flatMap(([name, ownKeys]) => extentChannel(name, ownKeys, facts) ?? []);
  return (fraction) => ({
    opacity: opacityAt(fraction),
    extent: Math.min(1, ...extents.map((extentAt) => extentAt(fraction))),
  });
}
