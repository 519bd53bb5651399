import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseActions } from '../../dist/lib/syntax/actions.js';
import { expandEffects, parseDeclarations, parseKeyframes } from '../../dist/lib/syntax/declarations.js';
import { decodeText } from '../../dist/lib/syntax/decode-text.js';
import { parseEasing } from '../../dist/lib/syntax/easing.js';
import { numberedUrls, parseFrameSnap, parseManifest, parseUrlList } from '../../dist/lib/syntax/frame-urls.js';
import { parseParallaxData } from '../../dist/lib/syntax/parallax-data.js';
import { parseEnd, parseStart } from '../../dist/lib/syntax/position.js';
import { clean } from '../../dist/lib/syntax/text.js';
import * as timing from '../../dist/lib/syntax/timing.js';
import * as values from '../../dist/lib/syntax/values.js';
import { parseZoom } from '../../dist/lib/syntax/zoom.js';
import { check } from '../support/properties.js';

/** A parsed value as nested lists of its fields, which is how the assertions below spell one. */
function fieldsOf(value) {
  if (value?.kind === 'meeting') return [fieldsOf(value.point), fieldsOf(value.line), false];
  return value && typeof value === 'object' ? Object.values(value).map(fieldsOf) : value;
}

const read = (parser, text) => fieldsOf(parser(clean(text), assert.fail, 0));

const TOKENS = [
  ...' ;:|,.%-+=#{}[]"()–\u00a00159',
  'px',
  's',
  'vh',
  'top',
  'to',
  'after',
  'show',
  'add-class',
  'spring',
  'every',
  'opacity',
  'fade',
  'null',
  '1e999',
  'constructor',
  '__proto__',
];
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...TOKENS) }), fc.json());

const { parseKeyword, parseQuantity, oneOf, readQuantity, ...simple } = values;
const quantity = (text) => fieldsOf(readQuantity(text));
const PARSERS = {
  ...simple,
  ...timing,
  parseActions,
  parseZoom,
  expandEffects,
  parseKeyframes,
  parseEasing,
  parseFrameSnap,
  parseManifest,
  parseUrlList,
  parseParallaxData,
  parseEnd,
  parseStart,
  parseDeclarations: (text, report) => parseDeclarations(text, report, 0),
  parseKeyword: (text) => parseKeyword(text, ['top']),
  parseQuantity: (text) => parseQuantity(text, /px/, 0, 'pixels'),
  oneOf: oneOf('x', 'y'),
  numberedUrls: (text) => numberedUrls(text, () => 3),
};

for (const [name, parser] of Object.entries(PARSERS)) {
  test(`${name} gives a value without NaN, or says what it expects`, () => {
    const expectClear = (message) =>
      assert.match(message, /^(expected |this is not JSON|\d+ frames is over the limit)/);
    check(anyText, (text) => {
      let value;
      try {
        value = fieldsOf(parser(clean(text), expectClear));
      } catch (error) {
        return expectClear(error.message);
      }
      assert.ok(![value].flat(9).some(Number.isNaN));
    });
  });
}

test('a length reads the same however it is typed', () => {
  const style = fc.record({
    minus: fc.constantFrom('-', '–', '−'),
    point: fc.constantFrom('.', ','),
    space: fc.constantFrom('', ' ', '\u00a0', '  '),
    quotes: fc.constantFrom(['', ''], ['“', '”'], ['‘', '’'], ['”', '″']),
    ending: fc.constantFrom('', ';', ' ; '),
    upper: fc.boolean(),
  });
  check(
    fc.integer({ min: -99999, max: 99999 }),
    fc.constantFrom('px', '%', 'vh', 'rem'),
    style,
    (hundredths, unit, { minus, point, space, quotes, ending, upper }) => {
      const typed =
        `${hundredths / 100}`.replace('-', minus).replace('.', point) + space + (upper ? unit.toUpperCase() : unit);
      const wrap = (text) => space + quotes[0] + text + quotes[1] + ending;
      assert.deepEqual(quantity(clean(wrap(typed))), [hundredths / 100, unit]);
      assert.deepEqual(read(parseStart, wrap(`${upper ? 'TOP' : 'top'} ${space}${typed}`)), [
        [[0, '%']],
        [[hundredths / 100, unit]],
        false,
      ]);
      assert.deepEqual(read(parseDeclarations, wrap(`Y${space}:${space}${typed}`)), [
        ['y', hundredths / 100 + unit, 0, undefined],
      ]);
    },
  );
});

test('a first frame counts up, whatever surrounds its number', () => {
  const before = fc.constantFrom(
    '',
    'shot_',
    '/2026/12/IMG_',
    'v2/My%20clip%20',
    'cam2-take-',
    'https://cdn3.example/a (',
  );
  const after = fc.constantFrom(
    '.jpg',
    '.JPG',
    ').png',
    '-1024x576.webp',
    '@2x.png',
    '-scaled.jpg',
    '.jpg?ver=6.1',
    '-1080p.avif',
    '.jp2',
    '-e1700000000123.jpg',
    '.png.webp',
  );
  check(before, fc.nat(1200), fc.nat(5), after, (start, first, pad, end) => {
    const url = (i) => start + `${first + i}`.padStart(pad, '0') + end;
    assert.deepEqual(
      numberedUrls(url(0), () => 12),
      Array.from({ length: 12 }, (_, i) => url(i)),
    );
  });
});

test('text survives each encoding that editors save', () => {
  check(fc.string({ unit: 'grapheme' }), (rest) => {
    const text = `[${rest}`;
    const wide = (mark) => Buffer.from(mark + text, 'utf16le');
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(`\ufeff${text}`),
      wide(''),
      wide('\ufeff'),
      wide('').swap16(),
      wide('\ufeff').swap16(),
    ]) {
      assert.equal(decodeText(bytes), text);
    }
  });
  assert.equal(decodeText(Uint8Array.of(0x93, 0xe9, 0x80)), '“é€');
});

test('every named easing runs from 0 to 1, in each spelling', () => {
  const halfway = {
    sine: 0.2929,
    quad: 0.25,
    cubic: 0.125,
    quart: 0.0625,
    quint: 0.0313,
    expo: 0.0313,
    circ: 0.134,
    back: -0.0877,
    elastic: -0.0156,
    bounce: 0.2344,
  };
  for (const [family, value] of Object.entries(halfway)) {
    for (const [kind, camel, middle] of [
      ['in', 'In', value],
      ['out', 'Out', 1 - value],
      ['in-out', 'InOut', 0.5],
    ]) {
      const easing = parseEasing(`ease-${kind}-${family}`);
      const points = easing.slice(7, -1).split(',').map(Number);
      assert.equal(parseEasing(`ease${camel}${family[0].toUpperCase()}${family.slice(1)}`), easing);
      [0, middle, 1].forEach((wanted, i) =>
        assert.ok(Math.abs(points[i * 100] - wanted) < 2e-4, `${kind} ${family} at ${i / 2}`),
      );
    }
  }
});

test('one stray byte does not spoil the accents of a UTF-8 file', () => {
  assert.equal(decodeText(Buffer.concat([Buffer.from('Gâsä '), Buffer.from([0xeb])])), 'Gâsä \ufffd');
  assert.equal(decodeText(Buffer.from('Tr\xe4ume \x84gro\xdf\x93', 'latin1')), 'Träume „groß“');
});
