import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inProject } from '../../scripts/project.js';
import { server, visit } from '../support/driver.js';

const pages = [...readdirSync(inProject('site')).filter((file) => file.endsWith('.html')), 'builder/index.html'];
const urlOf = (file) => `${server.origin}/site/${file}`;
const heightOf = (page) => page.evaluate(() => document.documentElement.scrollHeight);

async function axeViolations(page) {
  // The builder's own policy would refuse a script tag.
  await page.evaluate(readFileSync(inProject('node_modules/axe-core/axe.min.js'), 'utf8'));
  // The gallery's previews are the other pages, which have their own turn.
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Starts noting which texts have been wholly opaque and uncovered on screen, at their first line and at their last. */
function watchReading() {
  const texts = [...document.querySelectorAll('h1, h2, p')];
  const unread = new Set(
    texts.flatMap((text) => [
      { text, end: 0 },
      { text, end: -1 },
    ]),
  );
  window.unread = () => [...unread].map(({ text }) => text.textContent);
  window.read = () => {
    for (const each of unread) {
      const range = new Range();
      range.selectNodeContents(each.text);
      const { x, y, width, height } = [...range.getClientRects()].at(each.end);
      let opacity = 1;
      for (let node = each.text; node; node = node.parentElement) opacity *= getComputedStyle(node).opacity;
      const isOpaque = (node) => +getComputedStyle(node.closest('plx-layer') ?? node).opacity > 0.05;
      const top = document.elementsFromPoint(x + width / 2, y + height / 2).find(isOpaque);
      if (opacity > 0.7 && y >= 0 && y + height <= innerHeight && each.text.contains(top)) unread.delete(each);
    }
  };
}

for (const file of pages) {
  test(`${file} has no warning and nothing for axe, light and wide or dark at 400% zoom`, async () => {
    for (const options of [
      { width: 1280, height: 800 },
      { width: 320, height: 256, colorScheme: 'dark' },
    ]) {
      // Text that is half-way through fading in has no contrast to judge, so axe sees the page without motion.
      const page = await visit(urlOf(file), options);
      await page.scroll((await heightOf(page)) / 2);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), 'no sideways scrolling');
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await page.wait();
      assert.deepEqual([...(await axeViolations(page)), ...page.warnings], []);
    }
  });
}

for (const [name, size] of [
  ['a desktop', { width: 1280, height: 800 }],
  ['400% zoom', { width: 320, height: 256 }],
]) {
  test(`at ${name}, the keyboard alone reaches every text of the story, and its link`, async () => {
    const page = await visit(urlOf('index.html'), size);
    await page.evaluate(watchReading);
    for (
      let presses = (await heightOf(page)) / 20;
      presses > 0 && (await page.evaluate(() => (window.read(), window.unread().length)));
      presses--
    ) {
      await page.keyboard.press('ArrowDown');
      await page.wait(2);
    }
    assert.deepEqual(await page.evaluate(() => window.unread()), []);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.waitForURL(/gallery/);
  });
}

for (const width of [1280, 375]) {
  test(`at ${width}px, with the style sheet and a late script, the layout shifts by less than 0.02`, async () => {
    const page = await visit('about:blank', { width, height: 720 });
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    await page.route('**/scroll-story.js', (route) => gate.then(() => route.continue()));
    await page.addInitScript(() => {
      window.shift = 0;
      new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value))).observe({
        type: 'layout-shift',
      });
    });
    await page.goto(urlOf('index.html'), { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('footer') && performance.getEntriesByType('paint').length);
    const readable = await page.$$eval('h1, h2, p', (all) =>
      all.every((text) => text.checkVisibility({ opacityProperty: true, visibilityProperty: true })),
    );
    assert.ok(readable, 'every text shows without the script');
    release();
    await page.waitForSelector('[state]');
    for (let top = 0; top < (await heightOf(page)); top += 300) await page.scroll(top);
    const shift = await page.evaluate(() => window.shift);
    console.log(`Layout shift at ${width}px: ${shift}`);
    assert.ok(shift < 0.02);
  });
}
