import assert from 'node:assert/strict';
import { test } from 'node:test';
import { suggestion } from '../../dist/lib/syntax/problems.js';

test('a suggestion ignores case on both sides, and keeps the spelling of the candidate', () => {
  assert.equal(suggestion('gdp', ['Year', 'GDP']), ' (did you mean "GDP"?)');
  assert.equal(suggestion('New Yrok', ['NEW YORK', 'Newark']), ' (did you mean "NEW YORK"?)');
  assert.equal(suggestion('rain', ['Year', 'GDP']), '');
});
