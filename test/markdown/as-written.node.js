import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseStory, renderStory } from '../../dist/lib/markdown/index.js';
import { SECTION_KEYS, STORY_KEYS } from '../../dist/lib/markdown/keys.js';
import { check } from '../support/properties.js';

const pageOf = (text) => renderStory(parseStory(text));
const bodyOf = (text) => /<main.*<\/main>/s.exec(pageOf(text))[0];
const idsOf = (text) => [...bodyOf(text).matchAll(/ id="(.*?)"/g)].map(([, id]) => id);

const STEP_KEYS = ['name', 'id', 'class', 'offset', 'zoom-to', 'play-once', 'while-active', 'image', 'alt'];
const LEVELS = {
  story: [STORY_KEYS, (line) => `---\nlanguage: en\n${line}\n---\n# T\nText`],
  section: [SECTION_KEYS, (line) => `---\ntitle: T\n---\n---\nother: 1\n${line}\n---\n## A\nText`],
  step: [STEP_KEYS, (line) => `# T\n---\nlayout: scrolly\ncopy:\n  steps:\n  - body: A\n    ${line}\n---`],
};

for (const [level, [keys, storyWith]] of Object.entries(LEVELS)) {
  test(`a ${level} setting that is null, empty or false is not set`, () => {
    for (const key of keys) {
      for (const value of ['null', 'Null', 'NULL', '~', '', '# a comment', 'false', 'False']) {
        const text = storyWith(`${key}: ${value}`);
        assert.deepEqual(parseStory(text).problems, [], text);
        assert.equal(pageOf(text), pageOf(storyWith('')), text);
      }
    }
  });
}

test('null is nothing in a list, a step or a directive, and is a word in quotes', () => {
  const steps = '[~, { body: null, image: a.png }, { body: B, focus: [a, null] }, { body: C, focus: false }]';
  const page = bodyOf(`# T\n---\ncopy: { steps: ${steps} }\n---\n::step{name=null image=~}\nD\n::`);
  assert.doesNotMatch(page, /null|~/);
  assert.match(page, /src="a\.png".*highlight="a">.*highlight="false">/s);
  assert.match(bodyOf('---\ntitle: "false"\nsignature: "null"\n---\nText'), /<h1>false<.*>null\.</s);
});

test('false still turns a switch off', () => {
  const page = bodyOf('---\ncredits: false\nnumbered_headings: false\n---\n# T\n## A\n![Archive | B](a.png)');
  assert.doesNotMatch(page, /Archive|story-number/);
});

const MARKERS = [
  '{#tag}',
  '{.wide}',
  '{: .wide}',
  '::step',
  '::vis{type=bar}',
  '::',
  '[animation: texts]',
  '[animation: end]',
  '[graph: 40]',
  '[^1]',
  '---',
];

test('a marker stays as written when it is escaped, or in code', () => {
  const places = fc.constantFrom(
    (text) => `${text}`,
    (text) => `Words ${text}`,
    (text) => `Words\n${text}`,
    (text) => `*Words*${text}`,
    (text) => `### Words ${text}`,
    (text) => `- Words ${text}`,
    (text) => `::step\n${text}\n::`,
  );
  const disguises = fc.constantFrom(
    (marker) => `\\${marker}`,
    (marker) => `\`${marker}\``,
    (marker) => `\n\n~~~\n${marker}\n~~~`,
    (marker) => `\n\n- \`\`\`\n  ${marker}\n  \`\`\``,
  );
  check(fc.constantFrom(...MARKERS), places, disguises, (marker, place, disguise) => {
    const text = `# T\n\n${place(disguise(marker))}`;
    assert.deepEqual(parseStory(text).problems, []);
    assert.ok(bodyOf(text).includes(marker), bodyOf(text));
  });
});

test('braces that are no attribute list gain no colon', () => {
  for (const [text, wanted] of [
    ['A {#tag\\}', 'A {#tag}'],
    ['`a {#b` c}', '<code>a {#b</code> c}'],
    ['A 5" nail {#tag}', 'nail {#tag}'],
    ['A \\\\{#tag}', '<p id="tag">A \\</p>'],
  ])
    assert.ok(bodyOf(`# T\n${text}`).includes(wanted), text);
});

test('a caption may have an escaped bar or bracket', () => {
  assert.ok(bodyOf('# T\n![Me | a \\| b \\]](a.png)').includes('<small>Me</small><span>a | b ]</span>'));
  assert.ok(bodyOf('# T\n![a \\| b](a.png)').includes('<figcaption><span>a | b</span>'));
});

test('no generated id is one that the author wrote, and a written one is kept', () => {
  const names = fc.constantFrom('a', 'a-2', 'a-3', 'header', 'section-2');
  const sections = fc.array(fc.record({ title: names, id: fc.option(names) }), { maxLength: 5 });
  check(sections, fc.constantFrom('### B {#a-2-2}', '<p id="a-2-2">B</p>'), (list, inText) => {
    const written = list.map(({ title, id }) => `## ${title}${id ? ` {#${id}}` : ''}`);
    const ids = idsOf(`---\ntitle: T\n---\n${inText}\n\n${written.join('\n')}`);
    assert.equal(new Set(ids).size, ids.length);
    list.forEach(({ id }, index) => {
      const isFirstUse = id && id !== 'header' && list.findIndex((each) => each.id === id) === index;
      if (isFirstUse) assert.equal(ids[index + 2], id);
    });
  });
});

test('the footnotes of steps in YAML have ids of their own', () => {
  const ids = idsOf('# T\n---\ncopy:\n  steps:\n  - A^[One]\n  - B^[Two]\n---\nC^[Three]');
  assert.equal(new Set(ids).size, ids.length);
});

test('a scroll-markdown tag brings the one script that holds everything', () => {
  const page = pageOf('# T\n<scroll-markdown src="b.md"></scroll-markdown>\n\n<plx-layer></plx-layer>');
  assert.deepEqual(page.match(/(?<=<script src=")[^"]*/g), ['scroll-story.all.js']);
});

test('a line of HTML does not swallow the marker, directive or settings under it', () => {
  for (const below of [
    '[animation: texts]\n1. A\n[animation: script]\n|p|t|\n|-|-|\n|1|1|\n[animation: end]',
    '::step{image="a.png"}\nA\n::',
    '---\nlayout: hero\n---\nA',
  ])
    assert.equal(bodyOf(`# T\n<br/>\n${below}`), bodyOf(`# T\n<br/>\n\n${below}`));
});

test('a heading may lack its space, and a height may be in percent', () => {
  assert.equal(bodyOf('# T\n##Été\n[graph: 40%]\n![](a.png)'), bodyOf('# T\n## Été\n[graph: 40]\n![](a.png)'));
  assert.ok(bodyOf('# T\n#hashtag').includes('<p>#hashtag</p>'));
});
