// Real keys, wheels and fingers, through Chromium's protocol.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { gap, open, stagedStory } from '../support/driver.js';

const PHONE = { width: 390, height: 720, hasTouch: true, isMobile: true };
const WHEEL = 'input="wheel" layout="overlay"';

/** Waits until nothing moves. Returns the step that fills the screen, if one does. */
function settle(page) {
  return page.evaluate(async () => {
    const steps = [...document.querySelectorAll('scroll-step')];
    const places = () => steps.map((step) => step.getBoundingClientRect());
    for (let last, stillFrames = 0; stillFrames < 8;) {
      await new Promise(spy.nextFrame);
      const now = JSON.stringify(places());
      stillFrames = now === last ? stillFrames + 1 : 0;
      last = now;
    }
    return steps[places().findIndex(({ top, left }) => Math.abs(top) < 2 && Math.abs(left) < 2)]?.id;
  });
}

/** Each finger is a function from the share of the gesture to a point. */
async function touch(page, ...fingers) {
  page.session ??= await page.context().newCDPSession(page);
  const send = (type, touchPoints) => page.session.send('Input.dispatchTouchEvent', { type, touchPoints });
  for (const share of [0, 0.2, 0.4, 0.7, 1]) {
    await send(
      share ? 'touchMove' : 'touchStart',
      fingers.map((finger, id) => ({ id, ...finger(share) })),
    );
  }
  await send('touchEnd', []);
}

const drag = (x, y, byX, byY) => (share) => ({ x: x + byX * share, y: y + byY * share });
const position = (page) => page.evaluate(() => scrollY);

for (const [down, up, start] of [
  ['Space', 'Shift+Space', 0],
  ['PageDown', 'PageUp', 0],
  ['ArrowDown', 'ArrowUp', 460],
]) {
  test(`${down} and ${up} reach every step of a wheel story, and go on past it`, async () => {
    const page = await open(gap(800) + stagedStory(WHEEL) + gap(2000));
    await page.scroll(start);
    async function stepsSeen(key, isPast) {
      const seen = [];
      for (let presses = 0; !isPast(await position(page)); presses++) {
        assert.ok(presses < 20, 'the reader is trapped');
        await page.keyboard.press(key);
        seen.push(await settle(page));
      }
      return seen.filter(Boolean);
    }
    assert.deepEqual(await stepsSeen(down, (top) => top > 900), ['s0', 's1', 's2']);
    assert.deepEqual(await stepsSeen(up, (top) => top < 790), ['s2', 's1', 's0']);
  });
}

test('one notch, or one swipe, on the edge of a wheel story shows its first step', async () => {
  const desktop = await open(gap(400) + stagedStory(WHEEL) + gap(2000));
  await desktop.mouse.move(400, 500);
  await desktop.mouse.wheel(0, 120);
  assert.equal(await settle(desktop), 's0');
  const phone = await open(gap(400) + stagedStory(WHEEL) + gap(2000), PHONE);
  await touch(phone, drag(200, 650, 0, -150));
  assert.equal(await settle(phone), 's0');
});

test('the ring of a wheel story shows over its stage, on every side and at a later step', async () => {
  const page = await open(stagedStory(WHEEL, 3, '<div slot="stage" style="background: #808080"></div>'));
  async function edges() {
    const pixels = await sharp(await page.screenshot())
      .greyscale()
      .raw()
      .toBuffer();
    const at = (x, y) => pixels[y * 800 + x];
    return [at(1, 300), at(798, 300), at(400, 1), at(400, 598)];
  }
  assert.deepEqual(await edges(), [128, 128, 128, 128]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  assert.equal(await settle(page), 's1');
  assert.deepEqual(await edges(), [0, 0, 0, 0]);
  assert.equal(await page.getByRole('group', { name: 'Story' }).count(), 1);
});

for (const [dir, onward] of Object.entries({ ltr: 1, rtl: -1 })) {
  test(`a finger and a trackpad move a horizontal story sideways, ${dir}`, async () => {
    const page = await open(stagedStory('layout="horizontal"') + gap(2000), { ...PHONE, attributes: `dir="${dir}"` });
    await touch(page, drag(195, 300, -120 * onward, 8));
    assert.equal(await settle(page), 's1');
    await touch(page, drag(195, 300, 120 * onward, 8));
    assert.equal(await settle(page), 's0');
    await page.mouse.move(195, 300);
    await page.mouse.wheel(390 * onward, 0);
    assert.equal(await settle(page), 's1');
  });
}

test('over a horizontal story, a finger still scrolls down, two still zoom, and one then pans', async () => {
  const page = await open(stagedStory('layout="horizontal"') + gap(2000), PHONE);
  await touch(page, drag(195, 500, 8, -100));
  await page.waitForFunction(() => scrollY > 50);
  await settle(page);
  await page.scroll(0);
  await touch(page, drag(170, 300, -120, 0), drag(220, 300, 120, 0));
  await page.waitForFunction(() => visualViewport.scale > 1.5);
  const before = await page.evaluate(() => visualViewport.offsetLeft);
  await touch(page, drag(250, 300, -150, 0));
  await page.waitForFunction((left) => visualViewport.offsetLeft > left + 10, before);
});
