import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { frameOnScreen, visit } from './driver.js';
import { barcodeImage } from './fixture-server.js';

/** Writes a page with all four elements, and its pictures. */
export async function writeFirstExample(folder, script) {
  mkdirSync(join(folder, 'turn'));
  for (let i = 0; i < 148; i++) await barcodeImage(i).toFile(join(folder, `turn/${`${i + 1}`.padStart(4, '0')}.webp`));
  for (const name of ['spring.jpg', 'winter.jpg', 'hills.png']) await barcodeImage(7).toFile(join(folder, name));
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><body style="margin: 0"><script src="${script}"></script>
    <scroll-story>
      <img slot="stage" data-step="spring" src="spring.jpg" alt="Spring">
      <img slot="stage" data-step="winter" src="winter.jpg" alt="Winter">
      <scroll-step name="spring"><p>Thaw.</p></scroll-step>
      <scroll-step name="winter"><p>Frost.</p></scroll-step>
    </scroll-story>
    <frame-sequence frames="148"><img src="turn/0001.webp" alt="Bars"></frame-sequence>
    <plx-layer effect="fade-up"><h2>Heading</h2></plx-layer>
    <plx-layer speed="0.5"><img src="hills.png" alt=""></plx-layer>
    <plx-layer from="opacity: 0; y: 40px" to="opacity: 1; y: 0"><p>Text.</p></plx-layer>`,
  );
}

export async function expectFirstExampleWorks(url) {
  const page = await visit(url, { width: 960, height: 540 });
  const styles = (selector, name) =>
    page.$$eval(selector, (all, key) => all.map((each) => getComputedStyle(each)[key]), name);
  assert.deepEqual(await styles('[data-step]', 'opacity'), ['1', '0']);
  await page.scroll(300);
  await page.waitForFunction(() => getComputedStyle(document.querySelector('[data-step]')).opacity === '0');
  assert.equal(await page.$eval('[data-step=winter]', (image) => image.getBoundingClientRect().top), 0);
  const top = await page.$eval('frame-sequence', ({ offsetTop }) => offsetTop);
  await page.scroll(top + 720);
  await page.waitForFunction(() => document.querySelector('frame-sequence').frame === 98);
  assert.equal(await frameOnScreen(page), 98);
  await page.scroll(top + 1080);
  assert.deepEqual(await styles('[effect]', 'opacity'), ['0']);
  // The last layer lengthens the page while it is shifted, so the end is found by going there.
  await page.scroll(1e6);
  await page.scroll(await page.evaluate(() => scrollY - 10));
  assert.match((await styles('[from]', 'opacity'))[0], /^0\.\d/);
  const shift = await styles('[speed]', 'translate');
  await page.scroll(1e6);
  assert.deepEqual(await styles('plx-layer', 'opacity'), ['1', '1', '1']);
  assert.notDeepEqual(await styles('[speed]', 'translate'), shift);
  assert.deepEqual(page.warnings, []);
}
