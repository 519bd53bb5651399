import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chartOf, rowsOf, said } from '../support/tables.js';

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
  ['a code fence round it', '```csv\nriver,km\nTay,188\nSpey,172\nDee,140\n```'],
  ['its values first', 'km,river\n188,Tay\n172,Spey\n140,Dee'],
  ['row numbers', ',river,km\n0,Tay,188\n1,Spey,172\n2,Dee,140'],
  ['row numbers, and x named', ',river,km\n0,Tay,188\n1,Spey,172\n2,Dee,140', { x: 'river' }],
  ['NaN in its JSON', '[{"river":"Tay","km":188,"z":NaN},{"river":"Spey","km":172},{"river":"Dee","km":140}]'],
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

for (const [name, file, hint] of [
  ['a row of units', `river,length\n,km\n${ROWS}`, /"km" is taken as a part of the header/],
  [
    'two rows of headings',
    `Scotland,Lengths\nname,km\n${ROWS}`,
    /"Scotland, Lengths" is taken as a part of the header/,
  ],
  ['years under a wider heading', 'river,km,km\n,2024,2023\nTay,188,187\nSpey,172,171\nDee,140,139', /"river, km, km"/],
  [
    'a small table above it',
    `lat,lon,height\n56.4,-3.4,38\n\nriver,km\n${ROWS}`,
    /"56.4, -3.4, 38" is taken as a part of the title/,
  ],
]) {
  test(`a file with ${name} gives the same bars, and the console says what was passed over`, () => {
    const chart = chartOf(file);
    assert.deepEqual([rowsOf(chart), chart.problems, chart.notes], [RIVERS, [], []]);
    assert.match(chart.hints.join(), hint);
  });
}

test('a second header row of years is never drawn', () => {
  assert.deepEqual(rowsOf(chartOf('river,km,km\n,2023,2024\nTay,187,188')), ['Tay = 187']);
  assert.deepEqual(rowsOf(chartOf(',km,\nRiver,2023,2024\nTay,187,188\nDee,139,140')), ['Tay = 187', 'Dee = 139']);
});

test("an office's lines about a series are not a part of it", () => {
  const file =
    'Title,Prices\nId,00412\nUnit,%\nReleased,17-01-2024\nNotes,\n2022,9\n2023,7\n2023 Q1,10\n2023 Q2,8\n______\nEnd';
  const chart = chartOf(file, { sort: 'rows' });
  assert.deepEqual(rowsOf(chart), ['2022 = 9', '2023 = 7', '2023 Q1 = 10', '2023 Q2 = 8']);
  assert.deepEqual([chart.problems, chart.notes], [[], ['End']]);
});

test('a first row is data even if its value is missing or unreadable', () => {
  for (const value of ['n/a', 'NaN', '#DIV/0!']) assert.equal(chartOf(`Don,${value}\n${ROWS}`).points.length, 4);
  assert.match(chartOf(`river,km\nDon,long\n${ROWS}`).problems.join(), /line 2: expected a number/);
  assert.match(chartOf(`Don,\n${ROWS}`).hints.join(), /"Don" is taken as a title/);
  assert.equal(chartOf('Burns,1859,1896\nScott,1871,1932', { type: 'scatter' }).points.length, 2);
});

test('a second table, a total and a line that needs series are pointed out', () => {
  assert.match(chartOf('Region,2023\nN,1\nRegion,2023\nS,2').problems.join(), /line 3 repeats the header/);
  assert.match(chartOf(`river,km\n${ROWS}\nTotal,500`).hints.join(), /"Total" is drawn like any other/);
  assert.match(chartOf('year,v\n2001,1\n2002,2\n2001,3\n2002,4', { type: 'line' }).hints.join(), /Add series=/);
});

test('values that cannot be read are quoted, and are not taken for labels', () => {
  assert.throws(() => chartOf('year,views\n2023,850k\n2024,900k'), /"850k" is not a number/);
});

test('a series that starts late does not make another double back', () => {
  const { x } = chartOf('q,v,s\nQ2,1,A\nQ3,1,A\nQ1,1,B\nQ2,1,B\nQ4,1,B', { type: 'line', series: 's' });
  assert.deepEqual(x.categories, ['Q1', 'Q2', 'Q3', 'Q4']);
});

test('a first value that looks like a year is data, whatever its label holds', () => {
  for (const label of ['Mexico City', 'Region 1', 'Group A']) {
    assert.deepEqual(said(`place,mm\n${label},1900\nOslo,763`), [`${label} = 1,900`, 'Oslo = 763']);
  }
});
