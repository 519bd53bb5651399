/** Takes a fault that spoils one part of a value, while the rest is still used. */
export type Report = (problem: string) => void;

/** Turns cleaned attribute text into a value, or throws an error that says what is expected. */
export type Parser<Value> = (text: string, report: Report) => Value;

/** Only the start of a very long word is compared, since the cost grows with its length. */
const LONGEST_COMPARED = 60;

export function fail(problem: string): never {
  throw Error(problem);
}

/** Refuses a value: `expected('a whole number')` throws "expected a whole number". */
export function expected(what: string): never {
  fail(`expected ${what}`);
}

/** Reads each part of a value, so that one that fails is reported and the rest go on. */
export function readEach<Part, Value>(
  parts: Part[],
  read: (part: Part, index: number) => Value | Value[],
  report: Report,
): Value[] {
  return parts.flatMap((part, index) => {
    try {
      return read(part, index);
    } catch (error) {
      report((error as Error).message);
      return [];
    }
  });
}

/** A value in quotation marks for a message, cut short if it is long. */
export function quote(value: unknown): string {
  return `"${String(value).replace(/(.{120}).+/s, '$1...')}"`;
}

/** How many letters must be added, removed, changed or swapped with a neighbour to turn one word into another. */
function editDistance(typed: string, word: string): number {
  // `rows[i][j]` is the distance between the first i letters of `typed` and the first j of `word`.
  const rows = [Array.from({ length: word.length + 1 }, (_, length) => length)];
  for (let i = 1; i <= typed.length; i++) {
    const above = rows[i - 1];
    const row = [i];
    for (let j = 1; j <= word.length; j++) {
      const changeCost = typed[i - 1] === word[j - 1] ? 0 : 1;
      const isSwap = i > 1 && j > 1 && typed[i - 1] === word[j - 2] && typed[i - 2] === word[j - 1];
      const bySwapping = isSwap ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + changeCost, bySwapping));
    }
    rows.push(row);
  }
  return rows[typed.length][word.length];
}

/** The one of `words` that is closest to `typed` in any letter case, if it is no more than `mostSlips` away. */
export function findClosest(typed: string, words: readonly string[], mostSlips: number): string | undefined {
  const compared = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  let closest: string | undefined;
  let distanceToBeat = mostSlips + 1;
  for (const word of words) {
    // Each letter of difference in length is a slip.
    if (Math.abs(word.length - compared.length) >= distanceToBeat) continue;
    const distance = editDistance(compared, word.toLowerCase());
    if (distance < distanceToBeat) {
      closest = word;
      distanceToBeat = distance;
    }
  }
  return closest;
}

/** ` (did you mean "x"?)` when one of `words` is close to `typed`, and otherwise an empty string. */
export function suggestion(typed: string, words: readonly string[]): string {
  // A longer word may have more slips in it.
  const mostSlips = Math.min(3, Math.ceil(0.5 + typed.length / 4));
  const closest = findClosest(typed, words, mostSlips);
  return closest ? ` (did you mean "${closest}"?)` : '';
}
