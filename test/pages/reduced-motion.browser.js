import { ALL, CORE, expect, frameHost, gap, open, until } from '../support/page.js';

/** No driver can set the preference in every browser, so the page is told that it holds. */
const LESS_MOTION = `<script>
  const ask = matchMedia;
  matchMedia = (query) => ask(query.includes('(prefers-reduced-motion)') ? 'all' : query);
</script>`;

const openStill = (body, { head = CORE, ...options } = {}) =>
  open(body + gap(700), { head: LESS_MOTION + head, css: '.picture { height: 100% }', ...options });

const picture = (id, more = '') => `<div class="picture" id="${id}" ${more}></div>`;

/** The id of the topmost picture that can be seen in the middle of the screen. */
function seenPicture(page) {
  const isOpaque = (element) => !element || (page.opacity(element) === 1 && isOpaque(element.parentElement));
  return page.document.elementsFromPoint(400, 300).find((each) => each.matches('.picture') && isOpaque(each))?.id;
}

describe('under reduced motion, layers in a stage take turns', () => {
  const ARRIVALS = [
    'effect="wipe"',
    'effect="fade-up"',
    'effect="fade" duration="1s"',
    'from="x: 100%"',
    'from="y: -100vh"',
    'from="transform: translateX(-100%)"',
    'from="scale: 0"',
    'from="clip-path: circle(0%)" to="clip-path: circle(80%)"',
    'to="opacity: 1" style="opacity: 0"',
  ];
  for (const arrival of ARRIVALS) {
    it(`cuts to a picture that arrives by ${arrival}`, async () => {
      const page = await openStill(`<scroll-story>${picture('first', 'slot="stage"')}
        <plx-layer slot="stage" start="20%" end="80%" ${arrival}>${picture('second')}</plx-layer></scroll-story>`);
      expect(seenPicture(page)).to.equal('first');
      await page.scroll(700);
      expect(seenPicture(page)).to.equal('second');
      expect(page.rect('#second')).to.include({ x: 0, y: 0, width: 800 });
      await page.scroll(100);
      expect(seenPicture(page)).to.equal('first');
    });
  }

  async function expectInTurn(page, ...expected) {
    const seen = new Set();
    for (let top = 0; top <= 1200; top += 150) {
      await page.scroll(top);
      seen.add(seenPicture(page));
    }
    expect([...seen]).to.eql(expected);
  }

  it('shows what lies under pictures that leave', async () => {
    const page = await openStill(`<scroll-story>${picture('c', 'slot="stage"')}
      <plx-layer slot="stage" to="x: -100%" start="50%" end="80%">${picture('b')}</plx-layer>
      <plx-layer slot="stage" to="opacity: 0" end="40%">${picture('a')}</plx-layer></scroll-story>`);
    await expectInTurn(page, 'a', 'b', 'c');
  });

  it('shows staggered pictures one by one', async () => {
    const page = await openStill(
      `<scroll-story>${picture('a', 'slot="stage"')}
      <plx-layer slot="stage" from="opacity: 0" stagger="50%">${picture('b')}${picture('c')}</plx-layer></scroll-story>`,
      { css: '.picture { position: absolute; inset: 0 }' },
    );
    await expectInTurn(page, 'a', 'b', 'c');
  });

  it('keeps a tint as faint as it ever gets, and never hides a strip or what only drifts', async () => {
    const page = await openStill(`<scroll-story>
      <plx-layer slot="stage" id="tint" from="opacity: 0" to="opacity: 0.5"></plx-layer>
      <plx-layer slot="stage" id="drift" to="x: 60%; scale: 3"></plx-layer>
      <plx-layer slot="stage" id="strip" to="x: -200%"><div style="width: 300vw">Strip</div></plx-layer></scroll-story>`);
    await page.scroll(1200);
    expect(['#tint', '#drift', '#strip'].map(page.opacity)).to.eql([0.5, 1, 1]);
  });
});

