// For tests that need what only the browser's driver can do: real input, emulation, printing and traces.
import assert from 'node:assert/strict';
import { after, afterEach } from 'node:test';
import sharp from 'sharp';
import { listen } from '../../scripts/static-server.js';
import { readBarcode } from './barcode.js';
import { launchChromium } from './browsers.js';
import { closeFixtures, serveFixture } from './fixture-server.js';
import { pageOf } from './markup.js';

export * from './markup.js';
export const browser = await launchChromium();
export const server = await listen(serveFixture);

const pages = [];

afterEach(async () => {
  for (const page of pages.splice(0)) {
    await page.context().close();
    assert.deepEqual(page.errors, []);
  }
});

after(async () => {
  await browser.close();
  server.close();
  closeFixtures();
});

const post = async (path, body) =>
  server.origin + (await (await fetch(server.origin + path, { method: 'POST', body })).json());

export const frameHost = (settings = {}) => post('/fx/frames', JSON.stringify(settings));

/** A Playwright page, with `errors` and `warnings` from its console and `wait()` to wait for the engine. */
export async function visit(url, { width = 800, height = 600, ...emulation } = {}) {
  const context = await browser.newContext({ viewport: { width, height }, ...emulation });
  const page = Object.assign(await context.newPage(), { errors: [], warnings: [] });
  pages.push(page);
  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => page.errors.push(error.stack));
  page.on(
    'console',
    (message) =>
      /warning|error/.test(message.type()) &&
      !/favicon|CORS|ERR_FAILED/.test(message.text() + message.location().url) &&
      page.warnings.push(message.text()),
  );
  page.wait = (count = 3) =>
    page.evaluate(async (left) => {
      while (left--) await new Promise(window.spy?.nextFrame ?? requestAnimationFrame);
    }, count);
  page.scroll = async (top) => {
    await page.evaluate((to) => scrollTo({ top: to, behavior: 'instant' }), top);
    await page.wait();
  };
  await page.goto(url);
  await page.wait();
  return page;
}

export async function open(body, { css, head, fallback, attributes, ...emulation } = {}) {
  return visit(
    await post('/fx/file?content-type=text/html', pageOf(body, { css, head, fallback, attributes })),
    emulation,
  );
}

/** The number in the barcode that fills the viewport's width. */
export async function frameOnScreen(page) {
  const row = await sharp(await page.screenshot())
    .resize(120, 1, { fit: 'fill' })
    .greyscale()
    .raw()
    .toBuffer();
  return readBarcode(row, 1);
}

export const states = (page) => page.$$eval('scroll-step', (all) => all.map((step) => step.getAttribute('state')));
