import { fail } from './problems.js';

/** A file's text with plain line ends and no byte-order mark. `limit` is in bytes of UTF-8. */
export function plainText(text: string, limit: number, what: string): string {
  const isOver = text.length > limit || (text.length * 3 > limit && new TextEncoder().encode(text).length > limit);
  if (isOver) fail(`this is over the limit of ${limit / 2 ** 20} MB for ${what}`);
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** What two spellings of one name have in common, whatever their letter case, spacing and composition. */
export function foldName(name: string): string {
  return name.normalize('NFKC').replace(/\s+/g, ' ').replace(/[‘’]/g, "'").trim().toLowerCase();
}
