/** Takes a fault that spoils one part of a value, while the rest is still used. */
export type Report = (problem: string) => void;

/** Turns cleaned attribute text into a value, or throws an error that says what is expected. */
export type Parser<T> = (text: string, report: Report) => T;

export function fail(problem: string): never {
  throw Error(problem);
}

export function expected(what: string): never {
  fail(`expected ${what}`);
}

/** Reads each part of a value, so that one that fails is reported and the rest go on. */
export function readEach<Part, T>(parts: Part[], read: (part: Part, index: number) => T | T[], report: Report): T[] {
  return parts.flatMap((part, index) => {
    try {
      return read(part, index);
    } catch (error) {
      report((error as Error).message);
      return [];
    }
  });
}

export function quote(value: unknown): string {
  return `"${String(value).replace(/(.{120}).+/s, '$1...')}"`;
}

function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (const letter of a) {
    let left = Infinity;
    row = row.map(
      (above, i) => (left = Math.min(above + 1, left + 1, i ? row[i - 1] + +(letter !== b[i - 1]) : Infinity)),
    );
  }
  return row[b.length];
}

/** ` (did you mean "x"?)` when one of `words` is close to `typed`, otherwise nothing. */
export function suggestion(typed: string, words: readonly string[]): string {
  let best = '';
  let least = Math.min(4, 1.5 + typed.length / 4);
  for (const word of words) {
    const distance = editDistance(typed.slice(0, 60).toLowerCase(), word);
    if (distance < least) [best, least] = [word, distance];
  }
  return best && ` (did you mean "${best}"?)`;
}
