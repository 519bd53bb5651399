// Opens pages in Chromium, and reads what they cost from its own protocol.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../scripts/project.js';
import { listen, serveFolder } from '../../scripts/static-server.js';
import { launchChromium } from '../support/browsers.js';

export const RUNS = Number(process.env.RUNS ?? 3);
export const OURS = '<script src="/dist/scroll-story.js"></script>';
export const script = (path) => `<script src="/node_modules/${path}"></script>`;

const TURNS = 5;
const FRAME_MS = 1000 / 60;
const serveProject = serveFolder(root);
let html = '';

export const server = await listen((request, response) => {
  // `/alias/N/PATH` is PATH again under another URL.
  request.url = request.url.replace(/^\/alias\/\d+/, '');
  // An automated browser keeps its HTTP cache in memory, where a reader's is on disk.
  response.setHeader('cache-control', 'no-store');
  if (request.url === '/') response.writeHead(200, { 'content-type': 'text/html' }).end(html);
  else serveProject(request, response);
});

function countCallbacks() {
  window.callbacks = 0;
  window.nextFrame = requestAnimationFrame.bind(window);
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
    const original = window[name];
    window[name] = (callback, ...rest) => original((...args) => (window.callbacks++, callback(...args)), ...rest);
  }
}

/** Calls `use` with a new browser on a blank page, so that no run inherits another's caches or memory. */
export async function withTab(use) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const session = await page.context().newCDPSession(page);
    const whole = await browser.newBrowserCDPSession();
    page.setDefaultTimeout(90_000);
    page.once('pageerror', (error) => console.error(error));
    await page.addInitScript(countCallbacks);
    await page.goto(`${server.origin}/LICENSE`);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const metric = async (name) =>
      (await session.send('Performance.getMetrics')).metrics.find((each) => each.name === name).value;
    return await use({
      browser,
      page,
      session,
      /** Milliseconds of main-thread CPU from navigation until half a second after `load`, so that late work counts. */
      async load(body, waitUntil = 'load') {
        html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body style="margin: 0">${body}`;
        await page.goto(server.origin, { waitUntil });
        await sleep(500);
        await page.evaluate(() => new Promise((resolve) => window.nextFrame(() => window.nextFrame(resolve))));
        return (await metric('TaskDuration')) * 1000;
      },
      /** Scrolls once in each frame. */
      async scroll(frames, stride) {
        const [cpu, layouts, began] = [await metric('TaskDuration'), await metric('LayoutCount'), performance.now()];
        await page.evaluate(
          async ([count, by]) => {
            for (let top = scrollY; count--; await new Promise(window.nextFrame)) scrollTo(0, (top += by));
          },
          [frames, stride],
        );
        const rate = (frames * 1000) / (performance.now() - began);
        return {
          frame: (((await metric('TaskDuration')) - cpu) * 1000) / frames,
          layouts: (await metric('LayoutCount')) - layouts,
          rate,
        };
      },
      /** Turns the wheel once in each sixtieth of a second, as a trackpad does. */
      async wheel(frames, stride) {
        const goal = (await page.evaluate(() => scrollY)) + frames * stride;
        const [cpu, began, turns] = [await metric('TaskDuration'), performance.now(), []];
        for (let turn = 1; turn <= frames; turn++) {
          // Waiting for each to be handled would take two frames.
          turns.push(page.mouse.wheel(0, stride));
          await sleep(began + turn * FRAME_MS - performance.now());
        }
        await Promise.all(turns);
        const frame = (((await metric('TaskDuration')) - cpu) * 1000) / frames;
        await page.waitForFunction((top) => Math.abs(scrollY - top) < 1, goal);
        return { frame };
      },
      /** Frame callbacks and timers in one second at rest. */
      async idle() {
        await sleep(600);
        await page.evaluate(() => (window.callbacks = 0));
        await sleep(1000);
        return page.evaluate(() => window.callbacks);
      },
      /** Megabytes of script and DOM objects that survive a collection. */
      async heap() {
        await session.send('HeapProfiler.collectGarbage');
        const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
        return (usedSize + embedderHeapUsedSize) / 2 ** 20;
      },
      /** Megabytes in all of the browser's processes, counting shared pages once. Linux only. */
      async memory() {
        const { processInfo } = await whole.send('SystemInfo.getProcessInfo');
        return processInfo.reduce(
          (sum, { id }) => sum + /^Pss: +(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1] / 1024,
          0,
        );
      },
    });
  } finally {
    await browser.close();
  }
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const withTabs = (count, use, tabs = []) =>
  count ? withTab((tab) => withTabs(count - 1, use, [...tabs, tab])) : use(tabs);

/**
 * The median cost of a frame on each page. A shared machine changes speed within seconds, so all the pages are open at
 * once and scroll in turns, each of one screen. `how` is 'scroll' or 'wheel', and `check` sees each page at the end.
 */
export async function compareFramesInTurns(pages, runs, how, check) {
  const names = Object.keys(pages);
  const costs = names.map(() => []);
  for (let run = 0; run < runs; run++) {
    await withTabs(names.length, async (tabs) => {
      for (const [i, tab] of tabs.entries()) await tab.load(pages[names[i]]);
      // This lets the script compiler warm up.
      await Promise.all(tabs.map((tab) => tab[how](120, 20)));
      for (let turn = 0; turn < TURNS; turn++) {
        for (const [i, tab] of tabs.entries())
          costs[i][run] = (costs[i][run] ?? 0) + (await tab[how](36, 20)).frame / TURNS;
      }
      for (const [i, tab] of tabs.entries()) await check(tab, names[i]);
    });
  }
  return Object.fromEntries(names.map((name, i) => [name, { frame: median(costs[i]) }]));
}

/** The median of each figure for each contender. They take turns, so that a slow minute hits all alike. */
export async function compare(contenders, measure, runs = RUNS) {
  const results = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let run = 0; run < runs; run++) {
    for (const [name, contender] of Object.entries(contenders))
      results[name].push(await withTab((tab) => measure(tab, contender, name)));
  }
  return Object.fromEntries(
    Object.entries(results).map(([name, all]) => [
      name,
      Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((each) => each[key]))])),
    ]),
  );
}
