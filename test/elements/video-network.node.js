import assert from 'node:assert/strict';
import { test } from 'node:test';
import { frameOnScreen, gap, open, withAddOn } from '../support/driver.js';
import { COUNT, heavyVideo, videoHost } from '../support/heavy-video.js';

const FILES = { mp4: await heavyVideo('mp4'), webm: await heavyVideo('webm') };
const PATIENCE = { timeout: 60_000 };
const LISTEN = `<script>
  for (const name of ['load', 'error']) {
    window[name + 's'] = [];
    addEventListener('frame-sequence-' + name, ({ detail }) => window[name + 's'].push(detail));
  }</script>`;

/** Each frame has ten pixels of scrolling, from the top of the page. */
function openVideo(host, { extension = 'mp4', attributes = '' } = {}) {
  const length = `scroll-length="${600 + 10 * (COUNT - 1)}px"`;
  const sequence = `<frame-sequence id="clip" src="${host.origin}/a.${extension}" fit="fill" ${length} ${attributes}></frame-sequence>`;
  return open(LISTEN + sequence + gap(5000), { head: withAddOn('video') });
}

async function expectFrame(page, frame) {
  await page.scroll(frame * 10);
  await page.waitForFunction((wanted) => window.clip.frame === wanted, frame, PATIENCE);
  await page.wait();
  assert.equal(await frameOnScreen(page), frame);
}

const errorsOf = (page) => page.evaluate(() => window.errors.map(({ message }) => message));

for (const [extension, file] of Object.entries(FILES)) {
  test(`with range requests, the far end of a large ${extension} shows before the middle has been fetched`, async (t) => {
    const host = await videoHost(t, file, { holdsMiddle: true });
    const page = await openVideo(host, { extension, attributes: 'preload="near"' });
    await expectFrame(page, 290);
    assert.equal(await page.evaluate(() => window.clip.count), COUNT);
    host.release();
    for (const frame of [299, 150, 149, 1]) await expectFrame(page, frame);
  });

  test(`a large ${extension} plays from a server without range requests, which is asked once`, async (t) => {
    const host = await videoHost(t, file, { hasRanges: false });
    const page = await openVideo(host, { extension });
    for (const frame of [290, 3, 150]) await expectFrame(page, frame);
    assert.equal(host.requests.length, 1);
  });
}

test('the first frame shows while most of the file is still to come, and load events count its bytes', async (t) => {
  const host = await videoHost(t, FILES.mp4, { holdsMiddle: true });
  const page = await openVideo(host);
  await expectFrame(page, 0);
  host.release();
  await page.evaluate(() => window.clip.preloadAll());
  const loads = await page.evaluate(() => window.loads);
  const { length } = FILES.mp4;
  assert.ok(loads.length > 10 && loads[0].loadedBytes < length / 2, JSON.stringify(loads));
  assert.ok(loads.every((load, index) => load.loadedBytes >= (loads[index - 1]?.loadedBytes ?? 0)));
  assert.deepEqual(
    loads.filter(({ loaded }) => loaded),
    [{ loaded: 1, total: 1, loadedBytes: length, totalBytes: length }],
  );
});

test('nothing is asked for while the reader is far away, and the work goes on when they return', async (t) => {
  const host = await videoHost(t, FILES.mp4, { holdsMiddle: true });
  const page = await openVideo(host);
  await expectFrame(page, 0);
  // This leaves a request waiting at the middle.
  await page.scroll(1700);
  await page.wait(30);
  await page.scroll(8000);
  await page.wait(60);
  const countWork = async () => [host.requests.length, await page.evaluate(() => window.loads.length)];
  const before = await countWork();
  host.release();
  await page.wait(60);
  assert.deepEqual(await countWork(), before);
  assert.equal(await page.evaluate(() => window.loads.at(-1).loaded), 0);
  await expectFrame(page, 200);
});

test('places that the reader has left, and whose bytes never came, do not hold up the next', async (t) => {
  const host = await videoHost(t, FILES.mp4, { holdsMiddle: true });
  const page = await openVideo(host, { attributes: 'preload="near"' });
  await expectFrame(page, 0);
  for (const frame of [146, 214, 180]) {
    const asked = host.requests.length;
    await page.scroll(frame * 10);
    for (let waits = 0; host.requests.length === asked; waits++) {
      assert.ok(waits < 300, `frame ${frame} was never asked for`);
      await page.wait();
    }
  }
  await expectFrame(page, 280);
  assert.deepEqual(await errorsOf(page), []);
  host.release();
  await expectFrame(page, 180);
});

test('one 503 is tried again, and referrerpolicy holds', async (t) => {
  const host = await videoHost(t, FILES.mp4, { statuses: [503] });
  const page = await openVideo(host, { attributes: 'referrerpolicy="no-referrer"' });
  await expectFrame(page, 100);
  assert.deepEqual(await errorsOf(page), []);
  assert.ok(host.requests.every(({ referer }) => referer === undefined));
});

test('a 404 is asked for once', async (t) => {
  const host = await videoHost(t, FILES.mp4, { statuses: [404, 404] });
  const page = await openVideo(host);
  await page.evaluate(() => window.clip.preloadAll());
  assert.deepEqual([await errorsOf(page), host.requests.length], [['the server answered 404'], 1]);
});

test('a video that loses the network half way says so once, and goes on when it is back', async (t) => {
  const host = await videoHost(t, FILES.mp4);
  const page = await openVideo(host, { attributes: 'preload="near"' });
  await expectFrame(page, 0);
  host.isDown = true;
  await page.context().setOffline(true);
  await page.scroll(2000);
  await page.waitForFunction(() => window.errors.length > 0, undefined, PATIENCE);
  host.isDown = false;
  await page.context().setOffline(false);
  await expectFrame(page, 200);
  assert.equal((await errorsOf(page)).length, 1);
});

test('a video that was offline from the start is decoded once the network is back', async (t) => {
  const host = await videoHost(t, FILES.mp4);
  const page = await openVideo({ origin: 'about:blank' }, { attributes: 'disabled' });
  await page.context().setOffline(true);
  await page.evaluate((src) => Object.assign(window.clip, { src, disabled: false }), `${host.origin}/a.mp4`);
  await page.waitForFunction(() => window.errors.length > 0, undefined, PATIENCE);
  await page.context().setOffline(false);
  await expectFrame(page, 120);
});

test('with `offline`, a visited video plays when its host is gone', async (t) => {
  const host = await videoHost(t, FILES.mp4);
  const page = await openVideo(host, { attributes: 'offline' });
  await page.evaluate(() => window.clip.preloadAll());
  host.isDown = true;
  await page.reload();
  for (const frame of [250, 20]) await expectFrame(page, frame);
  assert.deepEqual(await errorsOf(page), []);
});

test('a damaged frame is left out, one error says so, and the frames round it play', async (t) => {
  const host = await videoHost(t, await heavyVideo('mp4', { damaged: [100, 200] }));
  const page = await openVideo(host);
  await page.evaluate(() => window.clip.preloadAll());
  for (const frame of [99, 101, 199, 201, 299]) await expectFrame(page, frame);
  assert.deepEqual(await errorsOf(page), ['a part of the video is damaged, so its frames are left out']);
});
