import { dsvFormat } from 'd3-dsv';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { knownNames, readHighlight } from '../../dist/lib/charts/highlight.js';
import { CHART_TYPES } from '../../dist/lib/charts/settings.js';
import { check, damaged, resultOrRefusal, textOf } from '../support/properties.js';
import { chartOf, shown } from '../support/tables.js';

function readFocus(text, known) {
  const { highlight, unknown } = readHighlight(text, known);
  return [highlight, unknown];
}

const CLEAN = 'town,mm\nOslo,-763.5\nBergen,2250\n';
const TOWNS = ['Bergen = 2,250', 'Oslo = −763.5'];

for (const [name, text] of Object.entries({
  clean: CLEAN,
  'a byte-order mark and CRLF': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
  'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
  tabs: CLEAN.replaceAll(',', '\t'),
  'semicolons and decimal commas': 'town;mm\nOslo;-763,5\nBergen;2.250',
  'a sep line': 'sep=|\ntown|mm\nOslo|-763,5\nBergen|2 250',
  'currency and brackets': 'town,mm\nOslo,($763.50)\nBergen,"$2,250.00"',
  'percent and codes': 'town;mm\nOslo;−763,5 %\nBergen;2’250 CHF',
  'a title, empty rows and spare columns': 'Rain, by town,,\n,,\ntown,mm,\n\nOslo,-763.5,\n,,\nBergen,2250,\n\n',
  'other case and spaces': ' TOWN , Mm \n Oslo , -763.5\n "Bergen" , "2,250" ',
  'repeated categories': 'town,mm\nOslo,-763.5\nBergen,2000\nbergen,2.5e2',
  'wide digits and a minus last': 'town,mm\nOslo,763.5-\nBergen,２２５０',
  'JSON records': '[{"town":"Oslo","mm":-763.5},{"Town":"Bergen","mm":"2,250"}]',
  'JSON lists in an object': '{"rows":[["town","mm"],["Oslo",-763.5],["Bergen",2250]]}',
})) {
  test(`${name} gives the same bars`, () => assert.deepEqual(shown(text, { x: 'town', y: 'mm' }), TOWNS));
}

test('with no columns named, the first and the first of numbers are drawn, under any title', () => {
  assert.deepEqual(shown('Rain\n\ntown,coast,mm\nOslo,east,-763.5\nBergen,west,2250'), TOWNS);
});

for (const dates of [
  ['2026-03-04', '2026-03-25'],
  ['2026/3/4', '2026/3/25'],
  ['04/03/2026', '25/03/2026'],
  ['3/4/26', '3/25/26'],
  ['4.3.2026', '25.3.2026'],
  ['4 March 2026', '25-Mar-26'],
  ['Wednesday, March 4th, 2026', 'Mar. 25, 2026 12:00 AM'],
  ['4. März 2026', '25 de marzo de 2026'],
  ['2026年3月4日', '2026-03-25T01:00:00+01:00'],
]) {
  test(`${dates.join(' and ')} are the same two days`, () => {
    const { points } = chartOf(`day\tmm\n${dates[0]}\t1\n${dates[1]}\t2`, { type: 'line' });
    assert.deepEqual(
      points.map(({ x }) => x),
      [Date.UTC(2026, 2, 4), Date.UTC(2026, 2, 25)],
    );
  });
}

test('what is truly ambiguous names the attribute that settles it', () => {
  const days = 'day,mm\n03/04/2026,1\n05/04/2026,2';
  assert.throws(() => shown(days), /"03\/04\/2026" could have its day or its month first.*date-order="dmy"/);
  assert.deepEqual(shown(days, { dateOrder: 'mdy' }), ['Mar 4, 2026 = 1', 'May 4, 2026 = 2']);
  assert.throws(() => shown('a;b\nx;1.234'), /"1.234" could have decimals or thousands.*decimal="comma"/);
  assert.deepEqual(shown('a;b\nx;1.234', { decimal: 'comma' }), ['x = 1,234']);
  assert.deepEqual(shown('a;b\nx;1.234', { decimal: 'point' }), ['x = 1.234']);
});

