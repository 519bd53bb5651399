import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inProject } from '../../scripts/project.js';
import { scratchFolder, scrollStory } from '../support/commands.js';
import { open, visit } from '../support/driver.js';
import { barcodeImage } from '../support/fixture-server.js';

const PICTURE = await barcodeImage(1).png().toBuffer();
const STORY = `---
title: Café rain
data: { rain: rain.csv }
custom_style: css/look.css
---
---
chart: bar
data: rain
x: town
y: mm
---
## Wet places

::step{focus="Oban"}
Oban’s pier leads.
::

![A pier](<my pictures/pier #1.png>)
`;
const FILES = {
  'story.md': STORY,
  'rain.csv': 'town,mm\nOban,1680.5\n</script><b>Ely,560\n',
  'css/look.css': 'h2 { color: rgb(1, 2, 3); background: url(dot.png) } /* </style> */',
  'css/dot.png': PICTURE,
  'my pictures/pier #1.png': PICTURE,
  'private.txt': 'not for readers',
};

/** A story's folder, inside a folder that also holds `outside.png`. */
function folderOf(changes = {}) {
  const folder = join(scratchFolder(), 'story');
  for (const [path, content] of Object.entries({ ...FILES, '../outside.png': PICTURE, ...changes })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

function build(folder, ...flags) {
  const { status, stderr } = scrollStory(folder, ['build', 'story.md', '-o', '../out/index.html', ...flags]);
  assert.deepEqual([stderr, status], ['', 0]);
  return readFileSync(join(folder, '../out/index.html'), 'utf8');
}

const written = (folder) =>
  readdirSync(join(folder, '../out'), { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .sort();

/** Opens the page from disk, once the story's own folder is gone. */
function openBuilt(folder) {
  rmSync(folder, { recursive: true });
  return visit(pathToFileURL(join(folder, '../out/index.html')).href, { offline: true });
}

async function expectStoryWorks(page) {
  await page.$eval('scroll-step', (step) => step.scrollIntoView({ block: 'center' }));
  await page.waitForSelector('scroll-step[state=active]');
  await page.waitForSelector('scroll-chart svg >> text="</script><b>Ely"');
  assert.equal(await page.$eval('h2', (heading) => getComputedStyle(heading).color), 'rgb(1, 2, 3)');
  assert.deepEqual(page.warnings, []);
}

test('by default, the page and only what it needs make a folder to publish', async () => {
  const folder = folderOf();
  build(folder);
  assert.deepEqual(written(folder), [
    'css/dot.png',
    'index.html',
    'my pictures/pier #1.png',
    'scroll-story.chart.js',
    'scroll-story.js',
  ]);
  const page = await openBuilt(folder);
  await expectStoryWorks(page);
  assert.ok(await page.$eval('figure img', ({ naturalWidth }) => naturalWidth));
});

test('--inline writes one file that works offline, with frames and video', async () => {
  const frames = {};
  for (let i = 0; i < 5; i++) frames[`turn/${i + 1}.png`] = await barcodeImage(i).png().toBuffer();
  const more = '---\nframes: { src: turn/1.png, count: 5 }\n---\n## Frames\n---\nframes: film.webm\n---\n## Film\n';
  const folder = folderOf({ ...frames, 'story.md': STORY + more });
  copyFileSync(inProject('test/fixtures/one-keyframe.webm'), join(folder, 'film.webm'));
  build(folder, '--inline');
  assert.deepEqual(written(folder), ['index.html']);
  const page = await openBuilt(folder);
  await expectStoryWorks(page);
  for (const sequence of await page.$$('frame-sequence')) {
    await sequence.evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await page.waitForFunction(({ frame, count }) => count >= 5 && frame === count - 1, sequence);
  }
  assert.deepEqual([await page.locator('frame-sequence').count(), page.warnings], [2, []]);
});

test('--fragment works when pasted into a page, and leaves the rest of that page alone', async () => {
  const html = build(folderOf(), '--fragment', '--inline');
  assert.doesNotMatch(html, /^<(!doctype|html|head|body|main)\b/m);
  const page = await open(`<p id="own">The site's own text</p>${html}`, { head: '' });
  await expectStoryWorks(page);
  assert.equal(await page.$eval('#own', (text) => getComputedStyle(text).fontSize), '16px');
});

test('the same story gives the same bytes, wherever it is and however it was saved', () => {
  const clean = build(folderOf(), '--inline');
  const utf16 = Buffer.from(`\uFEFF${STORY.replaceAll('\n', '\r\n')}`, 'utf16le');
  for (const changes of [
    {},
    { 'story.md': utf16 },
    { 'story.md': Buffer.from(utf16).swap16() },
    { 'story.md': Buffer.from(STORY.replace('’', '\x92'), 'latin1') },
    { 'rain.csv': '\uFEFFtown;mm\r\nOban;1680,5\r\n</script><b>Ely;560\r\n' },
  ])
    assert.ok(build(folderOf(changes), '--inline') === clean, Object.keys(changes).join());
});

test('every fault is reported in one run, and the earlier output stays', () => {
  const folder = folderOf();
  const before = [build(folder), written(folder)];
  writeFileSync(
    join(folder, 'story.md'),
    `${STORY.replace('y: mm', 'y: mn')}![](css/dott.png)\n\n::step\nOpen\n\n---\ndek: a: b\n---\n`,
  );
  const { status, stderr } = scrollStory(folder, ['build', 'story.md', '-o', '../out/index.html']);
  const lines = stderr.trim().split('\n');
  assert.deepEqual([status, lines.length], [1, 4], stderr);
  assert.match(lines[0], /^story\.md:9: rain\.csv: .*"mn" \(did you mean "mm".*"town", "mm"/);
  assert.equal(lines[1], 'story.md:19: css/dott.png: there is no such file (did you mean "dot.png"?)');
  assert.match(lines[2], /^story\.md:21: ::step is not closed/);
  assert.match(lines[3], /^story\.md:25: the YAML is broken/);
  assert.deepEqual([readFileSync(join(folder, '../out/index.html'), 'utf8'), written(folder)], before);
});

test('a bad row is reported in its own file', () => {
  const { status, stderr } = scrollStory(folderOf({ 'rain.csv': 'town,mm\nOban,1\nEly,2\nRye,wet\nHay,3\n' }), [
    'build',
    'story.md',
  ]);
  assert.equal(status, 1);
  assert.match(stderr, /^rain\.csv:4: .*wet/);
});

test('a file outside the folder is taken in only with --allow-outside', () => {
  for (const path of ['../outside.png', 'link.png', '%2e%2e/outside.png']) {
    const folder = folderOf({ 'story.md': `# T\n![](${path})` });
    symlinkSync('../outside.png', join(folder, 'link.png'));
    const { status, stderr } = scrollStory(folder, ['build', 'story.md', '--inline']);
    assert.equal(status, 1);
    assert.match(stderr, /^story\.md:2: .*outside the story's folder.*--allow-outside/);
    assert.ok(build(folder, '--inline', '--allow-outside').includes(PICTURE.toString('base64')));
  }
});

test('a wrong call, a missing or oversized story and an output that is an input are refused', () => {
  const folder = folderOf({ 'big.md': 'a'.repeat(5 * 2 ** 20 + 1) });
  for (const [args, status, message] of [
    [['story.md', '--inlin'], 2, /did you mean "--inline"/],
    [[], 2, /give one story file/],
    [['none.md'], 1, /^none\.md:1: there is no such file/],
    [['big.md'], 1, /^big\.md:1: .*limit of 5 MB/],
    [['story.md', '-o', 'story.md'], 1, /not overwritten/],
    [['story.md', '-o', 'rain.csv'], 1, /not overwritten/],
  ]) {
    const result = scrollStory(folder, ['build', ...args]);
    assert.match(result.stderr, message);
    assert.equal(result.status, status);
  }
  assert.equal(readFileSync(join(folder, 'story.md'), 'utf8'), STORY);
});

test('the story in --help builds', () => {
  const [example] = /^ {4}# .*^ {4}::$/ms.exec(scrollStory('.', ['build', '--help']).stdout);
  const folder = folderOf({ 'story.md': example.replace(/^ {4}/gm, ''), 'spring.jpg': PICTURE, 'winter.jpg': PICTURE });
  assert.match(
    build(folder, '--signature', 'The Post', '--date', 'May'),
    /data-step="2" src="winter\.jpg".*The Post, May\./s,
  );
});

test('--watch shows each change and each fault, and serves only the files of the page', async (context) => {
  const folder = folderOf();
  const child = spawn(process.execPath, [inProject('dist/lib/cli/main.js'), 'build', 'story.md', '--watch'], {
    cwd: folder,
  });
  context.after(() => child.kill());
  let output = '';
  while (!/Preview/.test(output)) output += (await once(child.stdout, 'data'))[0];
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(output);
  const page = await visit(url);
  await expectStoryWorks(page);
  const statusOf = async (path, headers) =>
    (await once(get(url, { path, headers }), 'response'))[0].resume().statusCode;
  assert.equal(await statusOf('/my%20pictures/pier%20%231.png'), 200);
  for (const path of ['/private.txt', '/../outside.png', '/%2e%2e/outside.png', '/%'])
    assert.equal(await statusOf(path), 404);
  assert.equal(await statusOf('/', { host: 'other.invalid' }), 403);

  writeFileSync(join(folder, 'story.md'), `${STORY}![New](new.png)`);
  await page.waitForSelector('[role=alert] >> text=story.md:19: new.png: there is no such file');
  writeFileSync(join(folder, 'new.png'), PICTURE);
  await page.waitForSelector('img[alt=New]');
  writeFileSync(join(folder, 'rain.csv'), 'town,mm\nOban,1\nRye,2\n');
  await page.waitForSelector('scroll-chart svg >> text="Rye"');
});
