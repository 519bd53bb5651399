import assert from 'node:assert/strict';
import { test } from 'node:test';
import { frameHost, gap, open, states } from '../support/driver.js';

async function openRich(options) {
  const url = await frameHost();
  return open(
    `<a href="#end">Skip</a><plx-layer speed="0.5" to="opacity: 0"><p>Title</p></plx-layer>${gap(600)}
    <scroll-story keys snap>
      <p slot="stage" data-step="a">Stage A</p><p slot="stage" data-step="b">Stage B</p>
      <scroll-step name="a" zoom-to="20% 20% 2"><p>Step A</p></scroll-step><scroll-step name="b"><p>Step B has a needle <a id="in-step" href="#">link</a></p></scroll-step>
    </scroll-story>
    <frame-sequence frames="41"><img src="${url}1.png" alt="Bars"><plx-layer from="opacity: 0" start="50%"><p>Caption with a thimble</p></plx-layer></frame-sequence>
    <plx-layer from="opacity: 0; y: 80px" start="top 20%" end="top top"><p>Late bobbin <a id="in-layer" href="#">link</a></p></plx-layer>
    <plx-layer effect="fade-up" duration="1s" stagger="0.2s"><p>One</p><p>Two</p></plx-layer>${gap(700)}<p id="end">End</p>`,
    options,
  );
}

/** Paragraphs that are faded, hidden or transformed. */
const disturbed = (page) =>
  page.$$eval('p', (all) =>
    all
      .filter((paragraph) => {
        for (let node = paragraph; node; node = node.assignedSlot ?? node.parentElement ?? node.parentNode.host) {
          const { opacity, visibility, translate, transform } = getComputedStyle(node);
          if (opacity !== '1' || visibility !== 'visible' || translate !== 'none' || transform !== 'none') return true;
        }
        return false;
      })
      .map(({ textContent }) => textContent),
  );

const isUncovered = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  let opacity = 1;
  for (let node = element; node; node = node.parentElement) opacity *= getComputedStyle(node).opacity;
  return opacity > 0.99 && element.contains(document.elementFromPoint(x + Math.min(width / 2, 9), y + height / 2));
};

test('in print, all text is opaque and in place, with no spacers and a still for the sequence', async () => {
  const page = await openRich();
  assert.notDeepEqual(await disturbed(page), []);
  await page.emulateMedia({ media: 'print' });
  await page.wait();
  assert.deepEqual(await disturbed(page), []);
  const [story, sequence, poster] = await page.$$eval('scroll-story, frame-sequence, img', (all) =>
    all.map((each) => each.checkVisibility({ visibilityProperty: true }) && each.offsetHeight),
  );
  assert.ok(story < 200 && poster === 450 && sequence < 550, `${[story, sequence, poster]}`);
});

test('a real print job sees that too, and the page works again afterwards', async () => {
  const page = await openRich();
  await page.evaluate(() => {
    // The media query changes after `beforeprint`, as the pages are laid out.
    matchMedia('print').onchange = ({ matches }) => {
      if (matches)
        window.printed = [...document.querySelectorAll('plx-layer, [data-step], plx-layer > p')]
          .map((each) => getComputedStyle(each))
          .map(({ opacity, translate }) => opacity + translate);
    };
  });
  await page.pdf();
  assert.deepEqual([...new Set(await page.evaluate(() => window.printed))], ['1none']);
  await page.wait();
  assert.ok((await disturbed(page)).includes('Stage B'));
});

test('turning reduced motion on stops movement, while steps still change and a sequence shows stills', async () => {
  const page = await openRich();
  await page.scroll(100);
  assert.ok((await disturbed(page)).includes('Title'));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.wait();
  assert.deepEqual(
    (await disturbed(page)).filter((text) => !text.startsWith('Stage')),
    [],
  );
  await page.$eval('scroll-story', (story) => story.goTo('b'));
  await page.wait();
  assert.deepEqual(await states(page), ['after', 'active']);
  assert.deepEqual(await disturbed(page), ['Stage A']);
  const top = await page.$eval('frame-sequence', async (sequence) => (await sequence.preloadAll(), sequence.offsetTop));
  await page.scroll(top);
  await page.waitForFunction(() => document.querySelector('frame-sequence').frame === 0);
  await page.evaluate(() => (spy.events.length = 0));
  for (let by = 0; by <= 1200; by += 60) await page.scroll(top + by);
  await page.waitForFunction(() => document.querySelector('frame-sequence').frame === 40);
  const events = await page.evaluate(() => spy.events.map(({ tag, phase, frame }) => ({ tag, phase, frame })));
  assert.deepEqual(
    events.filter(({ phase }) => phase === 'frame').map(({ frame }) => frame),
    [10, 20, 30, 40],
  );
  assert.ok(
    events.some(({ tag }) => tag === 'plx-layer'),
    'layers still send events',
  );
});

for (const width of [800, 375]) {
  test(`at ${width}px, what Tab reaches is visible and uncovered`, async () => {
    const page = await openRich({ width });
    await page.keyboard.press('Tab');
    for (const id of ['#in-step', '#in-layer']) {
      await page.keyboard.press('Tab');
      await page.waitForFunction(isUncovered, await page.$(`${id}:focus`));
    }
  });

  test(`at ${width}px, what find in page reaches is too`, async () => {
    const page = await openRich({ width });
    for (const word of ['needle', 'thimble', 'bobbin']) {
      const found = await page.evaluateHandle((text) => {
        window.find(text);
        // The find bar centres its match, which `find()` leaves to the caller.
        const paragraph = getSelection().anchorNode.parentElement;
        paragraph.scrollIntoView({ block: 'center' });
        return paragraph;
      }, word);
      await page.waitForFunction(isUncovered, found);
    }
  });
}

test('Space, Page Down and a skip link are never cancelled', async () => {
  const page = await openRich();
  await page.$eval('scroll-story', (story) => story.goTo('a', { behavior: 'instant' }));
  await page.evaluate(() => {
    window.keys = [];
    addEventListener('keydown', (event) => window.keys.push(event), true);
  });
  async function restingPosition() {
    for (let top; ; await page.wait(10)) {
      if (top === (top = await page.evaluate(() => scrollY))) return top;
    }
  }
  for (const key of ['Space', 'PageDown']) {
    const from = await restingPosition();
    let distance = 0;
    // On any page, Chromium loses a key's whole scroll if the next frame is very late.
    for (let presses = 0; presses < 3 && distance === 0; presses++) {
      await page.keyboard.press(key);
      distance = (await restingPosition()) - from;
    }
    assert.ok(distance > 400, `${key} moved the page by ${distance}px`);
  }
  assert.equal(await page.evaluate(() => window.keys.some((event) => event.defaultPrevented)), false);
  await page.$eval('a', (link) => link.click());
  await page.wait(40);
  assert.ok(await page.$eval('#end', isUncovered));
});
