import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseUrlList } from '../../dist/lib/syntax/frame-urls.js';
import { check } from '../support/properties.js';

const place = fc.constantFrom('', '/', './', '../art/', 'art/', 'https://cdn.example/', '//cdn.example/v1.final/');

test('a name with spaces is one URL, wherever the file is', () => {
  const word = fc.constantFrom('my', 'Shot', 'v1.final', 'St.Ives', 'Paris,', '10.30.15', '(2)', 'day/two', '-', 'é');
  const words = fc.array(word, { minLength: 1, maxLength: 3 });
  const ending = fc.constantFrom(
    ...['001.jpg', 'IMG_0041.JPG', '(1).png', 'frames/0001.webp', '01.avif?ver=2', '10:30-001.jpg'],
    ...['####.jpg', 'f-%04d.png', '{index}.webp', 'clip.mp4', 'clip.webm#t=1', 'frames.json', 'out/frames.json?v=3'],
  );
  check(place, words, ending, (start, middle, end) => {
    const url = `${start}${middle.join(' ')} ${end}`;
    assert.deepEqual(parseUrlList(url), [url]);
  });
});

test('a list is split, however its entries are written', () => {
  const name = fc.constantFrom('a.jpg', 'B.PNG', 'my%20shot.webp', '3.svg#top', '4.avif?w=9', 'frame.php?n=5');
  const file = fc.tuple(place, name).map((parts) => parts.join(''));
  const noExtension = fc.constantFrom('/frame/1', './2', 'https://cdn.example/3', 'blob:https://a.example/4');
  const lists = fc.oneof(
    ...[fc.oneof(file, fc.constant('data:image/png;base64,AA==')), noExtension].map((entry) =>
      fc.array(entry, { minLength: 2 }),
    ),
    fc.tuple(file, noExtension, file),
    fc.tuple(noExtension, file, file),
    fc.constantFrom(['1.jxl', '2.jxl'], ['/a/1.bin', 'b/2.bin'], ['clip.webm', 'clip.mp4']),
  );
  check(lists, fc.constantFrom(' ', ', '), (urls, separator) => {
    assert.deepEqual(parseUrlList(urls.join(separator)), [...urls]);
  });
});
