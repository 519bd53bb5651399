// A canvas that is read back has the right colours even when the screen has not, so these take screenshots.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { open, server } from '../support/driver.js';

const PHOTO = '/fx/photo/display-p3/1.jpg';

for (const [name, width, attributes] of [
  ['at full size', 1280, ''],
  ['decoded at a smaller size', 640, ''],
  ['scaled to fit in memory', 640, 'memory="1MB"'],
  ['as a sprite sheet', 640, 'sprite="1 2"'],
  ['from a host without CORS headers', 640, ''],
]) {
  test(`a Display P3 photo has the colours of an img, ${name}`, async () => {
    const origin = name.includes('CORS') ? await (await fetch(`${server.origin}/fx/other-origin`)).json() : '';
    const page = await open(
      `<frame-sequence src="${origin}${PHOTO}" frames="5" fit="fill" ${attributes}></frame-sequence>
      <img src="${PHOTO}" style="position: fixed; top: 0; left: 0; width: 80px">`,
      { width, height: (width * 9) / 16 },
    );
    for (const [top, frame] of [
      [0, 0],
      [9000, 4],
    ]) {
      await page.scroll(top);
      await page.waitForFunction((wanted) => document.querySelector('frame-sequence').frame === wanted, frame);
      const screenshot = await page.screenshot();
      const colourAt = (left, top) => sharp(screenshot).extract({ left, top, width: 1, height: 1 }).raw().toBuffer();
      const [expected, shown] = [await colourAt(10, 10), await colourAt(120, 100)];
      assert.ok(
        shown.every((level, channel) => Math.abs(level - expected[channel]) <= 3),
        `${[...shown]} for ${[...expected]}`,
      );
    }
  });
}
