import assert from 'node:assert/strict';
import { test } from 'node:test';
import { editable } from '../../demo/examples.js';
import { readElements } from '../../scripts/elements.js';
import { open, server, visit } from '../support/driver.js';

const BUILDER = `${server.origin}/site/builder/index.html`;

async function openBuilder(url = BUILDER) {
  const page = await visit(url, { width: 1400, height: 900, permissions: ['clipboard-read', 'clipboard-write'] });
  await page.waitForSelector('#controls > *');
  return Object.assign(page, { preview: page.frames()[1] });
}

const offeredElements = () =>
  readElements().map((element) => ({
    ...element,
    attributes: element.attributes.filter(({ deprecated }) => !deprecated),
  }));

const field = (page, label) => page.getByLabel(label, { exact: true });
const unfold = (page, title) => page.locator('summary:visible').getByText(title, { exact: true }).click();
const warningsOf = (page) => page.locator('#warnings li').allTextContents();

async function paste(page, html) {
  const before = page.url();
  await page.fill('#html', html);
  await page.waitForURL((url) => url.href !== before);
  await page.wait(5);
}

async function copy(page) {
  await page.click('[data-copy] >> nth=0');
  await page.waitForSelector('button >> text=Copied');
  return page.evaluate(() => navigator.clipboard.readText());
}

