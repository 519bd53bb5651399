// The tracks that a react-plx list has at one position. It touches no DOM.
import type { Key } from '../syntax/declarations.js';
import type { Span } from '../utilities/span.js';
import type { Track } from './playback.js';
import { SHORTHANDS } from './shorthands.js';

/** react-plx writes its functions in these orders, whichever segments they come from. */
const TRANSFORMS = 'x y z skew skew-x skew-y rotate rotate-x rotate-y rotate-z scale scale-x scale-y scale-z'.split(
  ' ',
);
const FILTERS = 'blur brightness contrast grayscale hue-rotate invert opacity-filter saturate sepia'.split(' ');

/** A segment that ends before it starts stays at its start values. */
const NEVER_REACHED: Span = { start: 1e9, end: 1e9 };

/** The CSS property that a key of a list is written to. */
export function propertyOf(name: string): string {
  if (TRANSFORMS.includes(name)) return 'transform';
  return FILTERS.includes(name) ? 'filter' : name;
}

/** Turns a key such as `x: 5px` into `transform: translateX(5px)`. */
function asFunction(key: Key): Key {
  const { name, value, valueAt } = key;
  if (propertyOf(name) === name) return key;
  const cssFunction = SHORTHANDS.get(name)?.cssFunction ?? name.replace(/^.$/, 'translate$&').replace('-', '');
  return {
    ...key,
    name: propertyOf(name),
    value: `${cssFunction}(${value})`,
    valueAt: valueAt && ((progress) => `${cssFunction}(${valueAt(progress)})`),
    hidesOwnValue: true,
  };
}

/** One track for each property, from the first of `segments` that names it. */
export function listTracks(segments: Track[]): Track[] {
  const names = new Set([...TRANSFORMS, ...FILTERS, ...segments.flatMap(({ keys }) => keys.map(({ name }) => name))]);
  const tracks: Track[] = [];
  let lastSegment: Track | undefined;
  for (const name of names) {
    const segment = segments.find(({ keys }) => keys.some((key) => key.name === name));
    if (!segment) continue;
    const keys = segment.keys.filter((key) => key.name === name).map(asFunction);
    if (segment === lastSegment && TRANSFORMS.includes(name)) {
      // Transforms share an animation where they can, since two would both leave the compositor.
      tracks.at(-1)?.keys.forEach((key, index) => (key.value += ` ${keys[index].value}`));
    } else {
      const { span } = segment;
      tracks.push({ ...segment, keys, span: span.end < span.start ? NEVER_REACHED : span });
    }
    lastSegment = segment;
  }
  return tracks;
}
