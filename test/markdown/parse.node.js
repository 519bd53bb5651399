import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { REGISTRY, scriptFileName } from '../../dist/lib/elements/registry.js';
import { parseStory, renderStory, StoryError } from '../../dist/lib/markdown/index.js';
import { inProject } from '../../scripts/project.js';
import { check, damaged, textOf } from '../support/properties.js';

const demo = (name) => readFileSync(inProject(`demo/stories/${name}.md`), 'utf8');
const FORMS = { 'markdown-first': 'markdown-first', 'yaml-first': 'yaml-first', 'animation-table': 'plain' };
const bodyOf = (text, options) => /<main.*<\/main>/s.exec(renderStory(parseStory(text), options))[0];
const problemsOf = (text) =>
  parseStory(text).problems.map(({ level, line, message }) => `${line} ${level}: ${message}`);
const section = (settings, body = '') => `---\ntitle: T\ndata: { rain: rain.csv }\n---\n---\n${settings}\n---\n${body}`;
const animation = (rows, images = '1. a.png') =>
  `# T\n[animation: texts]\n1. One\n[animation: images]\n${images}\n[animation: script]\n|p|t|b|i|\n|-|-|-|-|\n${rows}\n[animation: end]\n`;

for (const [name, form] of Object.entries(FORMS)) {
  test(`the ${name} story is told apart, and has no problem`, () => {
    const story = parseStory(demo(name));
    assert.deepEqual([story.form, story.problems], [form, []]);
  });

  test(`the ${name} story is the same page however it is saved or typed`, () => {
    const clean = demo(name);
    for (const text of [
      `\uFEFF${clean.replaceAll('\n', '\r\n')}`,
      clean.replaceAll('\n', '\r'),
      `\n\n${clean.trimEnd()}`,
      clean.replace(/^(---|::.*|\[animation.*)$/gm, '$1 \t'),
      clean.replace(/^::step\{focus="(.*)"\}/gm, ':: Step { Focus = “$1” }'),
      clean.replace(/^(layout|chart): (.*)/gm, (_, key, value) => `${key.toUpperCase()}:\u00a0${value.toUpperCase()}`),
      clean.replace(/^\[animation: (\w+)\]/gm, (_, word) => ` [Animation:${word.toUpperCase()} ]`),
      clean.replace(/^(#+|\d\.) /gm, '$1\u00a0'),
      clean.replace(/^title: (.*)/m, 'title: “$1”'),
    ])
      assert.equal(renderStory(parseStory(text)), renderStory(parseStory(clean)));
  });
}

test('the two forms of one story give one page', () => {
  const markdownFirst = section(
    'layout: scrolly-left\nchart: bar\ndata: rain\nx: town\ny: mm',
    '## Wet\n::step{focus="Oban"}\n*Oban* leads.\n::',
  );
  const directive = section(
    'layout: scrolly-left',
    '## Wet\n::vis{type="bar" data="rain" x="town" y="mm"}\n::\n::step{focus=Oban}\n*Oban* leads.\n::',
  );
  const yamlFirst = `---\ntitle: T\ndata: { sources: [{ id: rain, path: rain.csv }] }\n---\n## Wet\n\`\`\`yaml
layout: { preset: scrolly-left }
vis: { type: bar, data: { source: rain }, fields: { x: town, y: mm } }
copy: { steps: [{ focus: Oban, body: '*Oban* leads.' }] }\n\`\`\``;
  const page = bodyOf(markdownFirst);
  assert.ok(
    page.includes(`<scroll-story layout="stage-left" offset="0.55">
<scroll-chart slot="stage" type="bar" src="rain.csv" x="town" y="mm"></scroll-chart>
<scroll-step name="wet-step-1" highlight="Oban">
<p><em>Oban</em> leads.</p>
</scroll-step>`),
  );
  assert.deepEqual([bodyOf(yamlFirst), bodyOf(directive)], [page, page]);
});

test('code fences, rules and prose between steps stay as written', () => {
  const fenced = '---\nlayout: hero\n---\n::step\n::\n[animation: end]\n![a](b.png)\n## No';
  const text = section(
    'layout: scrolly',
    `Before\n\n---\n\nAfter\n::step\nOne\n\`\`\`\n${fenced}\n\`\`\`\n::\nBetween\n::step\nTwo\n::\nLast`,
  );
  assert.equal(parseStory(text).sections.length, 1);
  assert.ok(bodyOf(text).includes(`<code>${fenced}\n</code>`));
  assert.match(
    bodyOf(text),
    /Before<\/p>\n<hr>\n<p>After.*One.*<\/scroll-step>.*Between.*<scroll-step.*Two.*<\/scroll-story>\n<\/div>\n<p>Last/s,
  );
});

test('a step takes any attribute of scroll-step, and a picture', () => {
  const page = bodyOf(
    '# T\n::step{name="a" zoomTo="#x" while-active="show .y" play-once image="a.png" alt="An A"}\nText\n::',
  );
  assert.ok(page.includes('<scroll-step name="a" zoom-to="#x" while-active="show .y" play-once="">'));
  assert.ok(page.includes('<img slot="stage" data-step="1" src="a.png" alt="An A">'));
});

test('figures have credits, captions, alt text and heights, and lose no text near them', () => {
  const page = bodyOf(
    '# T\n![Archive | A pier](a.png){border: 0}\n![](b.png "A boat")\nNext line\n\n[graph: 55]\n![x](c.png)\n\n![y](d.png) and more',
  );
  assert.ok(
    page.includes(
      '<img src="a.png" alt="A pier" style="border: 0; height: 30vh">\n<figcaption><small>Archive</small><span>A pier</span>',
    ),
  );
  assert.match(
    page,
    /alt="A boat".*Next line.*c\.png" alt="x" style="height: 55vh".*<p><img src="d\.png" alt="y"> and more/s,
  );
});

test('an animation table gives keyframes at the pages that it names, in a section too', () => {
  const table = animation('|0|||in|\n|1|1|30 60 teal|scale: 1.4|\n|2|||off|');
  for (const text of [table, section('id: a', table.slice(4))]) {
    const page = bodyOf(text);
    assert.ok(page.includes('scroll-length="340vh"'));
    assert.match(
      page,
      /keyframes="0% y: 100%; opacity: 1 \| 29\.41% y: 0%; opacity: 1 \| 65\.29% y: 0%; opacity: 1 \| 75\.88% y: 0%; opacity: 0/,
    );
    assert.ok(page.includes('35.29% scale: 1.4'));
    assert.ok(page.includes('--top: 120vh; --width: 30%; --left: 60%; background: teal; color: #fff'));
  }
});

test('numbered headings, credits, the signature and the chrome can each be on or off', () => {
  const story = (settings) => `---\n${settings}\n---\n# T\n## A\n### B\n![Archive | C](a.png)`;
  const on = story('numbered_headings: yes\nchrome: true\nsignature: The Post\ndate: 04/2026');
  for (const part of [
    /1\. <\/span>A/,
    /1\.1 <\/span>B/,
    /<small>Archive/,
    /The Post, 04\/2026\./,
    /href="#section_01">A/,
    /id="story-theme"/,
  ]) {
    assert.match(bodyOf(on), part);
    assert.doesNotMatch(bodyOf(story('numbered_headings: no\ncredits: off')), part);
  }
  assert.doesNotMatch(bodyOf(on, { signature: '', date: '' }), /story-signature/);
});

test('the page has its title, language and link preview', () => {
  const page = renderStory(
    parseStory('---\ntitle: Été\nlang: fr\ndescription: D\nurl: https://example.org/a/\nimage: p.png\n---\nText'),
  );
  for (const part of [
    '<html lang="fr">',
    '<title>Été</title>',
    '"og:description" content="D"',
    '"og:image" content="https://example.org/a/p.png"',
  ])
    assert.ok(page.includes(part), part);
});

test('only the scripts that the story uses are named', () => {
  const scriptsOf = (text) =>
    [...renderStory(parseStory(text)).matchAll(/<script src="(.*?)"/g)].map(([, name]) => name);
  assert.deepEqual(scriptsOf('# T\n`<scroll-story>`'), []);
  assert.deepEqual(scriptsOf(demo('animation-table')), ['scroll-story.js']);
  assert.deepEqual(scriptsOf(demo('markdown-first')), [
    'scroll-story.bar.js',
    'scroll-story.js',
    'scroll-story.chart.js',
  ]);
  assert.deepEqual(scriptsOf(demo('yaml-first')), ['scroll-story.js', 'scroll-story.scene.js']);
});

test('a tag that is written in a story brings the script that holds it', () => {
  for (const { tag, script } of REGISTRY.filter(({ script }) => script !== 'all')) {
    const page = renderStory(parseStory(`# T\n<${tag}></${tag}>`));
    assert.ok(page.includes(`<script src="${scriptFileName(script)}"`), tag);
  }
});

for (const [text, wanted] of [
  [section('layout: hero\ndek: one: two'), /^7 error: the YAML is broken: .*colon needs quotes/],
  [section('x: 1\nX: 2'), /^7 error: "X" is set twice/],
  [section('id: a', '\n::step\nText'), /^9 error: ::step is not closed/],
  [section('id: a', '::step{focus="a}\nText\n::'), /^8 error: ::step: expected name="value"/],
  [section('id: a', '::stepp\nText'), /^8 warning: .*did you mean "step"/],
  [section('id: a', '::step{zom-to="#a"}\nText\n::'), /^8 warning: .*did you mean "zoom-to"/],
  [section('chart: bar\ndata: rian'), /^7 error: there is no data source "rian" \(did you mean "rain"\?\)/],
  [section('layout: scroly-left'), /^6 warning: .*did you mean "scrolly-left"/],
  [section('id: a', '```plot\nprocess.exit(1)\n```'), /^8 warning: a plot block is never run/],
  [section('id: a', '```markdy\nscene\n@0: nobody.fade_in()\n```'), /^10 error: .*nobody/],
  ['---\ntitle: T\n\nText', /^1 error: these settings are not closed/],
  [animation('|one|1|||'), /^9 error: column 1: expected a page number/],
  [animation('|1|1|30 teel||\n|2|1|||'), /^9 error: column 3: .*"teel"/],
  [animation('|1|1||of|'), /^9 error: column 4: .*did you mean "(off|on)"/],
  [animation('|1|1||in|in|'), /^9 error: column 5: there is no image 2/],
  [animation('|1|1|||\n|2|2|||'), /^10 error: column 2: there is no text "2"/],
  [animation('|1|1|||\n|1001||||'), /^10 error: .*limit of 1,000 pages/],
  [animation('|1|1|||').replace('[animation: end]', ''), /^2 error: this animation is not closed/],
  ['# T\n\xd0\xe5\xea\xe0', /^2 warning: .*garbled.*UTF-8/],
  ['', /^1 error: the story is empty/],
  [`# T\n${'é'.repeat(3 * 2 ** 20)}`, /^1 error: .*limit of 5 MB/],
])
  test(`a story is told: ${wanted.source}`, () => {
    assert.match(problemsOf(text)[0], wanted);
    assert.equal(problemsOf(text).length, 1);
  });

test('a section has one id, however its accents are encoded', () => {
  const idOf = (form) => parseStory(section('title: Fête'.normalize(form))).sections[0].id;
  assert.deepEqual([idOf('NFC'), idOf('NFD')], ['f-te', 'f-te']);
});

test('aliases work, and cannot grow a story past its limit', () => {
  assert.equal(parseStory('---\nname: &n Tide\ntitle: *n\n---\nText').title, 'Tide');
  const levels = Array.from({ length: 12 }, (_, i) => `k${i + 1}: &k${i + 1} [${Array(9).fill(`*k${i}`)}]`);
  assert.match(problemsOf(`---\nk0: &k0 word\n${levels.join('\n')}\n---\n# T`)[0], /aliases.*limit of 5 MB/);
});

const MARKS = [
  '<',
  '>',
  '"',
  "'",
  '&',
  '&amp;',
  '</title>',
  '</script>',
  '<img src=x>',
  '<!--',
  'a',
  'é',
  '{',
  '\\',
  '#',
];

test('titles, captions and settings stay text', () => {
  const tagsOf = (text) => {
    const value = JSON.stringify(text);
    const story = `---\ntitle: ${value}\ndescription: ${value}\nsignature: ${value}\nchrome: true\n---\n## H\n\`\`\`yaml
headline: ${value}\ndek: ${value}\nid: ${value}\ncopy: { summary: ${value}, steps: [{ body: B, focus: ${value}, image: a.png, alt: ${value} }] }
\`\`\`\n![${text} | ${text}](a.png)`;
    return renderStory(parseStory(story))
      .replace(/="[^"<>]*"/g, '')
      .match(/<[^>]*>/g);
  };
  const plain = tagsOf('a');
  check(textOf(MARKS, 8), (text) => assert.deepEqual(tagsOf(`a${text}a`), plain));
});

test('any text gives a page, or problems on lines that it has', () => {
  const TOKENS = [
    '\n',
    '\n\n',
    '---\n',
    '::\n',
    '::step\n',
    '::vis{',
    '}',
    '```',
    '```yaml\n',
    '## ',
    '|',
    ': ',
    '- ',
    '[',
    ']',
    '"',
    '*a',
    '&a ',
    '1. ',
    '![](',
    ')',
  ];
  const tokens = [
    ...TOKENS,
    'layout',
    'images',
    'frames',
    '__proto__',
    'constructor',
    ...['texts', 'images', 'script', 'end'].map((word) => `[animation: ${word}]\n`),
  ];
  for (const texts of [textOf(tokens), ...Object.keys(FORMS).map((name) => damaged(demo(name), tokens))]) {
    check(texts, fc.boolean(), (text, fragment) => {
      let problems = [];
      try {
        assert.doesNotMatch(
          renderStory(parseStory(text), { fragment, onWarning: (each) => problems.push(each) }),
          /undefined|NaN|\[object/,
        );
      } catch (error) {
        if (!(error instanceof StoryError)) throw error;
        ({ problems } = error);
      }
      for (const { line, message } of problems) {
        assert.ok(line >= 1 && line <= text.split('\n').length + 1, `line ${line}: ${message}`);
        assert.doesNotMatch(message, /undefined|Cannot read|not a function|not iterable/);
      }
    });
  }
});
