// A phone's browser resizes and restores a page in its own way, which only emulation shows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { server, visit } from '../support/driver.js';

const PHONE = { width: 390, height: 720, isMobile: true, hasTouch: true };

/** Which step or scene the reader is in, and how far. */
function readPlace(page) {
  return page.$$eval('scroll-step, scroll-story:not(:has(scroll-step))', (all) => {
    const index = all.findLastIndex(({ state }) => state === 'active');
    return { index, progress: all[index]?.progress ?? 0 };
  });
}

async function expectPlace(page, wanted, when) {
  await page.waitForSelector('scroll-story[state]');
  await page.wait(10);
  const { index, progress } = await readPlace(page);
  assert.equal(index, wanted.index, when);
  assert.ok(Math.abs(progress - wanted.progress) < 0.02, `${when}: ${progress} for ${wanted.progress}`);
}

for (const example of ['markdown-first', 'animation-table', 'story-sideways']) {
  test(`${example} keeps the reader's place through a reload and a turn`, async () => {
    const page = await visit(`${server.origin}/site/${example}.html`, PHONE);
    for (const share of [0.3, 0.7]) {
      await page.scroll(await page.evaluate((part) => (document.body.scrollHeight - innerHeight) * part, share));
      const place = await readPlace(page);
      assert.notEqual(place.index, -1);
      await page.reload();
      await expectPlace(page, place, 'after a reload');
      await page.setViewportSize({ width: 720, height: 390 });
      await expectPlace(page, place, 'on its side');
      await page.setViewportSize({ width: 390, height: 720 });
      await expectPlace(page, place, 'upright again');
    }
  });
}
