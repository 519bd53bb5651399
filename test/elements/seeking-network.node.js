// The core script alone, with a video from a server that fails in the ways that each test chooses.
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { test } from 'node:test';
import { root } from '../../scripts/project.js';
import { listen, serveFolder } from '../../scripts/static-server.js';
import { frameOnScreen, gap, open } from '../support/driver.js';

const CLIP = '/test/fixtures/one-keyframe.webm';
const CORE = '<script src="/dist/scroll-story.js"></script>';
const serveProject = serveFolder(root);

/** `faultOf` gets each request's number from 0, and returns a status, `hang`, `drop` or nothing. */
async function openVideo(context, { faultOf = () => undefined, cors = true, head = CORE } = {}) {
  const host = { requests: 0, faultOf };
  const server = await listen((request, response) => {
    const fault = host.faultOf(host.requests++);
    response.setHeader('cache-control', 'no-store');
    if (cors) response.setHeader('access-control-allow-origin', '*');
    if (fault === 'drop') request.socket.destroy();
    else if (!fault) serveProject(request, response);
    else if (fault !== 'hang') response.writeHead(fault).end();
  });
  context.after(server.close);
  const page = await open(`<frame-sequence src="${server.origin}${CLIP}" fit="fill"></frame-sequence>${gap(4000)}`, {
    head,
  });
  return { page, host };
}

const eventsOf = (page, phase) =>
  page.evaluate(
    (wanted) => spy.events.filter((event) => event.phase === wanted).map((event) => ({ ...event, target: 0 })),
    phase,
  );
const waitForError = (page) => page.waitForFunction(() => spy.events.some(({ phase }) => phase === 'error'));

async function expectToPlay(page, frame) {
  await page.scroll(Math.round((1200 * frame) / 59));
  await page.waitForFunction((wanted) => document.querySelector('frame-sequence').frame === wanted, frame);
  assert.equal(await frameOnScreen(page), frame);
}

for (const [name, settings] of Object.entries({
  'a 503': { faultOf: (number) => number === 0 && 503 },
  'a 503 without CORS': { faultOf: (number) => number === 0 && 503, cors: false },
  "a 503 for the video element's own request": { faultOf: (number) => number === 1 && 503 },
})) {
  test(`a video plays after ${name}`, async (context) => {
    const { page } = await openVideo(context, settings);
    await expectToPlay(page, 40);
    assert.deepEqual(await eventsOf(page, 'error'), []);
  });
}

test('a video that stalls is asked for again after the silence', async (context) => {
  const shortenSilence = `<script>{
    const wait = setTimeout;
    window.setTimeout = (task, ms) => wait(task, ms === 30000 ? 3000 : ms);
  }</script>`;
  const { page } = await openVideo(context, {
    faultOf: (number) => number === 1 && 'hang',
    head: shortenSilence + CORE,
  });
  await expectToPlay(page, 40);
});

for (const [cors, requests] of [
  [true, 1],
  [false, 3],
]) {
  test(`a 404 ${cors ? 'with' : 'without'} CORS is final`, async (context) => {
    const { page, host } = await openVideo(context, { faultOf: () => 404, cors });
    await waitForError(page);
    await page.evaluate(() => dispatchEvent(new Event('online')));
    for (const top of [4000, 0]) await page.scroll(top);
    const [error, ...others] = await eventsOf(page, 'error');
    assert.match(error.message, /the video is missing/);
    assert.deepEqual([others, host.requests], [[], requests]);
  });
}

test('a video that loses its server goes on when the browser is back online', async (context) => {
  // So small a file would be held whole, so each load gets a URL of its own.
  const noteVideo = `<script>{
    const { set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'src');
    let loads = 0;
    Object.defineProperty(HTMLMediaElement.prototype, 'src', {
      set(url) {
        window.video = this;
        window.url = url;
        set.call(this, url + '?' + loads++);
      },
    });
  }</script>`;
  const { page, host } = await openVideo(context, { head: noteVideo + CORE });
  await expectToPlay(page, 10);
  host.faultOf = () => 'drop';
  await page.evaluate(() => new Promise((onerror) => Object.assign(window.video, { onerror, src: window.url })));
  await page.scroll(600);
  await waitForError(page);
  host.faultOf = () => undefined;
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expectToPlay(page, 40);
  assert.equal((await eventsOf(page, 'error')).length, 1);
});

test('the load event has the bytes of a video', async (context) => {
  const { page } = await openVideo(context);
  const { size } = statSync(`${root}${CLIP}`);
  await page.waitForFunction((all) => spy.events.some((event) => event.loadedBytes === all), size);
  assert.equal((await eventsOf(page, 'load')).at(-1).totalBytes, size);
});
