// The tracks that a react-plx list has at one position. It touches no DOM.
import type { Key } from '../syntax/declarations.js';
import { lengthOf, type Span } from '../utilities/span.js';
import type { Track } from './playback.js';
import { asFunction, SHORTHANDS } from './shorthands.js';

/** react-plx writes the kinds of transform in this order. Within a kind, and for filters, its order is alphabetical. */
const TRANSFORM_KINDS = [/^[xyz]$/, /^skew/, /^rotate/, /^scale/];

/** A segment that ends before it starts stays at its start values. */
const NEVER_REACHED: Span = { start: 1e9, end: 1e9 };

/** It is -1 for what is not a transform. */
function kindOf(name: string): number {
  return TRANSFORM_KINDS.findIndex((kind) => kind.test(name));
}

/** The CSS property that a key of a list is written to. */
export function propertyOf(name: string): string {
  return kindOf(name) >= 0 ? 'transform' : (SHORTHANDS.get(name)?.property ?? name);
}

/** Plain properties all rank the same, and so keep the list's order. */
function rankOf(name: string): string {
  return propertyOf(name) === name ? '' : `${kindOf(name) + 1} ${name}`;
}

/** Turns a key such as `x: 5px` into one of `transform`. */
function toPropertyKey(key: Key): Key {
  const { name, value, valueAt } = key;
  if (propertyOf(name) === name) return key;
  return {
    ...key,
    name: propertyOf(name),
    value: asFunction(name, value),
    valueAt: valueAt && ((progress) => asFunction(name, valueAt(progress))),
    hidesOwnValue: true,
  };
}

/** One track for each property, from the last of `segments` that names it. */
export function listTracks(segments: Track[]): Track[] {
  const owners = new Map(segments.flatMap((segment) => segment.keys.map(({ name }) => [name, segment])));
  const ranked = [...owners].sort(([first], [second]) => rankOf(first).localeCompare(rankOf(second)));
  const tracks: Track[] = [];
  for (const [name, segment] of ranked) {
    const keys = segment.keys.filter((key) => key.name === name).map(toPropertyKey);
    const last = tracks.at(-1);
    // Transforms share an animation where they can, since two would both leave the compositor.
    const sharesAnimation = last?.span === segment.span && last.keys.some((key) => key.name === 'transform');
    if (sharesAnimation) {
      for (const [index, key] of last.keys.entries()) key.value += ` ${keys[index].value}`;
    } else {
      tracks.push({ ...segment, keys });
    }
  }
  return tracks.map((track) => (lengthOf(track.span) < 0 ? { ...track, span: NEVER_REACHED } : track));
}
