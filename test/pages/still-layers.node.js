// Layers and loops for readers who prefer reduced motion, who pause what moves, or who print.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { test } from 'node:test';
import sharp from 'sharp';
import { gap, open, repeat, server, visit } from '../support/driver.js';

const REDUCED = { reducedMotion: 'reduce' };
const CARDS = repeat(8, (i) => `<p>Card${i}</p>`);
const CARD_CSS = `section { height: 300vh } .window { position: sticky; top: 0; height: 200px; overflow: hidden }
  p { width: 400px; height: 150px; margin: 0 } .row { display: flex; width: max-content }`;
const STRIPS = {
  'a strip': `<section><div class="window"><plx-layer class="row" to="x: -75%">${CARDS}</plx-layer></div></section>`,
  'a strip that is a target': `<div class="window"><plx-layer target=".row" to="x: -2400px"><div class="row">${CARDS}</div></plx-layer></div>`,
  'a marquee': `<plx-layer effect="marquee"><div class="row">${CARDS}</div></plx-layer>`,
  'a column': `<div class="window"><plx-layer to="y: -1000px">${CARDS}</plx-layer></div>`,
};

const isLastCardInView = () => {
  const card = [...document.querySelectorAll('p')].at(-1);
  const { right, bottom } = card.getBoundingClientRect();
  return document.elementFromPoint(right - 20, bottom - 20) === card;
};

const NEEDS_POPPLER = { skip: spawnSync('pdftotext', ['-v']).error && 'poppler-utils is not installed' };

/** The text on each sheet of a PDF. */
const textsOf = (pdf) => execFileSync('pdftotext', ['-raw', '-', '-'], { input: pdf, encoding: 'utf8' }).split('\f');

/** The share of a sheet that is darker than a pale grey. Sheets are counted from 1. */
async function inkOn(pdf, sheet = 1) {
  const picture = execFileSync('pdftoppm', ['-png', '-r', '30', '-f', sheet, '-l', sheet, '-'], { input: pdf });
  const pixels = await sharp(picture).greyscale().raw().toBuffer();
  return pixels.filter((value) => value < 200).length / pixels.length;
}

for (const [name, html] of Object.entries(STRIPS)) {
  test(`under reduced motion, the keyboard reaches the end of ${name}`, async () => {
    const page = await open(html + gap(1000), { css: CARD_CSS, ...REDUCED });
    await page.keyboard.press('Tab');
    await page.evaluate(() => window.ScrollStory.refresh());
    await page.wait();
    const key = name === 'a column' ? 'ArrowDown' : 'ArrowRight';
    for (let count = 0; count < 150 && !(await page.evaluate(isLastCardInView)); count++)
      await page.keyboard.press(key);
    await page.waitForFunction(isLastCardInView, null, { timeout: 3000 });
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await page.waitForFunction(() => !document.querySelector('[tabindex], p[style]'));
  });

  test(`in print, all of ${name} is on the paper`, NEEDS_POPPLER, async () => {
    const page = await open(html + gap(700), { css: CARD_CSS });
    const markup = () => page.$eval('plx-layer', (layer) => layer.parentElement.innerHTML);
    const before = await markup();
    const text = textsOf(await page.pdf())
      .join('')
      .replace(/\s/g, '');
    assert.equal(
      text,
      repeat(8, (i) => `Card${i}`),
    );
    await page.wait();
    assert.equal(await markup(), before);
  });
}

test('under reduced motion, a layer that waits outside its window jumps into it', async () => {
  const page = await open(
    `<section><div class="window"><plx-layer style="position: absolute; left: 100%" to="x: -100%" start="0px" end="400px"><p>Card</p></plx-layer></div></section>`,
    { css: CARD_CSS, ...REDUCED },
  );
  await page.scroll(300);
  assert.ok(await page.evaluate(isLastCardInView));
});

