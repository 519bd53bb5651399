import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { readBarcode } from '../support/barcode.js';
import { ALL, frameHost, gap, open, server } from '../support/driver.js';
import { print } from '../support/paper.js';

const COLOURS = { Red: [255, 0, 0], Green: [0, 200, 0], Blue: [0, 0, 255] };
const NAMES = Object.keys(COLOURS);
const urls = {};
for (const [name, [r, g, b]] of Object.entries(COLOURS)) {
  const create = { width: 1600, height: 900, channels: 3, background: { r, g, b } };
  const body = await sharp({ create }).png().toBuffer();
  urls[name] = await (await fetch(`${server.origin}/fx/file?content-type=image/png`, { method: 'POST', body })).json();
}

const each = (make) => NAMES.map(make).join('');
const css = (name) => `rgb(${COLOURS[name]})`;
const picture = (name, more = '') => `<img data-step="${name}" src="${urls[name]}" width="1600" height="900" ${more}>`;
const step = (name, more = '') => `<scroll-step name="${name}" ${more}><p>${name}</p></scroll-step>`;
const story = (content, attributes = '') => `<scroll-story ${attributes}>${content}</scroll-story>`;
const PICTURES = each((name) => picture(name, 'slot="stage"'));
const STEPS = each((name) => step(name));

function assertBeside(paper, name, text = name) {
  const [patch, ...others] = paper.patches(COLOURS[name]);
  const word = paper.word(text);
  const where = JSON.stringify({ patch, others, word });
  assert.ok(patch && others.length === 0, `one ${name} picture: ${where}`);
  assert.ok(word.sheet === patch.sheet && word.bottom > patch.top && word.top < patch.bottom, where);
  assert.ok(word.left >= patch.right, where);
  const shape = (patch.right - patch.left) / (patch.bottom - patch.top);
  assert.ok(Math.abs(shape - 16 / 9) < 0.05, `${name} is ${shape} times as wide as high`);
}

const STORIES = {
  'a plain story': story(PICTURES + STEPS),
  'a story that starts at the foot of a sheet': gap(1020) + story(PICTURES + STEPS),
  'a horizontal story': story(PICTURES + STEPS, 'layout="horizontal"'),
  'a wheel story': story(PICTURES + STEPS, 'input="wheel"'),
  'a disabled story': story(PICTURES + STEPS, 'disabled'),
  'steps in wrappers': story(`${PICTURES}<div><section>${step('Red')}</section>${step('Green')}</div>${step('Blue')}`),
  'lazy pictures far down': gap(5000) + story(each((name) => picture(name, 'slot="stage" loading="lazy"')) + STEPS),
  'pictures stacked in a wrapper': story(
    `<div slot="stage">${each((name) => picture(name, 'style="position: absolute; inset: 0; height: 100%"'))}</div>${STEPS}`,
  ),
  'parts of one drawing': story(
    `<svg slot="stage" viewBox="0 0 16 9">${each((name) => `<rect data-step="${name}" width="16" height="9" fill="${css(name)}"/>`)}</svg>${STEPS}`,
  ),
  'pictures that are backgrounds': story(
    each((name) => `<div slot="stage" data-step="${name}" style="background: ${css(name)}"></div>`) + STEPS,
  ),
};

for (const [kind, markup] of Object.entries(STORIES)) {
  test(`each picture is printed in proportion beside its text: ${kind}`, async () => {
    const paper = await print(await open(markup));
    for (const name of NAMES) assertBeside(paper, name);
  });
}

test('a picture for every step comes first, and one for several steps is beside them', async () => {
  const stage = `<img slot="stage" src="${urls.Blue}"><img slot="stage" data-step="1 2" src="${urls.Red}">
    <img slot="stage" data-step="4" src="${urls.Green}">`;
  const paper = await print(
    await open(story(stage + ['One', 'Two', 'Three', 'Four'].map((name) => step(name)).join(''))),
  );
  assert.ok(paper.patches(COLOURS.Blue)[0].bottom <= paper.word('One').top);
  assertBeside(paper, 'Red', 'One');
  assertBeside(paper, 'Red', 'Two');
  assertBeside(paper, 'Green', 'Four');
  assert.ok(paper.word('Three').top >= paper.patches(COLOURS.Red)[0].bottom);
});

