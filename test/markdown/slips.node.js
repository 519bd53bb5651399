import assert from 'node:assert/strict';
import { writeFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { describeProblems } from '../../dist/lib/markdown/log.js';
import { parseStory, renderStory } from '../../dist/lib/markdown/index.js';
import { scratchFolder, scrollStory } from '../support/commands.js';

const bodyOf = (text) => /<main.*<\/main>/s.exec(renderStory(parseStory(text)))[0];
const problemsOf = (text) => describeProblems(parseStory(text).problems, 'story');
const section = (yaml) => `# T\n---\nid: a\n${yaml}\n---\nText`;

/** Its text is on line 3 and, if that is one line, its rows start on line 9. */
const animation = ({ text = 'A', headings = '|p|t|b|i|', rows = '|1|1||on|' }) =>
  `# T\n[animation: texts]\n1. ${text}\n[animation: images]\n1. a.png\n[animation: script]\n${headings}\n|-|-|-|-|\n${rows}\n[animation: end]`;
const withCell = (cell) => animation({ rows: `|1|1||${cell}|` });

function assertOneWarning(text, line, ...parts) {
  const problems = problemsOf(text);
  assert.equal(problems.length, 1, `${text}\n${problems.join('\n')}`);
  for (const part of [`story:${line}: warning: `, ...parts]) assert.ok(problems[0].includes(part), problems[0]);
}

function assertSilent(text) {
  assert.deepEqual(problemsOf(text), [], text);
}

function build(bytes) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'story.md'), bytes);
  const { status, stderr } = scrollStory(folder, ['build', 'story.md', '-o', 'site/index.html']);
  return { status, stderr, page: status === 0 && readFileSync(join(folder, 'site/index.html'), 'utf8') };
}

test('a # that cuts a setting short is named, with its fix', () => {
  assertOneWarning('---\ntitle: Issue #3 of the flood\n---\nText', 2, '"#3 of the flood"', 'quotes');
  assertOneWarning('# T\n## A\n```yaml\nheadline: We are #1\n```', 4, '"#1"');
  assertOneWarning(section('copy:\n  steps:\n    - Room #3 is wet'), 6, '"#3 is wet"');
  assertOneWarning(section('copy:\n  steps:\n    - #1 is wet\n    - B'), 6, '"#1 is wet"');
  assertOneWarning(section('dek: A long\n  line\t#two'), 5, '"#two"');
  assertOneWarning(section('dek: #1 in town'), 4, '"#1 in town"');
  assertOneWarning(section('frames: shot ###.png'), 4, '"###.png"');
});

