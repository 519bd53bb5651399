import { gap, open, until } from './page.js';

/** In a 600px viewport the sequence is pinned from 600 to 1800. */
export const openSequence = (attributes, content = '', options = {}) =>
  open(`${gap(options.above ?? 600)}<frame-sequence ${attributes}>${content}</frame-sequence>${gap(3000)}`, options);

export const positionOf = (frame, count) => 600 + Math.round((1200 * frame) / (count - 1));

/** Scrolls to a frame, and waits until its pixels are on the canvas. */
export async function showFrame(page, frame, count) {
  await page.scroll(positionOf(frame, count));
  await until(() => page.$('frame-sequence').frame === frame && page.shownFrame() === frame, 20_000);
}
