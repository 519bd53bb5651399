import { COUNT, FOLDER, makeFootage } from './footage.js';
import { compare, withTab } from './harness.js';
import { ratio, table, target } from './report.js';
import { COLUMNS, measureScrubbing, ourSequence, STRIDE, track } from './scrubbing.js';

export const PAGES = {
  'no library': track('<div style="position: sticky; top: 0; height: 720px; background: #cde"></div>'),
  ours: ourSequence(`src="${FOLDER}/1.jpg" frames="${COUNT}"`),
  'preloaded images': `${track('<canvas width="1280" height="720" style="display: block; position: sticky; top: 0"></canvas>')}<script>
    const images = Array.from({ length: ${COUNT} }, (_, i) => Object.assign(new Image(), { src: '${FOLDER}/' + (i + 1) + '.jpg' }));
    const context = document.querySelector('canvas').getContext('2d');
    let drawn = 0;
    ready = Promise.all(images.map((image) => new Promise((resolve) => (image.onload = resolve))));
    shown = () => drawn;
    onscroll = () => requestAnimationFrame(() => context.drawImage(images[(drawn = Math.round(scrollY / ${STRIDE}))], 0, 0, 1280, 720));
    </script>`,
};

/** Seconds until a tenth of our frames have arrived, and until all of the preloaded ones have. */
async function measureArrival(tab, html) {
  await tab.session.send('Network.enable');
  await tab.session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 40,
    downloadThroughput: 10e6 / 8,
    uploadThroughput: -1,
  });
  const listen = `<script>
    addEventListener('frame-sequence-frame', () => (window.first ??= performance.now() / 1000));
    addEventListener('frame-sequence-load', ({ detail }) => detail.loaded === ${COUNT / 10} && (window.tenth = performance.now() / 1000));
    </script>`;
  await tab.load(listen + html, 'domcontentloaded');
  return tab.page.evaluate(async () => {
    await window.ready;
    const all = performance.now() / 1000;
    return { first: window.first, scrubbable: window.tenth ?? all, all };
  });
}

/** The most megabytes of open bitmaps, the one on screen included, while 3,000 frames are scrubbed. */
async function measureDecodedPixels(tab) {
  const urls = Array.from({ length: 3000 }, (_, i) => `/alias/${i}${FOLDER}/${(i % COUNT) + 1}.jpg`);
  const spy = `<script>{
    const create = createImageBitmap, open = new Set();
    window.most = 0;
    createImageBitmap = async (...args) => {
      const bitmap = await create(...args);
      for (const each of open.add(bitmap)) if (!each.width) open.delete(each);
      most = Math.max(most, ((open.size + 1) * bitmap.width * bitmap.height * 4) / 2 ** 20);
      return bitmap;
    };
  }</script>`;
  await tab.load(ourSequence(`src="${urls.join(' ')}"`, spy));
  await tab.page.evaluate(() => window.ready);
  await tab.scroll(1495, 2);
  await tab.scroll(100, -29);
  return tab.page.evaluate(() => window.most);
}

export async function run() {
  await makeFootage();
  const results = await compare(PAGES, measureScrubbing);
  const { ours, 'preloaded images': peer, 'no library': floor } = results;
  table(`${COUNT} frames of 1080p`, results, COLUMNS);
  target('a frame, times less than preloading', ratio('frame', peer, ours, floor), { least: 8 });
  target('extra memory, times less than preloading', ratio('memory', peer, ours, floor), { least: 3 });
  target('mean frames behind', (ours.onward + ours.back) / 2, { most: 1 });
  target('decoded megabytes at 3,000 frames', await withTab(measureDecodedPixels), { least: 1, most: 128 });
  const arrivals = await compare(Object.fromEntries(Object.entries(PAGES).slice(1)), measureArrival, 1);
  table('At 10 Mbit/s', arrivals, { first: 'first frame, s', scrubbable: 'can be scrubbed, s', all: 'all frames, s' });
}
