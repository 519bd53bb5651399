import { fail } from './problems.js';

/** The most bytes of UTF-8 that one unit of a JavaScript string can take. */
const MOST_BYTES_A_UNIT = 3;

/** Encoding is slow, so a text's length settles the question where it can. */
function isLongerThan(text: string, bytes: number): boolean {
  if (text.length > bytes) return true;
  if (text.length * MOST_BYTES_A_UNIT <= bytes) return false;
  return new TextEncoder().encode(text).length > bytes;
}

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** A file's text with plain line ends and no byte-order mark. `limit` is in bytes of UTF-8. */
export function plainText(text: string, limit: number, what: string): string {
  if (isLongerThan(text, limit)) fail(`this is over the limit of ${limit / 2 ** 20} MB for ${what}`);
  return withPlainLineEnds(text.replace(/^\uFEFF/, ''));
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
