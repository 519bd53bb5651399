import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isHighlighted, knownNames, namesOfPoint, readHighlight } from '../../dist/lib/charts/highlight.js';
import { chartOf, said } from '../support/tables.js';

const fileOf = (labels) => `when\tv\n${labels.map((label, i) => `${label}\t${i + 1}`).join('\n')}`;
const daysOf = (labels, settings) =>
  chartOf(fileOf(labels), { type: 'line', ...settings }).points.map(({ x }) => new Date(x).toJSON().slice(0, 10));

for (const labels of [
  ['2003-04', '2004-05', '2005-06'],
  ['2009/10', '2010/11', '2011/12', '2012/13', '2013/14'],
  ['1999–00', '2000–01'],
  ['2001-03', '2004-06', '2007-09'],
  ['FY2023/24', 'FY2024/25'],
  ['Oct-Dec 2022', 'Jan-Mar 2023', 'Apr-Jun 2023'],
  ['July to September 2023', 'October to December 2023'],
  ['Year to March 2022', 'Year to March 2023'],
  ['2023-Q4', '2024-Q1'],
  ['Q4 2023', 'Q1 2024'],
  ['Nov-23', 'Dec-23', 'Jan-24'],
  ['1-Mar', '2-Mar'],
  ['1-7 March', '8-14 March'],
]) {
  test(`${labels.join(', ')} stay as written, and in order`, () => {
    const rows = labels.map((label, i) => `${label} = ${i + 1}`);
    for (const type of ['bar', 'line']) assert.deepEqual(said(fileOf(labels), { type }), rows);
  });
}

test('names that hold a month or a year are labels', () => {
  assert.deepEqual(said(fileOf(['Theresa May 2017', 'Mars rover 2020']), { type: 'line' }), [
    'Theresa May 2017 = 1',
    'Mars rover 2020 = 2',
  ]);
  assert.deepEqual(said(fileOf(['01067', '04109']), { type: 'line' }), ['01067 = 1', '04109 = 2']);
});

test('one cell that is no date leaves the column as labels, and the author is told', () => {
  const file = fileOf(['2025-01-05', '2025-02-05', 'Total']);
  const [first, , last, message] = said(file, { type: 'line' });
  assert.deepEqual([first, last], ['2025-01-05 = 1', 'Total = 3']);
  assert.match(message, /line 4 holds "Total".*x-scale="time"/);
  assert.match(chartOf(file, { type: 'line', xScale: 'time' }).problems.join(), /line 4: expected a date/);
  assert.deepEqual(chartOf(file, { type: 'line', xScale: 'category' }).problems, []);
});

test('x-scale="category" takes dates and numbers as labels', () => {
  for (const labels of [
    ['03/04/2025', '05/04/2025'],
    ['1.10', '1.2'],
  ]) {
    assert.deepEqual(said(fileOf(labels), { type: 'line', xScale: 'category' }), [
      `${labels[0]} = 1`,
      `${labels[1]} = 2`,
    ]);
  }
});

for (const [labels, days, settings] of [
  [
    ['202412', '202501'],
    ['2024-12-01', '2025-01-01'],
  ],
  [['2025/03/04 9:30:12 AM GMT+1'], ['2025-03-04']],
  [
    ['2008-09', '2008-10'],
    ['2008-09-01', '2008-10-01'],
  ],
  [
    ['11.2024', '01.2025'],
    ['2024-11-01', '2025-01-01'],
  ],
  [
    ['2024M11', '2025M01'],
    ['2024-11-01', '2025-01-01'],
  ],
  [
    ['20241130', '20250102'],
    ['2024-11-30', '2025-01-02'],
  ],
  [
    ['25/03/26', '26/03/26'],
    ['2026-03-25', '2026-03-26'],
  ],
  [
    ['99-12-30', '99-12-31'],
    ['1999-12-30', '1999-12-31'],
  ],
  [
    ['12.30.2025', '12.31.2025'],
    ['2025-12-30', '2025-12-31'],
  ],
  [
    ['mar. 3 mars 2026', '1er avril 2026'],
    ['2026-03-03', '2026-04-01'],
  ],
  [['4 марта 2026 г.'], ['2026-03-04'], { language: 'ru' }],
  [['23-06-18', '23-06-19'], ['2023-06-18', '2023-06-19'], { dateOrder: 'ymd' }],
  [['Dec-23', "Jan '24"], ['2023-12-01', '2024-01-01'], { xScale: 'time' }],
  [['1999', '2004'], ['1999-01-01', '2004-01-01'], { xScale: 'time' }],
]) {
  test(`${labels.join(' and ')} are ${days.join(' and ')}`, () => {
    assert.deepEqual(daysOf(labels, settings), days);
    assert.deepEqual(chartOf(fileOf(labels), { type: 'line', ...settings }).problems, []);
  });
}

test('a short year that could be first or last asks for date-order', () => {
  assert.throws(() => daysOf(['23-06-18', '23-06-19']), /its day or its year first.*date-order="ymd"/);
  assert.throws(() => daysOf(['23/06/18', '23/06/19'], { language: 'ja' }), /date-order="ymd"/);
  assert.throws(() => daysOf(['03-06-08', '03-06-09']), /its day or its month or its year first/);
  assert.throws(() => daysOf(['25/03/2026', '03/26/2026']), /date-order="dmy" or date-order="mdy"/);
  assert.match(chartOf(fileOf(['31/12/20', '31/12/21'])).problems.join(), /drawn with its day first.*"ymd"/);
});

test('symbols that differ in letter case stay apart, and can be lit apart', () => {
  const chart = chartOf(fileOf(['kWh', 'KWh', 'Mg', 'mg', 'Mb/s', 'MB/s']), { sort: 'rows' });
  assert.deepEqual([chart.points.map(({ y }) => y), chart.notes], [[1, 2, 3, 4, 5, 6], []]);
  const litBy = (text) => {
    const { highlight } = readHighlight(text, knownNames(chart));
    return chart.points.filter((point) => isHighlighted(namesOfPoint(chart, point), highlight)).map(({ y }) => y);
  };
  assert.deepEqual(
    [litBy('mg, kWh'), litBy('MG')],
    [
      [1, 4],
      [3, 4],
    ],
  );
});

test('rows that are joined or added up get a note', () => {
  assert.deepEqual(said(fileOf(['Leeds', 'York', 'LEEDS'])), [
    'Leeds = 4',
    'York = 2',
    'Counting “LEEDS” as “Leeds”.',
    'Several rows are added up for Leeds.',
  ]);
  assert.deepEqual(chartOf(fileOf(['A', 'B', 'A', 'B'])).notes, ['Each bar adds up several rows.']);
});

test('short years that jump back by a century are pointed out', () => {
  assert.match(chartOf(fileOf(['31/12/48', '31/12/49', '31/12/50'])).problems.join(), /from 1950 to 2049/);
});

test('a missing row is not blamed on a bar that other rows fill', () => {
  assert.equal(chartOf('a,v\nX,1\nX,2\nX,\nY,3').notes[0], 'Rows with no value are not counted (1).');
});
