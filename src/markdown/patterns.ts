/** The named groups of a match. A group that took no part in it is undefined. */
export type Groups = Partial<Record<string, string>>;

/** Like `text.replace` with a function, for a pattern that has named groups. */
export function replaceMatches(
  text: string,
  pattern: RegExp,
  replace: (match: string, groups: Groups) => string,
): string {
  return text.replace(pattern, (match: string, ...rest: unknown[]) => replace(match, rest.at(-1) as Groups));
}
