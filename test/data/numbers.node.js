import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chartOf, said } from '../support/tables.js';

const fileOf = (cells, delimiter, beside = []) =>
  [['name', 'v', 'other'], ...cells.map((cell, i) => [`row ${i}`, cell, beside[i] ?? ''])]
    .map((row) => row.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter))
    .join('\n');

function read(file, settings) {
  const { points, problems } = chartOf(file, { sort: 'rows', y: 'v', ...settings });
  return { values: points.map(({ y }) => y), problems };
}

const REQUEST = /under "v", ".+" could have decimals or thousands.*decimal="(point|comma)".*decimal="(point|comma)"/;

for (const [name, cells, delimiter, values, beside] of [
  ['thousands beside a column of months', ['118.450', '207.313', '612'], ';', [118450, 207313, 612], ['05.2025']],
  ['thousands beside versions', ['118.450', '612'], '\t', [118450, 612], ['1.5', '2.25']],
  ['thousands beside whole hundreds', ['1,234', '612'], '\t', [1234, 612]],
  ['dollars with commas', ['$1,250', '$3,400'], '\t', [1250, 3400]],
  ['three decimals among commas', ['1.234', '2.125'], ',', [1.234, 2.125], ['03.2025', '04.2025']],
  ['quoted thousands among commas', ['1,234', '12,125'], ',', [1234, 12125]],
  ['decimals beside thousands with spaces', ['1,234', '12 000'], ';', [1.234, 12000]],
  ['exponents', ['1.234e3', '1.1E2', '2,500e-1'], '\t', [1234, 110, 0.25]],
  ['accounting', [' $2,400.50 ', ' $(75.00)', ' $-   ', '($9.10)', '$ -'], ',', [2400.5, -75, 0, -9.1, 0]],
  ['accounting in euros', ['2.400,50 €', '(75,00) €', ' - € ', '1.200,- €'], ';', [2400.5, -75, 0, 1200]],
  ['percentages in brackets', ['(2.5)%', '(3.5%)'], ',', [-2.5, -3.5]],
  ['direction marks', ['\u200e-5', '\u200f7'], ',', [-5, 7]],
]) {
  test(`${name} are read with no message`, () => {
    assert.deepEqual(read(fileOf(cells, delimiter, beside)), { values, problems: [] });
  });
}

for (const [name, cells, delimiter, beside] of [
  ['the price of fuel', ['$3.159', '$4.079'], '\t'],
  ['the price of fuel, among semicolons', ['$3.159', '$4.079'], ';'],
  ['the price of fuel in euros', ['1,759 €', '1,829 €'], ';'],
  ['an index that starts at 100', ['100', '101.250', '98.125'], '\t'],
  ['numbers beside a column of months', ['118.450', '207.313'], ';', ['05.2025', '06.2025']],
  ['numbers beside text', ['118.450', '207.313'], ';', ['1,5', 'see note']],
  ['both marks', ['1.234', '1,234'], '\t'],
  ['thousands with points, among commas', ['118.450', '612'], ','],
  ['a file whose columns disagree with its commas', ['1.234', '2.125'], ',', ['1,5', '2,5']],
]) {
  test(`${name} is not drawn until decimal settles it`, () => {
    const file = fileOf(cells, delimiter, beside);
    assert.throws(() => read(file), REQUEST);
    assert.deepEqual(read(file, { decimal: 'point' }).problems, []);
  });
}

for (const [name, file, values, language = 'en'] of [
  ['only another column shows the mark', fileOf(['118.450', '207.313'], ';', ['1,5', '2,25']), [118450, 207313]],
  ['one cell may be a slip', fileOf(['1,200', '845', '5,60'], '\t'), [1.2, 845, 5.6]],
  ['they are money', fileOf(['1.250 €', '3.400 €'], ';'), [1250, 3400]],
  ["the page's language has the other mark", fileOf(['1.234', '2.125'], ','), [1.234, 2.125], 'de'],
]) {
  test(`numbers are drawn with a request to confirm them when ${name}`, () => {
    const result = read(file, { language });
    assert.deepEqual(result.values, values);
    assert.match(result.problems.join(), REQUEST);
  });
}

test('a JSON number is never read again', () => {
  const json = '[{"name":"a","v":3.125,"size":"2,5"},{"name":"b","v":1e21,"size":"4,5"}]';
  for (const decimal of [undefined, 'comma']) {
    assert.deepEqual(read(json, { decimal, language: 'de' }), { values: [3.125, 1e21], problems: [] });
  }
});

test("Eurostat's flags and packed columns are read", () => {
  const file =
    'freq,unit,geo\\TIME_PERIOD\t2022 \t2023 \nA,THS,FI\t4.125 b\t7.1 p\nA,THS,IE\t2.500 \t: c\nA,THS,MT\t: \t3 bn';
  assert.deepEqual(said(file, { x: 'geo', y: '2022', sort: 'rows' }), [
    'FI = 4.125',
    'IE = 2.5',
    'MT = No value',
    'No value for MT.',
  ]);
  assert.deepEqual(said(file, { y: '2023' }).slice(0, 2), ['A,THS,FI = 7.1', 'A,THS,MT = 3']);
});

test('a footnote after a number is left out with a hint, but a magnitude never is', () => {
  const chart = chartOf(fileOf(['4.5 p', '6*', '7 [e]', '8(P)', '9[12]', ':', '2 m', '3 bn', '4k'], ','), {
    sort: 'rows',
  });
  assert.deepEqual(
    chart.points.map(({ y }) => y),
    [4.5, 6, 7, 8, 9, NaN, NaN, NaN, NaN],
  );
  assert.equal(chart.problems.length, 3);
  assert.match(chart.hints.join(), /"4.5 p" is taken as a footnote/);
});

test('a column that mixes units says so', () => {
  assert.match(chartOf(fileOf(['$5', '€7'], ',')).hints.join(), /"v" mixes \$ and €/);
  assert.match(read(fileOf(['12%', '0.15'], ',')).problems.join(), /"v" mixes percentages and fractions/);
  assert.deepEqual(read(fileOf(['$5', '7'], ',')).problems, []);
});
