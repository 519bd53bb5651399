import fc from 'fast-check';
import assert from 'node:assert/strict';

/** A seeded property test. `CASES=20000` tries more. */
export const check = (...parts) =>
  fc.assert(fc.property(...parts), { seed: 1, numRuns: Number(globalThis.process?.env.CASES ?? 400) });

export const textOf = (tokens, maxLength = 40) =>
  fc.array(fc.constantFrom(...tokens), { maxLength, size: 'max' }).map((parts) => parts.join(''));

/** A valid text with some stretches cut out and some tokens put in. */
export const damaged = (text, tokens) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom('', ...tokens)), { maxLength: 3 })
    .map((edits) => edits.reduce((each, [at, cut, put]) => each.slice(0, at) + put + each.slice(at + cut), text));

/** The result, unless the reader refuses on purpose. A `TypeError` or the like is a fault of the reader. */
export function resultOrRefusal(read, name = 'Error') {
  try {
    return read();
  } catch (error) {
    assert.equal(error.name, name, error.stack);
    assert.doesNotMatch(error.message, /undefined|Cannot read|not a function|not iterable|call stack|Invalid/);
  }
}
