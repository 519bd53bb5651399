import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCountedText } from '../../dist/lib/syntax/counted-text.js';
import { check } from '../support/properties.js';

for (const [text, locale, value, half] of [
  ['$1,250.00', 'en', 1250, '$625.00'],
  ['2.400,5 km', 'en', 2400.5, '1.200,3 km'],
  ['2.400', 'de', 2400, '1.200'],
  ['2.400', 'en', 2.4, '1.200'],
  ['4 000 000 people', 'en', 4e6, '2 000 000 people'],
  ['₹24,00,000', 'en', 24e5, '₹12,00,000'],
  ['−18 °C', 'en', -18, '−9 °C'],
  ['CO2 is up 50%', 'en', 50, 'CO2 is up 25%'],
  ['٢٤٠', 'ar', 240, '١٢٠'],
]) {
  test(`half-way to "${text}" in ${locale} reads "${half}"`, () => {
    const count = readCountedText(text, locale);
    assert.equal(count.value, value);
    assert.equal(count.write(value / 2), half);
  });
}

test('any number that a locale writes is read, and written back the same', () => {
  const locales = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'ar-EG');
  check(fc.nat(1e9), locales, (cents, locale) => {
    const text = `about ${(cents / 100).toLocaleString(locale)} each`;
    const count = readCountedText(text, locale);
    assert.equal(count.value, cents / 100);
    assert.equal(count.write(count.value), text);
  });
});