test('a preview in print media pairs them too, and then rests', async () => {
  const page = await open(STORIES['steps in wrappers']);
  await page.emulateMedia({ media: 'print' });
  await page.wait(20);
  const tops = (selector) => page.$$eval(selector, (all) => all.map((one) => one.getBoundingClientRect().top));
  const [pictures, texts] = [await tops('img'), await tops('p')];
  pictures.forEach((top, index) => assert.ok(Math.abs(texts[index] - top) < 30, `${pictures} and ${texts}`));
  const callbacks = await page.evaluate(() => spy.callbacks);
  await page.wait(10);
  assert.equal(await page.evaluate(() => spy.callbacks), callbacks);
});

for (const printBackground of [false, true]) {
  test(`light text is printed in full ink, ${printBackground ? 'with' : 'without'} backgrounds`, async () => {
    const page = await open(
      `${story(`<p slot="stage">Placard</p>${step('Step')}`)}
      <frame-sequence frames="9"><img src="${await frameHost()}1.png"><p style="color: #fff; background: #111">Caption</p></frame-sequence>
      <scroll-chart label="Rainfall" style="--chart-font: 24px serif"><table><tr><th>Town<th>Rain<tr><td>Bergen<td>7</table></scroll-chart>`,
      {
        head: ALL,
        css: 'body { background: #111; color: #eee; font-size: 40px } scroll-step { opacity: 0.3; transition: 9s }',
      },
    );
    const paper = await print(page, { printBackground });
    for (const word of ['Placard', 'Step', 'Caption', 'Rainfall', 'Bergen']) {
      const { darkest, lightest } = paper.inkOf(word);
      assert.ok(darkest < 80 && lightest > 240, `${word} runs from ${darkest} to ${lightest}`);
    }
  });
}

/** The number in the barcode just above a word. */
function frameAbove(paper, text) {
  const { sheet: number, top } = paper.word(text);
  const sheet = paper.sheets[number];
  return readBarcode(
    Array.from({ length: sheet.width }, (_, x) => sheet.colourAt(x, top - 60)[0]),
    1,
  );
}

for (const hasPoster of [true, false]) {
  test(`each caption is printed under its own frame, ${hasPoster ? 'with a' : 'with no'} poster`, async () => {
    const first = `${await frameHost()}1.png`;
    const page =
      await open(`${gap(4000)}<frame-sequence src="${first}" frames="101">${hasPoster ? `<img src="${first}">` : ''}
      <plx-layer to="opacity: 0" start="10%" end="20%"><p>Dawn</p></plx-layer>
      <plx-layer keyframes="0% opacity: 0 | 30% opacity: 0 | 35% opacity: 1 | 45% opacity: 1 | 50% opacity: 0 | 100% opacity: 0"><p>Noon</p></plx-layer>
      <plx-layer from="opacity: 0" start="70%" end="80%"><p>Night</p></plx-layer></frame-sequence>`);
    assert.deepEqual((await (await fetch(first.replace('1.png', 'log'))).json()).requests, hasPoster ? [0] : []);
    const paper = await print(page);
    assert.deepEqual(
      ['Dawn', 'Noon', 'Night'].map((text) => frameAbove(paper, text)),
      [0, 40, 90],
    );
  });
}

test('a sequence in a stage is printed as a frame beside each step', async () => {
  const sequence = `<frame-sequence slot="stage" src="${NAMES.map((name) => urls[name]).join(' ')}"><img src="${urls.Red}"></frame-sequence>`;
  const paper = await print(await open(gap(3000) + story(sequence + STEPS) + gap(600)));
  for (const name of NAMES) assertBeside(paper, name);
});

