import type { Remark } from './types.js';

export const MOST_LISTED = 5;

/** The first few of some names, and how many more there are. `count` is for when only the first few were kept. */
export function listBriefly(names: string[], count = names.length): string {
  const listed = names.slice(0, MOST_LISTED).join('; ');
  return count > MOST_LISTED ? `${listed} and ${count - MOST_LISTED} more` : listed;
}

/** The texts of the remarks at some levels, each once. */
export function textsAt(remarks: Remark[], ...levels: Remark['level'][]): string[] {
  const texts = remarks.filter(({ level }) => levels.includes(level)).map(({ text }) => text);
  return [...new Set(texts)];
}
