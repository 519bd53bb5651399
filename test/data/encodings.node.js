import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseEncoding } from '../../dist/lib/syntax/decode-text.js';
import { chartOf } from '../support/tables.js';

/** The platform only decodes these, so its decoder is turned round. */
function encode(text, encoding) {
  const bytesOf = new Map();
  const decode = (...bytes) => new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });
  for (let first = 255; first >= 0; first--) {
    if (decode(first)) bytesOf.set(decode(first), [first]);
    else for (let second = 0x40; second < 255; second++) bytesOf.set(decode(first, second), [first, second]);
  }
  return Uint8Array.from([...text].flatMap((letter) => bytesOf.get(letter)));
}

const fileOf = (labels, encoding) => encode(`a;v\n${labels.map((label) => `${label};1`).join('\n')}`, encoding);

for (const [encoding, ...lists] of [
  [
    'windows-1252',
    'Genève, Liège, Nîmes, Besançon, Première année',
    'München, Gießen, Öl in m³, 20 °C',
    'España, Logroño, Cádiz, ¿Qué?, Nº 1ª',
    'São Paulo, Guimarães, Regiões, Conceição',
    'Tromsø, Bodø, Køge, Ærø, Næstved, Åre, Jyväskylä, Bøe',
    'Forlì, Cantù, Città, Però',
    'Ísafjörður, Húnaþing, Mývatn, Þórshöfn',
    'Spend (£bn), £m, “Quoted” – dash, 5 €, Côte d’Ivoire, Lluïsa, Història, col·legi',
  ],
  [
    'windows-1250',
    'Plzeň, Brno',
    'České Budějovice, Přerov, Ústí',
    'Łódź, Kraków',
    'Gdańsk, Poznań',
    'Wrocław',
    'Győr, Pécs',
    'Trenčín, Košice',
    'Čakovec, Varaždin',
  ],
  ['macintosh', 'Zürich, Genève, Málaga'],
  ['windows-1254', 'İzmir, Eskişehir, Muğla'],
  ['windows-1251', 'Москва, Казань, Уфа', 'Київ, Львів', 'София', 'да, нет'],
  ['windows-1253', 'Αθήνα, Πάτρα, Βόλος'],
  ['shift_jis', '東京, 大阪, 札幌', 'りんご, バナナ', '北海道, 青森県'],
  ['euc-kr', '서울특별시, 부산, 대구'],
  ['gbk', '北京市, 上海, 重庆, 浙江省'],
]) {
  for (const list of lists) {
    test(`${list} is read from ${encoding}`, () => {
      const labels = list.split(', ');
      const chart = chartOf(fileOf(labels, encoding));
      assert.deepEqual(chart.x.categories, labels);
      if (encoding === 'windows-1252') assert.deepEqual(chart.hints, []);
      else assert.match(chart.hints.join(), new RegExp(`encoding="${encoding}"`));
    });
  }
}

test("the page's language, or the author, settles what the bytes leave open", () => {
  const file = fileOf(['Częstochowa'], 'windows-1250');
  assert.deepEqual(chartOf(file, { language: 'pl' }).x.categories, ['Częstochowa']);
  const chart = chartOf(file, { encoding: parseEncoding('CP 1250') });
  assert.deepEqual([chart.x.categories, chart.hints], [['Częstochowa'], []]);
});

test('a file that has since been saved as UTF-8 is read as that', () => {
  const file = new TextEncoder().encode('a;v\nPlzeň;1');
  assert.deepEqual(chartOf(file, { encoding: 'windows-1250' }).x.categories, ['Plzeň']);
});

test('an encoding is named as people name it', () => {
  assert.deepEqual(['Shift JIS', '1251', 'Latin2'].map(parseEncoding), ['shift_jis', 'windows-1251', 'iso-8859-2']);
  assert.throws(() => parseEncoding('klingon'), /expected an encoding/);
});
