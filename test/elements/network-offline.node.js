// Only the browser's driver can take a page offline for real.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ALL, frameHost, gap, open } from '../support/driver.js';

test('frames and a chart that failed offline arrive once the browser is back online', async () => {
  const sequence = `<frame-sequence src="${await frameHost()}1.png" frames="300" preload="near"></frame-sequence>`;
  const page = await open(`<scroll-chart style="position: fixed"></scroll-chart>${sequence}${gap(100)}`, { head: ALL });
  const csv = await page.evaluate(async () => (await fetch('/fx/file', { method: 'POST', body: 'a,b\nx,1' })).json());
  const shows = (frame) => page.waitForFunction((n) => document.querySelector('frame-sequence').frame === n, frame);
  await shows(0);

  let failures = 0;
  page.on('requestfailed', () => failures++);
  await page.context().setOffline(true);
  await page.$eval('scroll-chart', (chart, url) => (chart.src = `${url}a.csv`), csv);
  await page.scroll(9000);
  await page.$eval('frame-sequence', (element) => element.preloadAll());
  await page.waitForSelector('scroll-chart #message:text("cannot load")', { state: 'attached' });
  assert.ok(failures < 100, `${failures} requests`);

  await page.context().setOffline(false);
  await shows(299);
  await page.waitForSelector('scroll-chart #message:text("cannot load")', { state: 'detached' });
});
