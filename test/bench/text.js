import assert from 'node:assert/strict';
import { gap, repeat } from '../support/markup.js';
import { compare } from './harness.js';
import { table, target } from './report.js';

const SIZES = (process.env.WORDS ?? '500,5000,50000').split(',').map(Number);
const WORDS = ['the', 'river', 'rises', 'in', 'three', 'nights,', 'and', 'afterwards', 'it', 'falls', 'slowly.'];
const WORDS_A_PARAGRAPH = 50;
const ENTRY_FRAMES = 4;

const words = (count, first = 0) => repeat(count, (i) => `${WORDS[((first + i) * 7) % WORDS.length]} `);

const SHAPES = {
  'one paragraph': (count) => `<p>${words(count)}</p>`,
  'paragraphs of 50 words': (count) =>
    repeat(count / WORDS_A_PARAGRAPH, (i) => `<p>${words(WORDS_A_PARAGRAPH, i)}</p>`),
};

export const PAGE = '<script src="/dist/scroll-story.widgets.js"></script>';

const pageOf = (text, script) =>
  `${script}${gap(800)}<scroll-text by="line" style="display: block; width: 600px; font: 16px/20px serif">${text}</scroll-text>${gap(2000)}`;

const countDimmed = () =>
  [...CSS.highlights.values()]
    .flatMap((ranges) => [...ranges])
    .reduce((sum, { startOffset, endOffset }) => sum + endOffset - startOffset, 0);

/** Start-up includes the first scroll into the text, which finds its lines. Each frame then scrolls by one line. */
async function measureText(tab, script, shape, count) {
  const loading = await tab.load(pageOf(SHAPES[shape](count), script));
  const entering = await tab.scroll(ENTRY_FRAMES, 100);
  const start = loading + entering.frame * ENTRY_FRAMES;
  const dimmed = await tab.page.evaluate(countDimmed);
  const { frame } = await tab.scroll(20, 20);
  assert.ok((await tab.page.evaluate(countDimmed)) < dimmed, 'no text was revealed');
  return { start, frame };
}

/** For `--against`. */
export const measureLongParagraph = (tab, script) => measureText(tab, script, 'one paragraph', 5000);

export async function run() {
  for (const shape of Object.keys(SHAPES)) {
    const sizes = Object.fromEntries(SIZES.map((count) => [`${count} words`, count]));
    const results = await compare(sizes, (tab, count) => measureText(tab, PAGE, shape, count));
    table(`Text by line, ${shape}`, results, { start: 'start-up, ms', frame: 'a frame, ms' });
    const [some, many] = Object.values(results).slice(-2);
    const [fewer, more] = SIZES.slice(-2);
    for (const [key, name] of Object.entries({ start: 'start-up', frame: 'a frame' })) {
      target(`${name} at ${more} words against ${fewer}`, many[key] / some[key], { most: more / fewer });
    }
  }
}
