import assert from 'node:assert/strict';
import { copyFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inProject } from '../../scripts/project.js';
import { listen, serveFolder } from '../../scripts/static-server.js';
import { scratchFolder } from '../support/commands.js';
import { stagedStory, visit } from '../support/driver.js';

const folder = scratchFolder();
cpSync(inProject('dist'), join(folder, 'my scripts'), { recursive: true, filter: (path) => basename(path) !== 'lib' });
mkdirSync(join(folder, 'alone'));
copyFileSync(inProject('dist/scroll-story.auto.js'), join(folder, 'alone/scroll-story.auto.js'));

function writePage(name, scriptTag, body) {
  writeFileSync(join(folder, name), `<!doctype html><link rel="icon" href="data:,">${scriptTag}${body}`);
  return pathToFileURL(join(folder, name)).href;
}

const addedScripts = (page) => page.$$eval('script', (all) => all.map(({ src }) => src.split('/').at(-1)).sort());

async function expectStoryPlays(page) {
  await page.waitForSelector('scroll-step[state=active]');
  await page.scroll(1e5);
  assert.equal(await page.$eval('scroll-story', ({ index }) => index), 2);
  assert.deepEqual(page.warnings, []);
}

test('from file://, the loader uses the classic scripts that the page needs, once each', async () => {
  const body = stagedStory(
    '',
    3,
    '<scroll-counter slot="stage">5</scroll-counter><scroll-text slot="stage">A</scroll-text>',
  );
  const page = await visit(writePage('disk.html', '<script src="my scripts/scroll-story.auto.js"></script>', body));
  await page.waitForSelector('scroll-counter[state]');
  await expectStoryPlays(page);
  assert.deepEqual(await addedScripts(page), ['scroll-story.auto.js', 'scroll-story.js', 'scroll-story.widgets.js']);
});

for (const attribute of ['defer', 'async', 'type="module"']) {
  test(`the loader works with ${attribute} and a version in its address`, async (t) => {
    const server = await listen(serveFolder(folder));
    t.after(server.close);
    writePage(
      'index.html',
      `<script ${attribute} src="my scripts/scroll-story.auto.js?ver=6.1"></script>`,
      stagedStory(),
    );
    const page = await visit(server.origin);
    await expectStoryPlays(page);
    assert.equal((await addedScripts(page)).length, 1);
  });
}

test('with no files beside it, the loader says what is missing, and the text shows', async (t) => {
  const server = await listen(serveFolder(folder));
  t.after(server.close);
  writePage(
    'alone.html',
    '<script src="alone/scroll-story.auto.js"></script>',
    '<plx-layer effect="fade">Text</plx-layer>',
  );
  const page = await visit(`${server.origin}/alone.html`);
  const ours = () => page.warnings.filter((warning) => warning.startsWith('[scroll-story]'));
  for (let frames = 0; frames < 600 && ours().length === 0; frames++) await page.wait(1);
  assert.equal(ours().length, 1);
  assert.match(ours()[0], /plx-layer\.js.*Put the folder scroll-story-modules beside scroll-story\.auto\.js/);
  assert.ok(await page.isVisible('text=Text'));
});
