import assert from 'node:assert/strict';

/** Spreading a list of this length into a call overflows the stack. */
export const MORE_THAN_A_CALL_TAKES = 200_000;

/** A list that fails as soon as more than `limit` items have been read from it, so quadratic work ends at once. */
export function countReads(list, limit) {
  let reads = 0;
  return new Proxy(list, {
    get(target, key) {
      if (typeof key === 'string' && /^\d+$/.test(key)) reads++;
      if (reads > limit) assert.fail(`more than ${limit} reads of a list of ${list.length}`);
      return target[key];
    },
  });
}
