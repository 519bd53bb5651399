// Reads the list of steps in a `data-step` attribute.
import { clean, words } from '../syntax/text.js';

export interface StepList {
  /** The listed steps' places in their story, from 0. */
  indexes: number[];
  /** The words that mean no step. */
  unknown: string[];
}

/** A word is a name, or else a number from 1. */
function indexesMeantBy(word: string, names: string[]): number[] {
  const named = [...names.keys()].filter((index) => names[index] === word);
  if (named.length > 0) return named;
  const index = Number(word) - 1;
  return index in names ? [index] : [];
}

/** `names` has an entry for each of the story's steps, which is empty if that has no name. */
export function readStepList(value: string, names: string[]): StepList {
  const text = clean(value);
  // One name may hold spaces.
  const listed = text && names.includes(text) ? [text] : words(text);
  return {
    indexes: listed.flatMap((word) => indexesMeantBy(word, names)),
    unknown: listed.filter((word) => indexesMeantBy(word, names).length === 0),
  };
}
