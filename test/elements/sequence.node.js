// These read the frame from a screenshot, which is what the reader really sees.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { listen } from '../../scripts/static-server.js';
import { CORE, frameHost, frameOnScreen, gap, open, server, withAddOn } from '../support/driver.js';
import { serveFixture } from '../support/fixture-server.js';
import { canPlay, H264, letterOf } from '../support/media.js';

const reach = (page, frame) =>
  page.waitForFunction((wanted) => document.querySelector('frame-sequence').frame === wanted, frame);

test('frames from a host without CORS headers are on screen', async (t) => {
  const other = await listen(serveFixture);
  t.after(other.close);
  const page = await open(
    `<frame-sequence fit="fill" frames="13" src="${(await frameHost()).replace(server.origin, other.origin)}1.png"></frame-sequence>`,
  );
  await page.scroll(700);
  await reach(page, 7);
  assert.equal(await frameOnScreen(page), 7);
});

for (const [crossorigin, cookie] of [
  ['anonymous', undefined],
  ['use-credentials', 'reader=1'],
]) {
  test(`crossorigin="${crossorigin}" sends another host ${cookie ? 'its' : 'no'} cookie, and plays`, async (t) => {
    const cookies = new Set();
    const other = await listen((request, response) => {
      cookies.add(request.headers.cookie);
      response.setHeader('access-control-allow-origin', server.origin);
      response.setHeader('access-control-allow-credentials', 'true');
      return serveFixture(request, response);
    });
    t.after(other.close);
    const src = `${(await frameHost()).replace(server.origin, other.origin)}1.png`;
    const page = await open(
      `<script>document.cookie = 'reader=1; path=/'</script>
      <frame-sequence fit="fill" frames="13" crossorigin="${crossorigin}" src="${src}"></frame-sequence>`,
    );
    await page.scroll(700);
    await reach(page, 7);
    assert.equal(await frameOnScreen(page), 7);
    assert.deepEqual([...cookies], [cookie]);
  });
}

test('at pixel ratio 2 a frame is sharp, and after a resize is decoded again without going blank', async () => {
  const url = await frameHost({ width: 1920, height: 1080 });
  const page = await open(`<frame-sequence fit="fill" frames="5" src="${url}0006.png"></frame-sequence>`, {
    width: 320,
    height: 180,
    deviceScaleFactor: 2,
  });
  const canvasWidth = (wanted) =>
    page.waitForFunction(
      (width) => document.querySelector('frame-sequence').shadowRoot.querySelector('canvas').width === width,
      wanted,
    );
  // Until the first frame arrives, a neighbour may stand in for it.
  await reach(page, 0);
  await canvasWidth(640);
  await page.setViewportSize({ width: 960, height: 540 });
  assert.equal(await frameOnScreen(page), 5);
  await canvasWidth(1920);
  assert.equal(await frameOnScreen(page), 5);
});

/** The colours of the screen's quarters as letters, in reading order. */
async function quartersOnScreen(page) {
  const pixels = await sharp(await page.screenshot())
    .removeAlpha()
    .resize(2, 2, { fit: 'fill' })
    .raw()
    .toBuffer();
  return [0, 3, 6, 9].map((at) => letterOf(pixels.subarray(at))).join('');
}

const BY_EXIF_ORIENTATION = ['RGBY', 'GRYB', 'YBGR', 'BYRG', 'RBGY', 'BRYG', 'YGBR', 'GYRB'];

for (const [way, size, isForeign] of [
  ['scaled down', 300],
  ['at full size', 1300],
  ['from a host without CORS headers', 300, true],
]) {
  test(`a phone's photo is the right way up, ${way}`, async (t) => {
    const other = await listen(serveFixture);
    t.after(other.close);
    const urls = BY_EXIF_ORIENTATION.map((_, i) => `${isForeign ? other.origin : ''}/fx/photo/turned-${i + 1}/1.jpg`);
    const page = await open(`<frame-sequence fit="fill" src="${urls.toReversed().join(' ')}"></frame-sequence>`, {
      width: size,
      height: size,
    });
    for (const [frame, quarters] of BY_EXIF_ORIENTATION.toReversed().entries()) {
      await page.scroll((2 * size * frame) / 7);
      await reach(page, frame);
      assert.equal(await quartersOnScreen(page), quarters);
    }
  });
}

for (const head of [CORE, withAddOn('video')]) {
  test(`a phone's video is the right way up, ${head === CORE ? 'by seeking' : 'with the video script'}`, async (t) => {
    const page = await open('<frame-sequence fit="fill" src="/test/fixtures/turned.mp4"></frame-sequence>', { head });
    if (!(await page.evaluate(canPlay, H264))) return t.skip('This build cannot play H.264.');
    await reach(page, 0);
    assert.equal(await quartersOnScreen(page), 'GYRB');
  });
}

// The frame is all white, 240 by 120, in a black box of 400 by 400.
for (const [attributes, wanted] of [
  ['', [0, 0, 400, 400]],
  ['fit="fill"', [0, 0, 400, 400]],
  ['fit="contain"', [0, 100, 400, 200]],
  ['fit="contain" position="left bottom"', [0, 200, 400, 200]],
  ['fit="contain" unpinned style="height: 400px"', [0, 100, 400, 200]],
  ['unpinned style="height: 100px"', [0, 0, 400, 100]],
  ['fit="none"', [80, 140, 240, 120]],
  ['fit="scale-down" position="0 0"', [0, 0, 240, 120]],
]) {
  test(`${attributes || 'the default fit'} places the frame`, async () => {
    const url = await frameHost({ width: 240, height: 120 });
    const page = await open(
      `<frame-sequence ${attributes} frames="1" src="${url}4096.png"></frame-sequence>${gap(400)}`,
      { width: 400, height: 400, css: 'body { background: #000 }' },
    );
    await reach(page, 0);
    const pixels = await sharp(await page.screenshot())
      .greyscale()
      .raw()
      .toBuffer();
    const [first, last] = [pixels.findIndex((level) => level > 127), pixels.findLastIndex((level) => level > 127)];
    const [left, top] = [first % 400, Math.floor(first / 400)];
    assert.deepEqual([left, top, (last % 400) - left + 1, Math.floor(last / 400) - top + 1], wanted);
  });
}
