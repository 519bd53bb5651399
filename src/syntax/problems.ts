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

/** How many letters must be added, removed or changed to turn one word into another. */
function editDistance(typed: string, word: string): number {
  let previousRow = Array.from({ length: word.length + 1 }, (_, length) => length);
  for (const letter of typed) {
    const row: number[] = [];
    previousRow.forEach((above, length) => {
      if (length === 0) {
        row.push(above + 1);
        return;
      }
      const changeCost = letter === word[length - 1] ? 0 : 1;
      row.push(Math.min(above + 1, row[length - 1] + 1, previousRow[length - 1] + changeCost));
    });
    previousRow = row;
  }
  return previousRow[word.length];
}

/** ` (did you mean "x"?)` when one of `words` is close to `typed`, and otherwise an empty string. */
export function suggestion(typed: string, words: readonly string[]): string {
  const compared = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  let closest = '';
  // A longer word may have more slips in it.
  let distanceToBeat = Math.min(4, 1.5 + typed.length / 4);
  for (const word of words) {
    const distance = editDistance(compared, word);
    if (distance < distanceToBeat) {
      closest = word;
      distanceToBeat = distance;
    }
  }
  return closest ? ` (did you mean "${closest}"?)` : '';
}