test('no row is dropped in silence', () => {
  const chart = chartOf(
    'day,mm\n2026-01-01,1\n"2026-01-02\n",lots\n2026-02-30,3\n2026-01-04,4,5\n2026-01-05,NA\nSource: a gauge',
    { type: 'line', y: 'mm' },
  );
  assert.deepEqual(
    chart.problems.map((problem) => problem.split('.')[0]),
    [
      'line 6 is left out: it has 3 cells under 2 headings',
      'line 5: expected a date under "day", not "2026-02-30"',
      'line 3: expected a number under "mm", not "lots"',
    ],
  );
  assert.deepEqual(chart.notes, ['No value for Jan 2, 2026; line 5; Jan 5, 2026.', 'Source: a gauge']);
});

for (const [text, message, settings] of [
  [CLEAN, /no column "twon" \(did you mean "town"\?\)\. The columns are "town", "mm"/, { x: 'twon' }],
  [CLEAN, /"town" holds no numbers: it starts with "Oslo"/, { x: 'mm', y: 'town' }],
  ['a,b\n"x,1\ny,2\n"z",3', /line 2: a quote is not closed/],
  ['a,b\nx,1\n"y,2\nz,3', /line 3: a quote is not closed/],
  [' \n', /the data is empty/],
  ['a,b', /a header and no rows/],
  ['[{"a":1},\n{"a":2 "b":3}]', /line 2: the JSON is broken: comma expected/],
  ['PK\x03\x04\0', /Save a spreadsheet as CSV/],
  ['<!DOCTYPE html>', /a web page/],
  ['é'.repeat(11 * 2 ** 20), /limit of 20 MB/],
]) {
  test(`refuses with ${message}`, () => assert.throws(() => chartOf(text, settings), message));
}

test('a list of columns is a series each', () => {
  assert.deepEqual(shown('year,in,out\n2020,1,2', { type: 'line', y: 'in, OUT' }), ['2020 = in = 1', '2020 = out = 2']);
});

test('a highlight can name a category that holds a comma', () => {
  const known = knownNames(chartOf('a,b\n"Korea, South",1\nPeru,2'));
  assert.deepEqual(readFocus('korea, south , PERU,Chad', known), [new Set(['korea,south', 'peru']), ['Chad']]);
});

test('any table, with any delimiter and number style, gives back its values', () => {
  const row = fc.tuple(textOf([...'xyé,;"\n'], 5), fc.integer({ min: -1e8, max: 1e8 }));
  check(
    fc.array(row, { minLength: 1 }),
    fc.constantFrom(...',;\t'),
    fc.constantFrom('en', 'de', 'fr', 'sv'),
    (rows, delimiter, locale) => {
      const cells = rows.map(([name, cents], i) => [
        `n${name}${i}`,
        (cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 }),
      ]);
      const { points, problems } = chartOf(dsvFormat(delimiter).formatRows([['name', 'value'], ...cells]), {
        sort: 'rows',
      });
      assert.deepEqual([points.map(({ y }) => y), problems], [rows.map(([, cents]) => cents / 100), []]);
    },
  );
});

test('any input ends in a chart or a clear refusal', () => {
  const tokens = [...',;\t\n\n""[]{}:-./1930 ', 'a', 'mm', 'null', 'Mar', '2026', 'sep=', '$', 'e9'];
  const samples = ['day,mm,a\n1/2/2026,1.5,x\n3/13/2026,2,y', '[{"a":"x","mm":1},{"a":null}]'];
  check(
    fc.oneof(textOf(tokens), ...samples.map((text) => damaged(text, tokens))),
    fc.constantFrom(...CHART_TYPES),
    (text, type) => {
      const lines = resultOrRefusal(() => shown(text, { type }));
      assert.doesNotMatch(`${lines ?? ''}`, /NaN|undefined/);
    },
  );
});
