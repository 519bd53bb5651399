import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gap, open, plainStory, stagedStory, states, steps } from '../support/driver.js';

const PHONE = { width: 375, height: 620, hasTouch: true, isMobile: true };
const storyIndex = (page, index) =>
  page.waitForFunction((wanted) => document.querySelector('scroll-story').index === wanted, index);

test('at device scale 1.25 with fractional heights, one step is active and progress reaches 0 and 1', async () => {
  const page = await open(
    `${gap(700.3)}<scroll-story>${steps(6, 33.37)}</scroll-story>${gap(700.4)}<plx-layer to="opacity: 0.5">${gap(50.3)}</plx-layer>`,
    { deviceScaleFactor: 1.25 },
  );
  const activeCounts = await page.evaluate(async () => {
    const counts = new Set();
    for (let top = 402; top < 599; top += 0.8) {
      scrollTo(0, top);
      await new Promise(spy.nextFrame);
      counts.add(document.querySelectorAll('scroll-step[state=active]').length);
    }
    return [...counts];
  });
  assert.deepEqual(activeCounts.filter(Boolean), [1]);
  const progresses = () => page.$$eval('[state]', (all) => [...new Set(all.map(({ progress }) => progress))]);
  await page.scroll(1e6);
  assert.deepEqual(await progresses(), [1]);
  await page.scroll(0);
  assert.deepEqual(await progresses(), [0]);
});

test("a phone's sliding toolbar flips no step and moves no layer, and rotation measures again", async () => {
  const page = await open(
    `${gap(800)}<plx-layer speed="0.5" from="opacity: 0">${gap(200)}</plx-layer><scroll-story>${steps(5, 200)}</scroll-story>${gap(1000)}`,
    PHONE,
  );
  const look = async () => [
    await states(page),
    await page.$eval('plx-layer', (layer) => [layer.getBoundingClientRect().top, getComputedStyle(layer).opacity]),
  ];
  await page.scroll(880);
  const before = await look();
  assert.equal(before[0][0], 'active');
  await page.setViewportSize({ width: 375, height: 700 });
  await page.wait(5);
  assert.deepEqual(await look(), before);
  const progress = await page.$eval('#s0', (step) => step.progress);
  await page.setViewportSize({ width: 700, height: 200 });
  await page.wait(5);
  assert.equal((await states(page))[0], 'active');
  // The step is as far past the new trigger line, at 100px, as it was past the old one.
  const top = await page.$eval('#s0', (step) => step.getBoundingClientRect().top);
  assert.equal(top, Math.round(100 - progress * 200));
});

test('a layer shifted sideways does not widen a phone page', async () => {
  const page = await open(`<plx-layer from="x: 200px" to="x: 150px">Layer</plx-layer>${plainStory()}`, {
    ...PHONE,
    width: 360,
  });
  assert.deepEqual(await page.evaluate(() => [innerWidth, document.documentElement.scrollWidth]), [360, 360]);
});

test('a real wheel steps through a wheel story, and then scrolls the page on', async () => {
  const page = await open(stagedStory('input="wheel"') + gap(2000));
  await page.mouse.move(400, 300);
  for (const index of [1, 2]) {
    await page.mouse.wheel(0, 120);
    await storyIndex(page, index);
    assert.equal(await page.evaluate(() => scrollY), 0);
  }
  await page.mouse.wheel(0, 120);
  await page.waitForFunction(() => scrollY > 0);
});

test('a real swipe does too', async () => {
  const page = await open(stagedStory('input="wheel"') + gap(2000), PHONE);
  const session = await page.context().newCDPSession(page);
  const swipe = async () => {
    for (const [i, y] of [500, 480, 440, 360, 260, 200].entries()) {
      await session.send('Input.dispatchTouchEvent', {
        type: i ? 'touchMove' : 'touchStart',
        touchPoints: [{ x: 180, y }],
      });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  for (const index of [1, 2]) {
    await swipe();
    await storyIndex(page, index);
    assert.equal(await page.evaluate(() => scrollY), 0);
  }
  await swipe();
  await page.waitForFunction(() => scrollY > 0);
});

test('and so do real keys, once it has the focus', async () => {
  const page = await open(stagedStory('input="wheel"') + gap(2000));
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await storyIndex(page, 1);
});