test('a # is named beside the error that it causes', () => {
  const { stderr } = build(section('images:\n  - plan #2.png'));
  assert.match(stderr, /story\.md:5: warning: "#2\.png".*quotes/);
  assert.match(problemsOf(section('images: [a.png, plan #2.png]')).join(), /4: warning: "#2\.png/);
});

test('a real comment, and a # that is kept, are silent', () => {
  for (const yaml of [
    'layout: hero  # big',
    'layout: hero ## big',
    'layout: hero #',
    'layout: hero\n#dek: Old',
    'dek:\n#title: Old',
    'dek: "We are #1" #ours',
    'dek: “We are #1”',
    'dek: C# and no.#1',
    'dek: |\n  We are #1',
    'copy: #ours\n  summary: A',
  ]) {
    assertSilent(section(yaml));
  }
});

test('a link definition right under a footnote defines its link', () => {
  for (const definitions of [
    '[^a]: A note.\n[m]: map.html',
    '[^a]: A\nnote.\n[m]: <map.html> "The map"\n[n]: other.html',
    '[^a]: A note.\n    [m]: map.html',
    '[^b]: Unused.\n[m]: map.html\n[^a]: A note.',
  ]) {
    const body = bodyOf(`# T\nSee [the map][m].[^a]\n\n${definitions}`);
    assert.match(body, /<a href="map.html".*?>the map<\/a>/);
    assert.match(body, /<p>A\snote\. <a href="#fnref1"/);
  }
  assert.match(bodyOf('# T\nA[^a]\n\n[^a]: He said\n[sic]: it was wet'), /He said\n\[sic\]: it was wet/);
  assert.match(bodyOf('# T\nA[^a]\n\n[^a]: B\n\nHe said\n[sic]: wet'), /He said\n\[sic\]: wet/);
});

test('a footnote that is cited twice has one number, and a way back to each mark', () => {
  const body = bodyOf('# T\nA[^a] B[^b] C[^a]\n\n[^a]: One\n[^b]: Two');
  const marks = [...body.matchAll(/id="(fnref.*?)">(.*?)</g)];
  assert.deepEqual(
    marks.map(([, , caption]) => caption),
    ['[1]', '[2]', '[1]'],
  );
  assert.equal(new Set(marks.map(([, id]) => id)).size, 3);
  for (const [, id] of marks) assert.ok(body.includes(`href="#${id}"`));
});

test('a text that is fenced as code is Markdown, and its author is told how to show code', () => {
  for (const tag of ['python', 'HTML', ' js', 'c++', '{r}', 'js title="a.js"']) {
    const story = animation({ text: `\`\`\`${tag}\n*A*\n\`\`\`` });
    assertOneWarning(story, 3, 'Markdown', 'second fence');
    assert.match(bodyOf(story), /<em>A<\/em>/);
  }
  assertOneWarning(animation({ text: '\n~~~sql\nA\n~~~' }), 4, 'sql');
  for (const tag of ['', 'md', 'markdown', 'text', 'note', 'Go to the river']) {
    assertSilent(animation({ text: `\`\`\`${tag}\nA\n\`\`\`` }));
  }
  assertSilent(animation({ text: '````\n```python\nA\n```\n````' }));
  assertSilent(animation({ text: 'Code:\n```python\nA\n```' }));
});

test('a misspelt property in a cell is named', () => {
  assertOneWarning(withCell('opactiy: 0.5'), 9, 'column 4', '"opactiy"', 'did you mean "opacity"');
  assertOneWarning(withCell('in; scael: 2'), 9, 'did you mean "scale"');
  assertOneWarning(withCell('backgroundColour: red'), 9, 'did you mean "background-color"');
  assertSilent(withCell('order: 1; x: 4; r: 2; scale-x: 2; --scale: 1; overflow-x: clip; Opacity: 1; easing: linear'));
});

test('a missing semicolon in a cell is named', () => {
  for (const cell of ['scale: 1.4, opacity: 0.5', 'scale:1.4,opacity:0.5', 'scale: 1.4 opacity: 0.5', 'scale: 2, on']) {
    assertOneWarning(withCell(cell), 9, 'column 4', '";"');
  }
  assertSilent(withCell('scale: 1,4; color: rgb(1, 2, 3); mask: url(a.png), url( https://example.org/b.png)'));
  assertSilent(withCell('--label: "a, b: c"; box-shadow: 0 0 red, 1px 1px blue'));
});

test('a wrong box is the only problem of its row', () => {
  assert.match(problemsOf(animation({ rows: '|1|1|30 60 tael||' })).join('\n'), /^story:9: column 3: .*"tael"$/);
});

test('comments in a table are skipped, and later rows keep their lines', () => {
  for (const parts of [
    { rows: '|1|1||on|\n<!-- | 3 | 1 | | on | -->' },
    { rows: '<!--\n|2|1||off|\n|3|1||on|\n-->\n|1|1||on| <!-- first -->' },
    { headings: '<!-- A note -->\n|p|t|b|i|' },
    { headings: '<!-- |p|t|b|i| -->' },
  ]) {
    assertSilent(animation(parts));
    assert.equal(bodyOf(animation(parts)), bodyOf(animation({})));
  }
  assertOneWarning(animation({ rows: '<!--\n|2|\n-->\n|1|1||scael: 2|' }), 12);
});

test('bullets from a word processor are a list', () => {
  for (const [typed, markdown] of [
    ['•\tOne\n•\t**Two**', '- One\n- **Two**'],
    ['Causes:\n•\tOne\n\n•\tTwo\nAfter', 'Causes:\n- One\n- Two\n\nAfter'],
    ['Causes:\n\t•\tOne\n\t\t◦\tA\n\t•\tTwo', 'Causes:\n- One\n  - A\n- Two'],
    ['• One\n  more\n• Two', '- One\n  more\n- Two'],
    ['\uf0b7\tOne\no\tA\n\uf0a7\tB\n\uf0b7\tTwo\no\tC', '- One\n  - A\n    - B\n- Two\n  - C'],
    ['> •\tOne\n> •\tTwo\n\n•\tThree', '> - One\n> - Two\n\n- Three'],
    ['::annotation\n•\tOne\n::', '::annotation\n- One\n::'],
  ]) {
    assert.equal(bodyOf(`# T\n${typed}`), bodyOf(`# T\n${markdown}`));
  }
  assert.match(bodyOf(animation({ text: 'Causes:\n•\tOne\n•\tTwo' })), /<li>One<\/li>\n<li>Two<\/li>/);
  for (const text of ['• • •', '• Live', 'o\tOne', '```\n•\tOne\n```', '<pre>\n•\tOne\n</pre>']) {
    assert.doesNotMatch(bodyOf(`# T\n${text}`), /<li>/, text);
  }
});

test('prose that a tab turns into code is named', () => {
  for (const text of ['Indented paragraph from Word with **bold**.', '“It rose; we left.”[^1]', '河水上涨了。']) {
    assertOneWarning(`# T\n\n\t${text}`, 3, 'tab', 'code');
  }
  for (const text of ['npm install it', 'const a = 1;', 'SELECT a FROM b;', 'Total = a + b.', 'cd ..']) {
    assertSilent(`# T\n\n\t${text}`);
  }
  assertSilent('# T\n\n    Indented by spaces, on purpose.\n\n- A\n\n\tMore of the item.');
});

test('build says which older encoding it guessed, unless that is the Western one', () => {
  const guessed = build(Buffer.from('# \xd0\xe5\xea\xe0 \xe2\xe5\xf1\xed\xee\xe9', 'latin1'));
  assert.equal(guessed.status, 0);
  assert.match(guessed.page, /<title>Река весной</);
  assert.match(guessed.stderr, /story\.md:1: warning: .*read as windows-1251.*save it as UTF-8/);
  for (const encoding of ['latin1', 'utf8']) {
    const { page, stderr } = build(Buffer.from('# Café', encoding));
    assert.match(page, /<title>Café</);
    assert.doesNotMatch(stderr, /warning/);
  }
});
