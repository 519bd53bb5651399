// The demo's three story files, as the command built them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { server, visit } from '../support/driver.js';

const openStory = (name, options) =>
  visit(`${server.origin}/site/${name}.html`, { width: 1200, height: 700, ...options });

async function reach(page, step) {
  await page.$eval(`scroll-step[name=${step}]`, (element) =>
    element.scrollIntoView({ block: 'center', behavior: 'instant' }),
  );
  await page.waitForSelector(`scroll-step[name=${step}][state=active]`);
}

const shownPictures = (page, selector) =>
  page.$$eval(selector, (all) =>
    all
      .filter(
        (image) =>
          image.checkVisibility({ opacityProperty: true }) && image.getBoundingClientRect().top < innerHeight - 1,
      )
      .map(({ alt }) => alt),
  );

test('the Markdown-first story lights its chart, plays its frames, and has working chrome', async () => {
  const page = await openStory('markdown-first');
  const opacityOf = (label) =>
    page
      .locator('#year svg')
      .getByText(label, { exact: true })
      .evaluate(async (node) => {
        await Promise.all(
          node
            .getRootNode()
            .getAnimations()
            .map(({ finished }) => finished),
        );
        let opacity = 1;
        for (; node; node = node.parentElement) opacity *= getComputedStyle(node).opacity;
        return opacity;
      });
  await reach(page, 'year-step-1');
  assert.ok((await opacityOf('Glacier foot')) > (await opacityOf('Lake')));
  await reach(page, 'year-step-2');
  assert.ok((await opacityOf('Glacier foot')) < (await opacityOf('Lake')));
  await reach(page, 'up-the-valley-step-2');
  await page.waitForFunction(() => document.querySelector('frame-sequence').frame > 45);

  await page.click('nav >> text=It is not the rain');
  await page.waitForFunction(() => document.querySelector('#it-is-not-the-rain h2').getBoundingClientRect().top < 300);
  const paper = () =>
    page.$eval('body', (body) => getComputedStyle(body).backgroundColor + getComputedStyle(body).color);
  const light = await paper();
  await page.check('#story-theme');
  const dark = await paper();
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.notEqual(dark, light);
  assert.deepEqual([await paper(), page.warnings], [light, []]);
});

test('the YAML-first story changes its pictures and plays its scene', async () => {
  const page = await openStory('yaml-first');
  await reach(page, 'four-seasons-step-3');
  await page.waitForFunction(() => getComputedStyle(document.querySelector('[data-step="1"]')).opacity === '0');
  assert.deepEqual(await shownPictures(page, '[data-step]'), ['The river under ice']);
  await reach(page, 'doubt');
  await page.waitForSelector('markdy-scene >> text="🤔"');
  await reach(page, 'leap');
  await page.waitForSelector('markdy-scene >> text="😄"');
  assert.deepEqual(page.warnings, []);
});

test('the animation table does on each page what its row says', async () => {
  const page = await openStory('animation-table');
  const top = await page.$eval('.story-animation', (block) => block.getBoundingClientRect().top);
  const turnTo = (number) => page.scroll(top + number * 1.2 * 700);
  const pictures = () => shownPictures(page, '.story-animation img');
  await turnTo(0.5);
  assert.deepEqual(await pictures(), ['The valley in autumn']);
  assert.equal(
    await page.$eval('.story-animation img', (image) => (+getComputedStyle(image).scale).toFixed(2)),
    '1.25',
  );
  await turnTo(1.6);
  assert.deepEqual(await pictures(), ['The valley in autumn', 'The valley in winter']);
  await turnTo(2.5);
  assert.deepEqual([await pictures(), page.warnings], [['The valley in winter'], []]);
});

test('in print and without motion, the pictures and texts of an animation do not cover each other', async () => {
  for (const emulation of [{ media: 'print' }, { reducedMotion: 'reduce' }]) {
    const page = await openStory('animation-table');
    await page.emulateMedia(emulation);
    await page.wait();
    const boxes = await page.$$eval('.story-animation :is(img, .story-card)', (all) =>
      all.map((each) => each.getBoundingClientRect().toJSON()),
    );
    assert.equal(boxes.length, 5);
    boxes.forEach(({ top, height }, i) =>
      assert.ok(height > 0 && (!i || top >= boxes[i - 1].bottom - 1), JSON.stringify(emulation)),
    );
  }
});
