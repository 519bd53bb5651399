// Finds slips in the declarations of an animation table. CSS is open-ended, so none of them is an error.
import { SHORTHANDS } from '../../motion/shorthands.js';
import { findClosest, quote } from '../../syntax/problems.js';
import { VERBS, type Declaration } from './animation-keyframes.js';

/** The properties that are often animated, and the real ones that would be taken for their misspellings. */
const PROPERTIES = [
  ...`opacity scale rotate translate transform transform-origin filter clip-path color background background-color
  width height top right bottom left margin padding border border-radius box-shadow object-fit object-position z-index
  visibility mix-blend-mode easing order`.split(/\s+/),
  ...SHORTHANDS.keys(),
];

/** Any name that is shorter is one slip from `x`. */
const SHORTEST_CHECKED = 3;
const SHORTEST_WITH_TWO_SLIPS = 9;

const QUOTED_OR_BRACKETED = /"[^"]*"|'[^']*'|\([^()]*\)/g;
/** Another declaration, or a verb, inside a value. */
const NEXT_ITEM = new RegExp(String.raw`[,\s](?<item>[a-z-][\w-]*(?=\s*:)|(${VERBS.join('|')})$)`, 'i');

function findMisspelling(property: string): string | undefined {
  if (property.startsWith('--') || property.length < SHORTEST_CHECKED || PROPERTIES.includes(property))
    return undefined;
  const meant = findClosest(property, PROPERTIES, property.length < SHORTEST_WITH_TWO_SLIPS ? 1 : 2);
  return meant && `there is no property ${quote(property)} (did you mean "${meant}"?)`;
}

function findMissingSemicolon(value: string): string | undefined {
  const item = NEXT_ITEM.exec(value.replace(QUOTED_OR_BRACKETED, ''))?.groups?.item;
  return item && `put ";" before ${quote(item)}. A comma or a space does not end a value`;
}

export function findSlips({ property, value }: Declaration): string[] {
  return [findMisspelling(property), findMissingSemicolon(value)].filter((slip) => slip !== undefined);
}
