import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseStory, renderStory } from '../../dist/lib/markdown/index.js';
import { check } from '../support/properties.js';

const bodyOf = (text) => /<main.*<\/main>/s.exec(renderStory(parseStory(text)))[0];
const problemsOf = (text) => parseStory(text).problems.map(({ line, message }) => `${line}: ${message}`);
const cardsOf = (text) => [...bodyOf(text).matchAll(/story-card.*?>\n(.*?)\n<\/div>/gs)].map(([, html]) => html);
const indented = (text, indent) => text.replace(/^(?=.)/gm, indent);
const tableOf = (count) =>
  `|p|t|b|i|\n|-|-|-|-|\n${Array.from({ length: count }, (_, i) => `|${i}|${i + 1}||in|`).join('\n')}`;
const animation = (texts, count = 1) =>
  `[animation: texts]\n${texts}\n[animation: images]\n1. a.png\n[animation: script]\n${tableOf(count)}\n[animation: end]`;
const story = (texts, count) => `# T\n${animation(texts, count)}\n`;

/** Markdown, and the HTML that it is on a card. */
const BLOCKS = [
  ['Some **bold**\nwords', '<p>Some <strong>bold</strong>\nwords</p>'],
  ['A break  \nhere', '<p>A break<br>\nhere</p>'],
  ['## Heading', '<h2>Heading</h2>'],
  ['- a\n  - b\n\nEnd', '<ul>\n<li>a\n<ul>\n<li>b</li>\n</ul>\n</li>\n</ul>\n<p>End</p>'],
  ['Steps:\n\n1. a\n2. b\n\nEnd', '<p>Steps:</p>\n<ol>\n<li>a</li>\n<li>b</li>\n</ol>\n<p>End</p>'],
  ['| a |\n|---|', '<table>\n<thead>\n<tr>\n<th>a</th>\n</tr>\n</thead>\n</table>'],
  ['![A pier](b.png)', '<p><img src="b.png" alt="A pier"></p>'],
  ['A rule\n\n---\ntitle: no\n\n---', '<p>A rule</p>\n<hr>\n<p>title: no</p>\n<hr>'],
  ...['```js', '````js', '````', '~~~'].map((opening) => [
    `Code:\n${opening}\n  x\n2. y\n[animation: end]\n${opening.replace('js', '')}`,
    `<p>Code:</p>\n<pre><code${opening.endsWith('js') ? ' class="language-js"' : ''}>  x\n2. y\n[animation: end]\n</code></pre>`,
  ]),
];

const INDENTS = fc.constantFrom('', ' ', '  ', '    ', '\t', '      ', '\u00a0\u00a0');

const TEXTS = fc.record({
  blocks: fc.array(fc.constantFrom(...BLOCKS), { minLength: 1, maxLength: 3 }),
  marks: fc.constantFrom('', '```', '`````', '~~~~'),
  tag: fc.constantFrom('', 'markdown', ' md', 'text', 'yaml'),
  isBelow: fc.boolean(),
  indent: INDENTS,
});

function writeItem({ blocks, marks, tag, isBelow, indent }, index) {
  const markdown = blocks.map(([source]) => source).join('\n\n');
  if (!marks) return `${index + 1}.${isBelow ? '\n   ' : ' '}${indented(markdown, '   ').trimStart()}`;
  const fenced = indented(`${marks}${tag}\n${markdown}\n${marks}`, indent);
  return `${index + 1}.${isBelow ? `\n${fenced}` : ` ${fenced.trimStart()}`}`;
}

test('texts give the same cards however they are fenced, indented and saved', () => {
  const layouts = fc.record({
    above: fc.constantFrom('', 'Words\n', '- A list\n\n', '1. A list\n'),
    whole: INDENTS,
    list: INDENTS,
    gap: fc.constantFrom('\n', '\n\n'),
    lineEnd: fc.constantFrom('\n', '\r\n'),
  });
  check(fc.array(TEXTS, { minLength: 1, maxLength: 3 }), layouts, (texts, { above, whole, list, gap, lineEnd }) => {
    const block = indented(animation(indented(texts.map(writeItem).join(gap), list), texts.length), whole);
    const text = `# T\n${above}${block}\n\n${block}`.replaceAll('\n', lineEnd);
    const wanted = texts.map(({ blocks }) => blocks.map(([, html]) => html).join('\n'));
    assert.deepEqual(problemsOf(text), []);
    assert.deepEqual(cardsOf(text), [...wanted, ...wanted]);
  });
});

for (const [name, texts, ...wanted] of [
  ['a fence closed by longer marks', '1. ```\nA\n````\n2. B', '<p>A</p>', '<p>B</p>'],
  ['items that are out of line', '1. A\n    2. B\n 3.C', '<p>A</p>', '<p>B</p>', '<p>C</p>'],
  ['a line that starts with a year or a decimal', '1. In\n2024. Then\n1.5 m', '<p>In\n2024. Then\n1.5 m</p>'],
  ['a paragraph indented by four', '1. A\n\n    B', '<p>A</p>\n<p>B</p>'],
  ['code in a bare fence of the same length', '1. ```\nA\n```\nb\n```\n```', '<p>A</p>\n<pre><code>b\n</code></pre>'],
  ['words beside the marks of a fence', '1. ```The river\nrises\n```', '<p>The river\nrises</p>'],
  ['an item that is commented out', '1. A\n<!--\n2. B\n-->\n3. C', '<p>A</p>', '<p>C</p>'],
  ['inline code', '1. ```a``` b', '<p><code>a</code> b</p>'],
])
  test(`a list of texts may have ${name}`, () => assert.deepEqual(cardsOf(story(texts, wanted.length)), wanted));

test('a heading on a card takes no number from the story', () => {
  assert.match(bodyOf(`# T\n## A\n${animation('1. ## B')}\n## C`), /<h2>B<\/h2>.*2\. <\/span>C/s);
});

test('texts share the footnotes and links of the story, and each note is reached from its own mark', () => {
  const texts = '1. ```\nA[^1]\n\n[^1]: First\n```\n2. ```\nB[^1]\n\n[^1]: Second\n```\n3. C[^far] [map]';
  const page = bodyOf(`${story(texts, 3)}D[^1]\n\n[^1]: Fourth\n[^far]: Third\n\n[map]: map.html`);
  const noteOf = ([, id]) => new RegExp(`id="${id}".*?<p>(\\w+)`).exec(page)[1];
  assert.deepEqual([...page.matchAll(/href="#(fn\d+)"/g)].map(noteOf), ['First', 'Second', 'Third', 'Fourth']);
  assert.ok(page.includes('<a href="map.html">map</a>'));
});

test('problems in and after a fenced text are on their own lines', () => {
  const text = indented(story('1.\n```md\n\n::stepp\n![](gone.png)\n```\n2. Unused'), '  ').replace('|in|', '|up|');
  assert.deepEqual(
    problemsOf(text)
      .map((problem) => parseInt(problem))
      .sort((a, b) => a - b),
    [6, 9, 15],
  );
  const url = (path) => assert.notEqual(path, 'gone.png') ?? path;
  assert.throws(() => renderStory(parseStory(text), { files: { url } }), /story:7: gone\.png/);
});

test('a fence that is left open is named', () => {
  assert.match(
    problemsOf(story('1. A\n2. ```md\nB\n3. ```md\nC\n```', 3)).join(),
    /^4: this fence is not closed[^:]*$/,
  );
});
