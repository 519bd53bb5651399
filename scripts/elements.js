import { readFileSync } from 'node:fs';
import { inProject } from './project.js';

/** The declaration of each tag in custom-elements.json. */
export function readElements() {
  const { modules } = JSON.parse(readFileSync(inProject('custom-elements.json'), 'utf8'));
  return modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
}

export function isFlag({ type }) {
  return type.text.includes("'true'");
}

/** The words that an attribute takes, if it lists any. */
export function keywordsOf(attribute) {
  return isFlag(attribute) ? [] : [...attribute.type.text.matchAll(/'([a-z-]+)'/g)].map(([, word]) => word);
}
