// An app with two routes that is rendered on a server, hydrated, and then routed in the browser.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { listen, serveFolder } from '../../scripts/static-server.js';
import { scratchFolder } from '../support/commands.js';
import { states, visit } from '../support/driver.js';
import { buildApp, pack } from '../support/tarball.js';

const folder = scratchFolder();
let server;

before(async () => {
  buildApp('sveltekit', folder, pack());
  server = await listen(serveFolder(join(folder, 'dist')));
});

after(() => server.close());

const measure = (page) =>
  page.$$eval('h1, [data-step=a], p, frame-sequence, footer', (all) =>
    all.map((element) => {
      const { top, left, width } = element.getBoundingClientRect();
      return [top, left, width].map(Math.round);
    }),
  );

async function openHydrated() {
  const page = await visit(server.origin);
  await page.waitForSelector('scroll-step[state]');
  return page;
}

for (const width of [1000, 390]) {
  test(`nothing moves when the page is hydrated, at ${width}px`, async () => {
    const page = await visit('about:blank', { width });
    let letScriptsIn;
    const hasLooked = new Promise((resolve) => (letScriptsIn = resolve));
    await page.route('**/*.js', (route) => hasLooked.then(() => route.continue()));
    await page.goto(server.origin, { waitUntil: 'commit' });
    await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
    await page.waitForSelector('footer');
    const rendered = await measure(page);
    assert.equal(await page.$('[state]'), null);

    letScriptsIn();
    await page.waitForSelector('scroll-step[state]');
    await page.wait();
    assert.deepEqual(await measure(page), rendered);
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().reduce((total, { value }) => total + value, 0);
    });
    assert.equal(shifts, 0);
    assert.deepEqual(page.warnings, []);
  });
}

test('Back returns to the same step, and to the same frame', async () => {
  const page = await openHydrated();
  for (const top of [500, 3000]) {
    await page.scroll(top);
    const statesBefore = await states(page);
    await page.click('#about');
    await page.waitForSelector('#about-page');
    await page.goBack();
    await page.waitForSelector('scroll-step[state]');
    await page.wait(10);
    assert.equal(await page.evaluate(() => scrollY), top);
    assert.deepEqual(await states(page), statesBefore);
  }
  await page.waitForFunction(() => document.querySelector('frame-sequence').frame === 3);
});

test('a reload does too, and a link to the route starts at its top', async () => {
  const page = await openHydrated();
  await page.scroll(3000);
  await page.reload();
  await page.waitForFunction(() => document.querySelector('frame-sequence').frame === 3 && scrollY === 3000);
  await page.click('#about');
  await page.waitForSelector('#about-page');
  await page.click('#story');
  await page.waitForSelector('scroll-step[state]');
  await page.wait(10);
  assert.equal(await page.evaluate(() => scrollY), 0);
});