describe('under reduced motion, the captions of a sequence', () => {
  const caption = (id, from, to) => {
    const stops = `0% opacity: 0 | ${from - 8}% opacity: 0 | ${from}% opacity: 1 | ${to}% opacity: 1 | ${to + 8}% opacity: 0`;
    return `<plx-layer id="${id}" keyframes="${stops} | 100% opacity: 0"><a href="#">${id}</a></plx-layer>`;
  };

  for (const width of [800, 360]) {
    it(`each show alone, over a frame of their own, at ${width}px`, async () => {
      const { url } = await frameHost();
      const page = await openStill(
        `<frame-sequence frames="101" preload="near"><img src="${url}1.png" alt="Bars">
          <plx-layer id="dawn" to="opacity: 0" start="10%" end="20%"><a href="#">dawn</a></plx-layer>
          ${caption('noon', 34, 38)}${caption('dusk', 42, 60)}</frame-sequence>`,
        { width },
      );
      const SHOWN = [
        { percent: 14, id: 'dawn', frames: [0, 15] },
        { percent: 34, id: 'noon', frames: [30, 42] },
        { percent: 40, id: 'dusk', frames: [38, 64] },
        { percent: 63, id: 'dusk', frames: [38, 64] },
      ];
      for (const { percent, id, frames } of SHOWN) {
        const [least, most] = frames;
        await page.scroll(percent * 12);
        expect(page.$$('plx-layer').filter(page.opacity)).to.eql([page.$(`#${id}`)]);
        expect(page.document.elementFromPoint(width / 2, 300).textContent).to.equal(id);
        await until(() => page.$('frame-sequence').frame >= least && page.shownFrame() <= most);
      }
    });
  }
});

describe('under reduced motion, a scene', () => {
  const SCRIPT = '<pre>actor kim = figure() at (300, 99)\n@0: kim.wave(dur=3)\n@3: kim.exit(to=left, dur=3)</pre>';

  it('shows a moment at which its actors are there', async () => {
    const page = await openStill(`<markdy-scene>${SCRIPT}</markdy-scene>`, { head: ALL });
    expect(page.rect(page.part('markdy-scene', 'actor')).left).to.be.greaterThan(200);
  });

  it('has a still for each step, also with no chapters', async () => {
    const stage = `<markdy-scene slot="stage"><pre>actor kim = figure() at (0, 99)\n@0: kim.move(to=(600, 99), dur=6)</pre></markdy-scene>`;
    const page = await openStill(
      `<scroll-story>${stage}${'<scroll-step>Text</scroll-step>'.repeat(3)}</scroll-story>`,
      { head: ALL },
    );
    const times = new Set();
    for (let top = 0; top <= 1000; top += 125) {
      await page.scroll(top);
      times.add(page.$('markdy-scene').currentTime);
    }
    expect([...times]).to.have.length(3);
  });

  it('that loops waits for the reader when a script plays it', async () => {
    const atOnce = `<script>document.querySelector('markdy-scene').play()</script>`;
    const page = await openStill(`<markdy-scene loop>${SCRIPT}</markdy-scene>${atOnce}`, { head: ALL });
    const scene = page.$('markdy-scene');
    const button = page.part(scene, 'button');
    const time = scene.currentTime;
    scene.play();
    await page.frames(5);
    expect([scene.currentTime, button.checkVisibility(), button.ariaLabel]).to.eql([time, true, 'Play']);
    button.click();
    await until(() => scene.currentTime !== time);
  });
});

describe('a looping scene that a script plays', () => {
  it('can be paused by the reader', async () => {
    const script = '<pre>actor kim = figure() at (9, 9)\n@0: kim.wave(dur=1)</pre>';
    const page = await open(`<markdy-scene loop>${script}</markdy-scene>${gap(900)}`, { head: ALL });
    const button = page.part('markdy-scene', 'button');
    expect(button.checkVisibility()).to.equal(false);
    page.$('markdy-scene').play();
    expect([button.checkVisibility(), button.ariaLabel]).to.eql([true, 'Pause']);
    button.click();
    expect([button.checkVisibility(), button.ariaLabel]).to.eql([true, 'Play']);
  });
});