test('a story that is made with the controls works in a blank page', async () => {
  const page = await openBuilder();
  await unfold(page, 'Settings');
  await field(page, 'Layout').selectOption('stage-left');
  await field(page, 'Deep links').check();
  await unfold(page, 'Step 2');
  await page.click('text=Remove this step');
  await page.click('text=Add a step');
  await field(page, 'Heading').fill('Rain & <b>rust</b>');
  await unfold(page, 'Settings');
  await field(page, 'Name').fill('autumn');
  await unfold(page, 'Story 1');
  await unfold(page, 'Words and pictures');
  await page.getByRole('group', { name: 'Picture 3' }).getByLabel('Address').fill('art/autumn.webp');
  await page.preview.waitForSelector('img[data-step=autumn][src="art/autumn.webp"]', { state: 'attached' });
  await page.wait(5);
  assert.deepEqual(await warningsOf(page), []);

  const blank = await open(await copy(page), { head: '<base href="/site/">', width: 1200 });
  await blank.waitForSelector('scroll-story[state]');
  assert.deepEqual(await blank.locator('h2').allTextContents(), ['April', 'January', 'Rain & <b>rust</b>']);
  await blank.scroll(1e5);
  await blank.waitForURL(/#autumn$/);
  await blank.waitForFunction(
    () => [...document.images].map((image) => getComputedStyle(image).opacity).join() === '0,0,1',
  );
  const [picture, text] = [
    await blank.locator('[src$="autumn.webp"]').boundingBox(),
    await blank.locator('h2').last().boundingBox(),
  ];
  assert.ok(picture.x + picture.width <= text.x);
  assert.deepEqual([...page.warnings, ...blank.warnings], []);
});

test('the preview scrolls, keeps its place through a change, and takes the width of a phone', async () => {
  const page = await openBuilder();
  await page.hover('#screen');
  await page.mouse.wheel(0, 600);
  // Just after load, Chromium may keep a wheel's scroll from any page until its next frame. This wait asks for frames.
  await page.preview.waitForFunction(() => scrollY === 600);
  await page.preview.waitForSelector('[name=summer][state=active]');
  await unfold(page, 'Settings');
  await field(page, 'Keys').check();
  await page.preview.waitForSelector('[keys] [name=summer][state=active]');
  assert.equal(await page.preview.evaluate(() => innerWidth), 1200);
  await field(page, 'Phone').check();
  await page.preview.waitForFunction(() => innerWidth === 375);
});

test('every example opens with no warning', async () => {
  const page = await openBuilder();
  for (const { file, html } of editable) {
    await page.selectOption('#example', file.replace('.html', ''));
    await page.preview.waitForSelector('[state]', { state: 'attached' });
    await page.wait(5);
    assert.deepEqual([file, await page.inputValue('#html'), await warningsOf(page)], [file, html, []]);
  }
});

test('every attribute and CSS variable in the manifest has a labelled control', async () => {
  const page = await openBuilder();
  const bare = (text) => text.toLowerCase().replace(/[^a-z]/g, '');
  for (const { tagName, attributes, cssProperties = [] } of offeredElements()) {
    await page.fill('#html', `<${tagName}></${tagName}>`);
    await page.$$eval('#controls details', (all) => all.forEach((each) => (each.open = true)));
    await page.wait();
    const labels = await page.$$eval('#controls :is(input, select)', (all) =>
      all.map(({ labels: [label] }) => label.textContent),
    );
    assert.deepEqual(labels.map(bare).sort(), [...attributes, ...cssProperties].map(({ name }) => bare(name)).sort());
  }
});

test('pasted HTML is loaded into the controls, shows its warnings, and keeps what the controls do not know', async () => {
  const page = await openBuilder();
  await paste(
    page,
    '<!-- mine --><plx-layer id="a" effect="fade-upp" sped="2" play-once>Text</plx-layer><scroll-stpe></scroll-stpe><img src="none.png" alt="">',
  );
  assert.deepEqual(
    [await field(page, 'Effect').inputValue(), await field(page, 'Play once').isChecked()],
    ['fade-upp', true],
  );
  await page.waitForSelector('#warnings >> text=none.png');
  const warnings = (await warningsOf(page)).join('\n');
  for (const word of ['fade-up', 'speed', 'scroll-step'])
    assert.ok(warnings.includes(`did you mean "${word}"`), warnings);
  await field(page, 'Effect').fill('fade-up');
  await page.waitForSelector('#warnings >> text=fade-upp', { state: 'detached' });
  assert.match(
    await page.inputValue('#html'),
    /^<!-- mine --><plx-layer id="a" effect="fade-up" sped="2" play-once="">/,
  );
});

test('a deprecated attribute is not offered, and pasted HTML keeps it', async () => {
  const page = await openBuilder();
  await paste(page, '<scroll-story step="2"></scroll-story>');
  await unfold(page, 'When and how it moves');
  await field(page, 'Media').fill('screen');
  assert.equal(await field(page, 'Step').count(), 0);
  assert.equal(await page.inputValue('#html'), '<scroll-story step="2" media="screen"></scroll-story>');
});

test('the address brings the work back, and so does Back after another example is picked', async () => {
  const page = await openBuilder(`${BUILDER}#example=widget-counter`);
  await field(page, 'Phone').check();
  await field(page, 'From').fill('7');
  await page.waitForURL(/html=/);
  const again = await openBuilder(page.url());
  assert.equal(await again.inputValue('#html'), (await page.inputValue('#html')).replaceAll('defer=""', 'defer'));
  assert.deepEqual([await field(again, 'From').inputValue(), await field(again, 'Phone').isChecked()], ['7', true]);
  await again.selectOption('#example', 'layer-hero');
  await again.goBack();
  await again.preview.waitForSelector('scroll-counter[from="7"]');
});

test('a link can neither run script nor put any in the HTML to copy', async () => {
  const run = 'top.ran = true';
  const html = `<plx-layer onclick="${run}" effect="fade">Layer</plx-layer><script>${run}</script><script src="other.js"></script>
    <img src="data:," onerror="${run}"><a href="javascript:${run}">Link</a><svg><script>${run}</script></svg>
    <iframe srcdoc="<script>${run}</script>"></iframe><meta http-equiv="refresh" content="0; url=gallery.html">`;
  const page = await openBuilder(`${BUILDER}#${new URLSearchParams({ html })}`);
  await page.preview.$$eval('plx-layer, a', (all) => all.forEach((each) => each.click()));
  await page.wait(5);
  assert.equal(await page.evaluate(() => window.ran), undefined);
  assert.doesNotMatch(await page.inputValue('#html'), /ran|script|iframe|meta/);
  assert.match((await warningsOf(page)).join(), /A link cannot carry code.*onclick/);

  await paste(page, html);
  assert.deepEqual([await page.evaluate(() => window.ran), await page.inputValue('#html')], [undefined, html]);
});

test('the gallery shows each example beside its source, which can be copied into a blank page', async () => {
  const page = await visit(`${server.origin}/site/gallery.html`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const blank = await open(await copy(page), { head: '<base href="/site/">' });
  await blank.waitForSelector('scroll-step[state]');
  await page.click('article:has([src="layer-tilt.html"]) >> text=Change it in the builder');
  await page.waitForFunction(() => document.querySelector('#example')?.value === 'layer-tilt');
});
