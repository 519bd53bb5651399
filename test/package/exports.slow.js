import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readElements } from '../../scripts/elements.js';
import { inProject, root } from '../../scripts/project.js';
import { scratchFolder, succeed } from '../support/commands.js';
import { gap, open, plainStory } from '../support/driver.js';
import { install, pack } from '../support/tarball.js';

const tarball = pack();
const folder = scratchFolder();
const tags = readElements().map(({ tagName }) => tagName);
const { name, exports } = JSON.parse(readFileSync(inProject('package.json'), 'utf8'));
const modules = Object.keys(exports).filter((entry) => exports[entry].types);
const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, minify: true, write: false }).outputFiles[0].text;
writeFileSync(join(folder, 'package.json'), '{}');
install(folder, tarball);

test('publint finds nothing', () => {
  succeed(root, 'npx', '--no', '--', 'publint', 'run', tarball, '--strict');
});

test('the types resolve for Node and for bundlers', () => {
  succeed(
    root,
    'npx',
    '--no',
    '--',
    'attw',
    tarball,
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    '--entrypoints',
    ...modules,
  );
});

test('every entry imports in plain Node', () => {
  const imports = modules.map((entry) => `import '${name}${entry.slice(1)}';`).join('');
  assert.equal(
    succeed(folder, process.execPath, '--input-type=module', '-e', `${imports} console.log(typeof document)`),
    'undefined\n',
  );
});

const CORE_TAGS = ['frame-sequence', 'plx-layer', 'scroll-step', 'scroll-story'];
const WIDGET_TAGS = ['scroll-compare', 'scroll-counter', 'scroll-progress', 'scroll-text'];
/** `scroll-markdown` brings the tags that a story is made of. */
const MARKDOWN_TAGS = [...CORE_TAGS, ...WIDGET_TAGS, 'markdy-scene', 'scroll-chart', 'scroll-markdown'].sort();

for (const [entry, wanted] of [
  ['', CORE_TAGS],
  ...tags.map((tag) => [`/${tag}`, tag === 'scroll-markdown' ? MARKDOWN_TAGS : [tag]]),
]) {
  test(`a bundle of "${name}${entry}" registers ${wanted.join(', ')} and holds no other tag`, async () => {
    const code = bundle(`import '${name}${entry}'`);
    const page = await open('', { head: '' });
    await page.addScriptTag({ content: code });
    assert.deepEqual(await page.evaluate((all) => all.filter((tag) => customElements.get(tag)).sort(), tags), wanted);
    assert.equal(code.includes('bitmaprenderer'), wanted.includes('frame-sequence'));
    assert.equal(code.includes('ScrollTimeline'), wanted.includes('plx-layer'));
  });
}

test('a bundle still starts on a page that does not declare UTF-8', () => {
  const code = bundle(`import '${name}'; import '${name}/scroll-markdown'; import '${name}/video'`);
  // A bundler leaves regular expressions as they are, and a range of garbled letters may be out of order.
  assert.doesNotThrow(() => new Function(new TextDecoder('windows-1252').decode(Buffer.from(code))));
});

test('a bundled copy and the script share one observer', async () => {
  const page = await open(`${plainStory()}<plx-layer from="opacity: 0">${gap(100)}</plx-layer>`, { head: '' });
  await page.addScriptTag({ content: bundle(`import '${name}/plx-layer'`) });
  await page.addScriptTag({ url: '/dist/scroll-story.js' });
  await page.scroll(800);
  assert.equal(await page.$eval('scroll-story', ({ index }) => index), 0);
  await page.scroll(2450);
  assert.equal(await page.$eval('plx-layer', ({ progress }) => progress), 0.5);
  assert.equal(await page.evaluate(() => [...spy.listeners].filter(({ type }) => type === 'scroll').length), 1);
});

test('editor data lists each tag with its words', () => {
  const data = JSON.parse(readFileSync(join(folder, 'node_modules', name, 'dist/html-data.json'), 'utf8'));
  assert.deepEqual(
    data.tags.map((tag) => tag.name),
    tags,
  );
  const layout = data.tags
    .find((tag) => tag.name === 'scroll-story')
    .attributes.find((attribute) => attribute.name === 'layout');
  assert.deepEqual(
    layout.values.map((value) => value.name),
    ['stage-right', 'stage-left', 'overlay', 'horizontal'],
  );
});
