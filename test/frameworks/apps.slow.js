// Each of four folders here is the same small app. It installs the packed package, and is built with its framework's own tools.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { listen, serveFolder } from '../../scripts/static-server.js';
import { scratchFolder, succeed } from '../support/commands.js';
import { states, visit } from '../support/driver.js';
import { buildApp, pack } from '../support/tarball.js';

const tarball = pack();

async function expectCurrent(page, name) {
  await page.waitForFunction((wanted) => {
    const shown = [...document.querySelectorAll('[data-step]')].filter(
      (each) => getComputedStyle(each).visibility === 'visible',
    );
    return (
      document.querySelector('output').textContent === wanted &&
      `${shown.map(({ textContent }) => textContent)}` === wanted
    );
  }, name);
}

async function hydrate(page) {
  await page.scroll(400);
  const step = await page.$('scroll-step[state=active][name=b]');
  await page.evaluate(() => window.hydrate());
  await page.wait();
  assert.deepEqual(await step.evaluate((node) => [node.isConnected, node.getAttribute('state')]), [true, 'active']);
}

for (const [name, { isServerRendered, typed }] of Object.entries({
  vue: { isServerRendered: true, typed: 'Story.vue' },
  svelte: { isServerRendered: true, typed: 'Story.svelte' },
  react: { typed: 'Story.tsx' },
  angular: {},
})) {
  describe(name, () => {
    const folder = scratchFolder();

    before(() => {
      // Frameworks only warn in development builds.
      process.env.NODE_ENV = 'development';
      buildApp(name, folder, tarball);
    });

    test(`binds, listens, reorders and changes route${isServerRendered ? ' after hydrating' : ''}, with no warning`, async (t) => {
      const server = await listen(serveFolder(join(folder, 'dist')));
      t.after(server.close);
      const page = await visit(server.origin);
      await page.waitForSelector('scroll-step[state]');
      if (isServerRendered) await hydrate(page);
      await page.scroll(800);
      await expectCurrent(page, 'c');
      await page.click('#reverse');
      await expectCurrent(page, 'a');
      await page.click('#add');
      await expectCurrent(page, 'b');
      await page.click('#offset');
      await expectCurrent(page, 'c');
      assert.deepEqual(await states(page), ['after', 'active', 'before', 'before']);
      await page.scroll(1500);
      assert.deepEqual(await page.$eval('plx-layer', (layer) => [getComputedStyle(layer).opacity, layer.playOnce]), [
        '0',
        true,
      ]);
      await page.scroll(1e6);
      await page.waitForFunction(() => document.querySelector('frame-sequence').frame === 4);
      await page.click('#leave');
      await page.click('#return');
      await page.waitForSelector('scroll-step[state]');
      await page.scroll(400);
      await expectCurrent(page, 'b');
      // Lit announces its development build in every app that uses it.
      assert.deepEqual(
        page.warnings.filter((text) => !text.startsWith('Lit is in dev mode')),
        [],
      );
    });

    if (typed) {
      test('its type checker passes the app, and fails a wrong attribute value', () => {
        succeed(folder, 'npm', 'run', 'check');
        const file = join(folder, 'src', typed);
        writeFileSync(file, readFileSync(file, 'utf8').replace('stage-left', 'stage-below'));
        const { status, stdout } = spawnSync('npm', ['run', 'check'], { cwd: folder, encoding: 'utf8' });
        assert.notEqual(status, 0);
        assert.match(stdout, /"stage-below"' is not assignable/);
      });
    }
  });
}
