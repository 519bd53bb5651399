// What the frame and video benchmarks share. Each page defines `ready`, a promise, and `shown()`, its frame on screen.
import assert from 'node:assert/strict';
import sharp from 'sharp';
import { readBarcode } from '../support/barcode.js';
import { COUNT } from './footage.js';
import { OURS } from './harness.js';

/** Pixels of scrolling for each frame of the sequence. */
export const STRIDE = 10;
const LENGTH = 720 + STRIDE * (COUNT - 1);

export const track = (content) => `<div style="height: ${LENGTH}px">${content}</div>`;

export const ourSequence = (
  attributes,
  before = '',
) => `${before}${OURS}<frame-sequence scroll-length="${LENGTH}px" ${attributes}></frame-sequence>
  <script>const sequence = document.querySelector('frame-sequence'); ready = sequence.preloadAll(); shown = () => sequence.frame</script>`;

/** The mean distance from the wanted frame to the one that is painted, at one frame for each screen frame. */
function meanLag([direction, count, stride]) {
  // A resize observer runs after every frame callback and before the paint, so it sees what the reader will.
  const probe = document.body.appendChild(document.createElement('div'));
  let [total, samples] = [0, 0];
  const observer = new ResizeObserver(() => {
    total += Math.abs(scrollY / stride - window.shown());
    samples++;
  });
  observer.observe(probe);
  return (async () => {
    for (let i = 1; i < count; i++) {
      await new Promise(window.nextFrame);
      scrollBy(0, direction * stride);
      probe.style.width = `${i}px`;
    }
    await new Promise(window.nextFrame);
    observer.disconnect();
    return total / samples;
  })();
}

export async function measureScrubbing(tab, html, name) {
  const { page } = tab;
  await tab.load(html);
  await page.evaluate(() => window.ready);
  await page.waitForTimeout(500);
  const { frame, rate } = await tab.scroll(COUNT - 1, STRIDE);
  const memories = [await tab.memory()];
  if (name === 'no library') return { frame, rate, memory: memories[0] };
  const lags = [];
  for (const direction of [-1, 1]) {
    await page.waitForTimeout(500);
    lags.push(await page.evaluate(meanLag, [direction, COUNT, STRIDE]));
    memories.push(await tab.memory());
  }
  await page.evaluate((top) => scrollTo(0, top), 123 * STRIDE);
  await page.waitForTimeout(2000);
  const bars = await sharp(await page.screenshot({ clip: { x: 0, y: 20, width: 1280, height: 1 } }))
    .greyscale()
    .raw()
    .toBuffer();
  assert.ok(Math.abs(readBarcode(bars, 1) - 123) <= 1, `${name} shows frame ${readBarcode(bars, 1)} for 123`);
  return { frame, rate, memory: Math.max(...memories), back: lags[0], onward: lags[1] };
}

export const COLUMNS = {
  frame: 'a frame, ms',
  rate: 'frames a second',
  memory: 'memory, MB',
  onward: 'frames behind, down',
  back: 'frames behind, up',
};
