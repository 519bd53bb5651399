import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chartOf, said } from '../support/tables.js';

const RIVERS = ['Tay = 188', 'Spey = 172', 'Dee = 140'];
const ROWS = 'Tay,188\nSpey,172\nDee,140';

for (const [name, file, settings] of [
  ['no header', ROWS],
  ['no header, under a title', `Rivers\n\n${ROWS}`],
  ['no header, as lists', '[["Tay",188],["Spey",172],["Dee",140]]'],
  ['no header, with its columns named by number', ROWS, { x: 'column 1', y: 'Column 2' }],
  ['a title that holds the separator', `Rivers, by length\n\nriver,km\n${ROWS}`],
  ['a comment that holds the separator', `# Rivers, by length\nriver,km\n${ROWS}`],
  [
    'titles with commas over decimal commas',
    'Rivers, long\nIn km, rounded\nriver;km\nTay;188,0\nSpey;172,0\nDee;140,0',
  ],
  ['a year as its heading', `Country,2024\n${ROWS}`],
  ['a header that the author points to', `a,b\nc,d\nriver,km\n${ROWS}`, { header: 3 }],
  ['a column of years before its values', 'river,Year,km\nTay,2024,188\nSpey,2024,172\nDee,2024,140'],
  ['an empty line after every row', `river,km\n${ROWS}`.replaceAll('\n', '\r\r\n')],
  [
    'JSON with comments and last commas',
    '// Rivers\n/* in km */ [\n// the longest\n{"river":"Tay","km":188}, {"river":"Spey","km":172 /* about */},\n{"river":"Dee","km":140,},]',
  ],
  ['JSON in a code fence', '```json\n[["river","km"],["Tay",188],["Spey",172],["Dee",140]]\n```\n'],
  ['JSON on each line', '{"river":"Tay","km":188}\n{"river":"Spey","km":172}\n{"river":"Dee","km":140}\n'],
]) {
  test(`a file with ${name} gives the same bars, and no message`, () => assert.deepEqual(said(file, settings), RIVERS));
}

test('a first row that could be a heading or data asks for header', () => {
  const file = 'Tiree,1998\nOban,1680\nWick,814';
  assert.match(chartOf(file).problems.join(), /"Tiree, 1998" is taken as the header.*header="none"/);
  assert.deepEqual(said(file, { header: 'none' }), ['Tiree = 1,998', 'Oban = 1,680', 'Wick = 814']);
  assert.deepEqual(said(file, { header: 1 }), ['Oban = 1,680', 'Wick = 814']);
});

test('dates with no header keep their first row', () => {
  assert.equal(chartOf('2025-01-01,4\n2025-01-02,5', { type: 'line' }).points.length, 2);
});

test('a year with no values is left out with a note, unless it is the only one', () => {
  const file =
    '\uFEFF"Source","An office",\r\n\r\n"Updated","2025-02-03",\r\n\r\n"Place","Code","2023","2024","2025",\r\n' +
    '"Fiji","FJI","5","6","",\r\n"Congo, Rep.","COG","7","8","",\r\n';
  assert.deepEqual(said(file, { y: '2024, 2025' }), ['Congo, Rep. = 8', 'Fiji = 6', 'No values for 2025.']);
  assert.throws(() => chartOf(file, { y: '2025' }), /"2025" holds no numbers/);
});

test('lines under the data are footnotes, and a lone label among the data is not', () => {
  assert.deepEqual(said(`river,km\n${ROWS}\n\nMeasured from the source\n© An office, 2025`), [
    ...RIVERS,
    'Measured from the source',
    '© An office, 2025',
  ]);
  assert.deepEqual(chartOf(`river,km\nTay,188\n\nRiver Don\nDee,140`).notes, ['No value for River Don.']);
});

test('columns whose names differ only in letter case are both kept', () => {
  assert.deepEqual(said('[{"a":"x","mW":1,"MW":2}]', { y: 'MW' }), ['x = 2']);
  assert.match(chartOf('a,v,v\nx,1,2', { y: 'v' }).problems.join(), /several columns are named "v"/);
});

test('quotation marks inside a cell are text', () => {
  assert.deepEqual(said('name,v\n"Big" Ben,3\n5" nail,2\n"a ""b""",1'), ['"Big" Ben = 3', '5" nail = 2', 'a "b" = 1']);
});
