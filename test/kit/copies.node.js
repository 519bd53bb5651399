import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inProject } from '../../scripts/project.js';
import { open, stagedStory } from '../support/driver.js';

/** A bundle of one tag, with an engine and a Lit of its own inside it. */
function bundleOf(tag) {
  const entryPoints = [inProject(`dist/lib/elements/${tag}/index.js`)];
  return buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles[0].text;
}

const STAGE = '<p slot="stage" data-step="s0">First</p><p slot="stage" data-step="s2">Last</p>';

for (const tags of [
  ['scroll-story', 'scroll-step'],
  ['scroll-step', 'scroll-story'],
]) {
  test(`a story and its steps connect from separate bundles, with ${tags[0]} first`, async () => {
    const page = await open(stagedStory('offset="0.8"', 3, STAGE), { head: '' });
    for (const tag of tags) {
      await page.addScriptTag({ content: bundleOf(tag) });
      await page.wait();
    }
    // With the story's trigger line the third step has begun here, and with the default one it has not.
    await page.scroll(600);
    assert.equal(await page.$eval('scroll-story', ({ index }) => index), 2);
    await page.waitForFunction(() => getComputedStyle(document.querySelector('[data-step=s0]')).opacity === '0');
    assert.equal(await page.evaluate(() => spy.events.findLast(({ phase }) => phase === 'change').name), 's2');
    assert.deepEqual(page.warnings, []);
  });
}
