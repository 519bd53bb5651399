// Reads custom-elements.json, for the scripts and tests that are driven by it.
import { readJson } from './project.js';

/** The declaration of each tag. */
export function readElements() {
  const { modules } = readJson('custom-elements.json');
  return modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
}

export function isFlag({ type }) {
  return type.text.includes("'true'");
}

/** A deprecated attribute is still accepted, but nothing offers it. */
export function isOffered({ deprecated }) {
  return !deprecated;
}

/** The words that an attribute takes, if it lists any. */
export function keywordsOf(attribute) {
  if (isFlag(attribute)) return [];
  return [...attribute.type.text.matchAll(/'(?<word>[a-z-]+)'/g)].map(({ groups }) => groups.word);
}
