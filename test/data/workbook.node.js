import { writeXlsx } from 'hucre';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { isWorkbook } from '../../dist/lib/data/files/sheets.js';
import { openWorkbook } from '../../dist/lib/data/files/xlsx.js';
import { inProject } from '../../scripts/project.js';
import { chartOf, rowsOf, said } from '../support/tables.js';

const BYTES = readFileSync(inProject('test/fixtures/ferries.xlsx'));
const ferries = await openWorkbook(BYTES);
const rows = (settings) => rowsOf(chartOf(ferries, { sort: 'rows', ...settings }));

test('the first sheet that shows is read, from under its title', () => {
  assert.deepEqual(said(ferries), ['Tiree = 118,450', 'Coll = 9,021', 'Barra = 612', 'Source: made up']);
});

test("a cell's format says whether it is a percentage, and its number is never read again", () => {
  assert.deepEqual(rows({ y: 'On time' }), ['Tiree = 7', 'Coll = 91.5', 'Barra = 100']);
  assert.deepEqual(rows({ y: 'Fuel', decimal: 'comma' }), ['Tiree = 1.234', 'Coll = 2.125', 'Barra = 3.5']);
  assert.deepEqual(rows({ x: 'Code', y: 'Fuel' }), ['0007 = 1.234', '0042 = 2.125', '0310 = 3.5']);
});

test("a cell's format says whether it is a date, so no order is asked for", () => {
  const settings = { sheet: '2025', y: 'Trips', type: 'line' };
  assert.deepEqual(said(ferries, settings), ['Mar 4, 2025 = 10', 'Apr 4, 2025 = 11', 'May 4, 2025 = 12']);
  assert.deepEqual(rows({ ...settings, x: 'Month' }), ['Jan 2025 = 10', 'Feb 2025 = 11', 'Mar 2025 = 12']);
  assert.deepEqual(rows({ ...settings, x: 'Sailing' }), ['09:30 = 10', '12:30 = 11', '15:30 = 12']);
});

test('dates are the same in a workbook that counts from 1904', async () => {
  const columns = [
    { header: 'day', key: 'day', numFmt: 'yyyy-mm-dd' },
    { header: 'v', key: 'v' },
  ];
  const data = [{ day: new Date('2025-03-04'), v: 1 }];
  const workbook = await openWorkbook(await writeXlsx({ dateSystem: '1904', sheets: [{ name: 'A', columns, data }] }));
  assert.deepEqual(said(workbook), ['Mar 4, 2025 = 1']);
});

test('a formula gives its result, and an error is named with its row', () => {
  const chart = chartOf(ferries, { sheet: '2025', y: 'Double' });
  assert.deepEqual(rowsOf(chart).slice(0, 2), ['Mar 4, 2025 = 20', 'Apr 4, 2025 = 22']);
  assert.deepEqual(chart.problems, ['row 4: expected a number under "Double", not "#DIV/0!"']);
});

test('a merged label belongs to each of its rows, and hidden rows are mentioned', () => {
  const chart = chartOf(ferries, { sheet: 'merged', series: 'Season', sort: 'rows' });
  assert.deepEqual(rowsOf(chart), ['Mull = Summer = 5', 'Mull = Winter = 2', 'Skye = Summer = 9']);
  assert.match(chart.hints.join(), /"Merged" has hidden rows/);
});

test('a sheet is chosen by its name or its number, and a wrong choice lists the others', () => {
  assert.deepEqual(rows({ sheet: '2' }), rows({ sheet: '2025' }));
  assert.deepEqual(rows({ sheet: 'Workings' }), ['x = 1']);
  assert.throws(() => rows({ sheet: 'Feries' }), /no sheet "Feries" \(did you mean "Ferries"\?\).*"2025", "Merged"/);
  assert.throws(() => rows({ y: 'Trips' }), /no column "Trips".*This is the sheet "Ferries".*"2025"/);
});

test('what cannot be opened says why', async () => {
  await assert.rejects(openWorkbook(BYTES.subarray(0, 2000)), /not an .xlsx workbook, or it is damaged/);
  assert.throws(
    () => isWorkbook(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0)),
    /older .xls workbook, or one with a password/,
  );
});

test('a column in which only some cells are percentages says so', async () => {
  const cells = new Map([['1,1', { value: 0.07, style: { numFmt: '0%' } }]]);
  const sheet = {
    name: 'A',
    rows: [
      ['a', 'v'],
      ['b', 0.07],
      ['c', 0.2],
    ],
    cells,
  };
  const { problems } = chartOf(await openWorkbook(await writeXlsx({ sheets: [sheet] })));
  assert.match(problems.join(), /"v" mixes percentages and fractions/);
});