test('a chart is printed with its own highlight, whatever the step', async () => {
  const chart = `<scroll-chart slot="stage" highlight="A, B" style="--chart-dim: 0">
    <table><tr><th>Town<th>Rain<tr><td>A<td>3<tr><td>B<td>2<tr><td>C<td>1</table></scroll-chart>`;
  const page = await open(story(chart + step('One', 'highlight="A"') + step('Two', 'highlight="C"')), { head: ALL });
  const fills = await page.$$eval('[part=bar]', (bars) => bars.map((bar) => getComputedStyle(bar).fill));
  for (const index of [0, 1]) {
    await page.$eval('scroll-story', (element, to) => element.goTo(to, { behavior: 'instant' }), index);
    await page.wait();
    const paper = await print(page);
    const printed = fills.map((fill) => paper.patches(fill.match(/\d+/g).map(Number)).length);
    assert.deepEqual(printed, [1, 1, 0]);
  }
});

test('a scene is printed with everyone in it, and without its zoom', async () => {
  const scene = `<markdy-scene slot="stage"><pre>scene width=600 height=300
actor early = box(#ff0000) at (20, 100)
actor late = box(#0000ff) at (460, 100)
@0: late.enter(from=right, dur=1)
@0: camera.zoom(to=3, dur=1)
@2: early.exit(to=left, dur=1)</pre></markdy-scene>`;
  const paper = await print(await open(story(scene + STEPS), { head: ALL }));
  assert.deepEqual([paper.patches(COLOURS.Red).length, paper.patches(COLOURS.Blue).length], [1, 1]);
});

test('what actions hide or have yet to show is printed', async () => {
  const stage = `<svg slot="stage" viewBox="0 0 20 10"><rect id="mill" width="9" height="9" fill="${css('Red')}"/>
    <rect id="flood" x="10" width="9" height="9" fill="${css('Blue')}" style="display: none"/></svg>`;
  const page = await open(
    story(stage + step('One', 'when-reached="hide #mill"') + step('Two', 'while-active="show #flood"')),
  );
  const paper = await print(page);
  assert.deepEqual([paper.patches(COLOURS.Red).length, paper.patches(COLOURS.Blue).length], [1, 1]);
  await page.wait();
  assert.deepEqual([await page.isVisible('#mill'), await page.isVisible('#flood')], [false, false]);
});

for (const kind of ['parts of one drawing', 'steps in wrappers', 'a horizontal story', 'a wheel story']) {
  test(`after printing, the page is as it was: ${kind}`, async () => {
    const page = await open(gap(900) + STORIES[kind] + gap(900));
    await page.scroll(900);
    await page.$eval('scroll-story', (element) => element.goTo(1, { behavior: 'instant' }));
    const look = async () => {
      await page.wait();
      return page.evaluate(() => ({
        scrollY,
        markup: document.body.innerHTML,
        places: [...document.querySelectorAll('p')].map((text) => text.getBoundingClientRect().toJSON()),
        shown: [...document.querySelectorAll('[data-step]')].map((one) => getComputedStyle(one).visibility),
      }));
    };
    await page.waitForFunction(() => getComputedStyle(document.querySelector('[data-step]')).visibility === 'hidden');
    const before = await look();
    await page.pdf();
    assert.deepEqual(await look(), before);
  });
}

test('after printing, the reader is at the same scroll position', async () => {
  const markup = `<header><h1>Title</h1></header>${story(PICTURES + STEPS, 'layout="horizontal"')}<footer>End</footer>`;
  const page = await open(markup, { css: '@media screen { header, footer { padding: 30vh 0 } }' });
  for (const top of [100, 500, 1000]) {
    await page.scroll(top);
    await page.pdf({ format: 'A4' });
    await page.wait(10);
    assert.equal(await page.evaluate(() => scrollY), top);
  }
});
