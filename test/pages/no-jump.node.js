// Pages that we generate must not jump, however late their scripts arrive.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { server, visit } from '../support/driver.js';

/** Long enough for a browser to paint a page that does not wait for its script. */
const SLOW_NETWORK_MS = 400;

for (const name of ['index', 'story-beside', 'chart-steps', 'markdown-first', 'yaml-first', 'animation-table']) {
  test(`${name} has its full height in the first frame that shows all of it`, async () => {
    const page = await visit('about:blank', { width: 1000, height: 700 });
    await page.route('**/*.js', (route) => delay(SLOW_NETWORK_MS).then(() => route.continue()));
    await page.addInitScript(() => {
      window.heights = new Set();
      // A size is reported after a frame's layout, so it is one that the reader saw.
      const observer = new ResizeObserver(() => window.heights.add(document.body.offsetHeight));
      document.addEventListener('readystatechange', () => observer.observe(document.body), { once: true });
    });
    await page.goto(`${server.origin}/site/${name}.html`);
    await page.wait(10);
    const heights = await page.evaluate(() => [...window.heights.add(document.body.offsetHeight)]);
    assert.equal(heights.length, 1, `the height went through ${heights}`);
  });
}