test('in print, light text keeps the background of a layer, and shows without one', NEEDS_POPPLER, async () => {
  const css = 'div { height: 400px; background: #123; color: #fff; font: 900 200px sans-serif }';
  const card = await open('<plx-layer effect="fade-up"><div>Card</div></plx-layer>', { css });
  assert.ok((await inkOn(await card.pdf())) > 0.25);
  const bare = await open('<div><plx-layer effect="fade-up">Bare</plx-layer></div>', { css });
  assert.ok((await inkOn(await bare.pdf())) > 0.01);
});

test('in print, a hero is whole, on one sheet with its title', NEEDS_POPPLER, async () => {
  const pdf = await (await visit(`${server.origin}/site/layer-hero.html`)).pdf();
  const sheet = textsOf(pdf).findIndex((text) => text.includes('First light')) + 1;
  assert.ok((await inkOn(pdf, sheet)) > 0.7);
});

const videoStory = (attributes = '') =>
  `<video src="/test/fixtures/one-keyframe.webm" muted loop ${attributes} style="position: fixed; width: 200px"></video>
  ${gap(1000)}<scroll-step style="height: 200px" while-active="play video"></scroll-step>${gap(1000)}`;
const isPaused = (page) => page.$eval('video', (video) => video.paused);

test('under reduced motion, a loop waits for the reader, who has controls', async () => {
  const page = await open(videoStory(), REDUCED);
  await page.scroll(800);
  assert.deepEqual(await page.$eval('video', (video) => [video.paused, video.controls]), [true, true]);
  await page.getByRole('button', { name: 'Play animations' }).click();
  await page.waitForFunction(() => !document.querySelector('video').paused);
  await page.scroll(0);
  assert.deepEqual(await page.$eval('video', (video) => [video.paused, video.controls]), [true, false]);
});

test('a looping video is paused by a tap, and is not restarted', async () => {
  const page = await open(videoStory(), { hasTouch: true });
  await page.scroll(800);
  assert.equal(await isPaused(page), false);
  await page.getByRole('button', { name: 'Pause animations' }).tap({ timeout: 3000 });
  await page.wait();
  assert.equal(await isPaused(page), true);
  await page.scroll(0);
  await page.scroll(800);
  assert.equal(await isPaused(page), true);
  await page.getByRole('button', { name: 'Play animations' }).tap();
  await page.wait();
  assert.equal(await isPaused(page), false);
});

test('a video that the reader paused with its own controls is not restarted', async () => {
  const page = await open(videoStory('controls'));
  await page.scroll(800);
  await page.waitForFunction(() => document.querySelector('video').currentTime > 0);
  await page.focus('video');
  await page.keyboard.press('Space');
  await page.scroll(0);
  await page.scroll(800);
  assert.equal(await isPaused(page), true);
});

test('endless layers are paused from the keyboard, in full view, and stay so', async () => {
  const page = await open(
    `<a href="#">Link</a><plx-layer effect="marquee" duration="3s" repeat="infinite"><b>One</b><b>One</b></plx-layer>
    <plx-layer id="pulse" from="opacity: 0" duration="9s" repeat="infinite">Pulse</plx-layer>${gap(3000)}`,
  );
  const running = () =>
    page.evaluate(() => {
      const all = [...document.getAnimations(), ...document.querySelector('plx-layer').shadowRoot.getAnimations()];
      return all.some(({ playState }) => playState === 'running');
    });
  assert.equal(await running(), true);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.scroll(2000);
  await page.scroll(0);
  assert.equal(await running(), false);
  assert.equal(await page.$eval('#pulse', (pulse) => getComputedStyle(pulse).opacity), '1');
  await page.keyboard.press('Enter');
  await page.wait();
  assert.equal(await running(), true);
  await page.$$eval('plx-layer', (layers) => layers.forEach((layer) => layer.remove()));
  await page.wait();
  assert.equal(await page.getByRole('button').count(), 0);
});
