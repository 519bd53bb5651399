// Known values are written as each locale and spreadsheet writes them, beside unrelated columns. They must come back, or
// the author must be asked, and then the answer must bring them back.
import { dsvFormat } from 'd3-dsv';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { RowScanner } from '../../dist/lib/data/files/row-scanner.js';
import { check, textOf } from '../support/properties.js';
import { chartOf } from '../support/tables.js';

const LOCALES = [
  'en-US',
  'en-GB',
  'en-IN',
  'de-DE',
  'de-CH',
  'fr-FR',
  'es-ES',
  'pt-BR',
  'nl-NL',
  'sv-SE',
  'pl-PL',
  'ja-JP',
];
const UNRELATED = [
  (i) => `0${(i % 9) + 1}.2025`,
  (i) => `${i},5`,
  (i) => `${i}.5`,
  (i) => `1.${i}.3`,
  (i) => `${i + 1}.250`,
  (i) => `1${i}/01/2025`,
  (i) => `note, with; marks ${i}`,
  () => '',
];
const DAY = 86_400_000;

const layout = fc.record({
  locale: fc.constantFrom(...LOCALES),
  delimiter: fc.constantFrom(...',;\t'),
  beside: fc.subarray(UNRELATED, { maxLength: 3 }),
  title: fc.constantFrom('', 'A title\n\n', 'A title, with a comma\n\n'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  isPageInEnglish: fc.boolean(),
});

function fileOf(rows, { delimiter, beside, title, lineEnd }) {
  const header = ['x', 'y', ...beside.map((_, i) => `other ${i}`)];
  const body = rows.map((row, i) => [...row, ...beside.map((write) => write(i))]);
  return (title + dsvFormat(delimiter).formatRows([header, ...body])).replaceAll('\n', lineEnd);
}

/** Returns whether the author was asked. */
function expectValuesOrRequest(file, settings, { axis, values, request, answer }) {
  const valuesOf = ({ points }) => points.map((point) => point[axis] + 0);
  let messages;
  try {
    const chart = chartOf(file, settings);
    messages = chart.problems;
    if (messages.length === 0) assert.deepEqual(valuesOf(chart), values, file);
  } catch (error) {
    if (error.name !== 'Error') throw error;
    messages = [error.message];
  }
  if (messages.length > 0) assert.match(messages.join(), request, file);
  const settled = chartOf(file, { ...settings, ...answer });
  assert.deepEqual([valuesOf(settled), settled.problems], [values, []], file);
  return messages.length > 0;
}

function checkMostlyUnasked(...parts) {
  const run = parts.pop();
  const asked = [];
  check(...parts, (...values) => void asked.push(run(...values)));
  // Asking every time would pass the property too.
  assert.ok(
    asked.filter(Boolean).length < asked.length / 4,
    `${asked.filter(Boolean).length} of ${asked.length} asked`,
  );
}

test('numbers in any style come back, or decimal is asked for', () => {
  const style = fc.record({
    digits: fc.constantFrom(0, 0, 1, 2, 3, 3),
    isPadded: fc.boolean(),
    useGrouping: fc.boolean(),
    sign: fc.constantFrom(
      {},
      {},
      { style: 'unit', unit: 'percent' },
      ...['USD', 'EUR', 'GBP'].flatMap((currency) => [
        { style: 'currency', currency },
        { style: 'currency', currency, currencySign: 'accounting' },
      ]),
    ),
  });
  const units = fc
    .constantFrom(999, 99_999, 999_999, 1e9)
    .chain((max) => fc.array(fc.noBias(fc.integer({ min: (-max / 10) | 0, max })), { minLength: 2, maxLength: 8 }));
  checkMostlyUnasked(layout, style, units, (how, { digits, isPadded, useGrouping, sign }, wholes) => {
    const options = {
      ...sign,
      useGrouping,
      maximumFractionDigits: digits,
      minimumFractionDigits: isPadded ? digits : 0,
    };
    const format = new Intl.NumberFormat(how.locale, options);
    const values = wholes.map((whole) => whole / 10 ** digits);
    const file = fileOf(
      values.map((value, i) => [`row ${i}`, format.format(value)]),
      how,
    );
    // Commas between cells stand for decimal points, unless the page's language speaks against that.
    const language = how.isPageInEnglish && how.delimiter !== ',' ? 'en' : how.locale;
    const decimal = (0.5).toLocaleString(how.locale).includes(',') ? 'comma' : 'point';
    const expectation = { axis: 'y', values, request: /decimal="/, answer: { decimal } };
    return expectValuesOrRequest(file, { x: 'x', y: 'y', sort: 'rows', language }, expectation);
  });
});

test('dates in any style come back, or date-order is asked for', () => {
  const style = fc.constantFrom(
    { dateStyle: 'short' },
    { dateStyle: 'medium' },
    { dateStyle: 'long' },
    { year: 'numeric', month: '2-digit', day: '2-digit' },
    { year: '2-digit', month: '2-digit', day: '2-digit' },
    { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
  );
  const days = fc.record({
    first: fc.noBias(fc.integer({ min: 0, max: 20_000 })),
    stride: fc.constantFrom(1, 7, 30, 365),
    length: fc.integer({ min: 2, max: 14 }),
  });
  checkMostlyUnasked(layout, style, days, (how, options, { first, stride, length }) => {
    const format = new Intl.DateTimeFormat(how.locale, { ...options, timeZone: 'UTC' });
    const values = Array.from({ length }, (_, i) => (first + i * stride) * DAY);
    const parts = format.formatToParts(0).filter(({ type }) => /^(day|month|year)$/.test(type));
    const dateOrder = parts.map(({ type }) => type[0]).join('');
    const file = fileOf(
      values.map((value, i) => [format.format(value), `${i}`]),
      how,
    );
    const expectation = { axis: 'x', values, request: /date-order="/, answer: { dateOrder } };
    return expectValuesOrRequest(file, { type: 'line', x: 'x', y: 'y', language: how.locale }, expectation);
  });
});

test('any run of fiscal years stays as written, in order', () => {
  const years = fc.record({ first: fc.integer({ min: 1990, max: 2020 }), length: fc.integer({ min: 1, max: 12 }) });
  check(
    layout,
    years,
    fc.constantFrom(...'-/–'),
    fc.constantFrom('bar', 'line'),
    (how, { first, length }, dash, type) => {
      const labels = Array.from({ length }, (_, i) => `${first + i}${dash}${`${first + i + 1}`.slice(2)}`);
      const { points, x, problems } = chartOf(
        fileOf(
          labels.map((label, i) => [label, `${i}`]),
          how,
        ),
        { type, y: 'y' },
      );
      assert.deepEqual([points.map((point) => x.format(point.x)), problems], [labels, []]);
    },
  );
});

test('no row is lost, with a header or without', () => {
  const amounts = fc.array(fc.noBias(fc.integer({ min: 0, max: 5000 })), { minLength: 2, maxLength: 60 });
  check(amounts, fc.constantFrom(...',;\t'), fc.boolean(), (values, delimiter, hasHeader) => {
    const rows = values.map((value, i) => [`Isle ${i}`, value]);
    const file = dsvFormat(delimiter).formatRows(hasHeader ? [['isle', 'people'], ...rows] : rows);
    const chart = chartOf(file, { sort: 'rows' });
    const isAsked = /header="none"/.test([...chart.problems, ...chart.hints].join());
    const { points } = isAsked ? chartOf(file, { sort: 'rows', header: 'none' }) : chart;
    assert.deepEqual(
      points.map(({ y }) => y),
      values,
    );
  });
});

test('the scanner gives back the cells that another library wrote', () => {
  const row = fc.array(textOf([...'ab ,;\t"\n'], 6), { minLength: 2, maxLength: 4 });
  check(fc.array(row), fc.constantFrom(...',;\t|'), (rows, delimiter) => {
    const scanned = [...new RowScanner(dsvFormat(delimiter).formatRows(rows), delimiter)];
    assert.deepEqual(
      scanned.map(({ cells }) => cells),
      rows,
    );
  });
});
