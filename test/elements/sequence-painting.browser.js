import { expect, frameHost, gap, open, until } from '../support/page.js';
import { openSequence, positionOf, showFrame } from '../support/sequence.js';

const hosted = async (count, settings) => `src="${(await frameHost(settings)).url}1.png" frames="${count}"`;

/** Counts the pixels of every bitmap that is still open. */
function trackBitmaps({ window }) {
  const { createImageBitmap } = window;
  const bitmaps = [];
  window.createImageBitmap = async (...args) => bitmaps[bitmaps.push(await createImageBitmap(...args)) - 1];
  return () => bitmaps.reduce((sum, { width, height }) => sum + width * height * 4, 0);
}

describe('painting frames', () => {
  it('pins for its scroll length, with the poster until there is a frame', async () => {
    const { url } = await frameHost({ delay: 200 });
    const page = await openSequence(
      'frames="11" scroll-length="200vh" pin-top="50px"',
      `<img src="${url}1.png" alt="Bars"><p>Caption</p>`,
      { above: 3000 },
    );
    const sequence = page.$('frame-sequence');
    expect([sequence.frame, page.style('img').visibility, page.rect(sequence).height]).to.eql([-1, 'visible', 1200]);
    await page.scroll(2950 + 325);
    await until(() => page.shownFrame() === 5);
    const canvas = page.part(sequence, 'canvas');
    expect([page.rect(canvas).top, page.rect(canvas).height, page.style('img').visibility]).to.eql([50, 550, 'hidden']);
    expect([canvas.getAttribute('role'), canvas.getAttribute('aria-label'), sequence.hasAttribute('role')]).to.eql([
      'img',
      'Bars',
      false,
    ]);
    expect(page.document.elementFromPoint(400, 325) === page.$('p')).to.equal(true);
    expect(page.events(({ phase }) => phase === 'frame').at(-1).frame).to.equal(5);
  });

  it('unpinned, it keeps the shape of its picture and plays while crossing', async () => {
    const { url } = await frameHost({ width: 240, height: 120 });
    const page = await openSequence('frames="11" unpinned', `<img src="${url}1.png" alt="">`);
    await page.scroll(300);
    await until(() => page.shownFrame() === 3);
    expect([page.rect('frame-sequence').height, page.rect(page.part('frame-sequence', 'canvas')).top]).to.eql([
      400, 300,
    ]);
  });

  it('transparent frames leave no ghost', async () => {
    const page = await openSequence(await hosted(16, { transparent: true }));
    for (const frame of [15, 8, 7, 0]) await showFrame(page, frame, 16);
  });

  it('easing bends frames over progress, and goTo allows for it', async () => {
    const page = await openSequence(`${await hosted(101)} easing="ease-in-quad"`);
    await page.scroll(1200);
    await until(() => page.shownFrame() === 25);
    page.$('frame-sequence').goTo(81, { behavior: 'instant' });
    await until(() => page.shownFrame() === 81);
    expect(page.window.scrollY).to.be.closeTo(1680, 1);
  });

  for (const snap of ['0 40 100', 'every 20']) {
    it(`snap="${snap}" comes to rest on a named frame`, async () => {
      const page = await openSequence(`${await hosted(101)} snap="${snap}"`);
      await page.$('frame-sequence').preloadAll();
      await page.scroll(positionOf(35, 101));
      await until(() => page.shownFrame() === 40 && Math.abs(page.window.scrollY - positionOf(40, 101)) <= 1);
    });
  }

  it('with smooth, one wheel notch draws the frames between, and then all rests', async () => {
    const page = await openSequence(`${await hosted(201)} smooth="1s"`);
    await page.$('frame-sequence').preloadAll();
    await showFrame(page, 50, 201);
    await page.rest();
    page.events();
    page.window.scrollBy(0, 120);
    await until(() => page.shownFrame() === 70);
    const drawn = page.events(({ phase }) => phase === 'frame').map(({ frame }) => frame);
    expect(drawn.filter((frame) => frame > 50 && frame < 70).length).to.be.at.least(3);
    await page.rest(30);
  });

  it('keeps decoded pixels under a cap that the page shares, and frees them far away', async () => {
    const sequence = async () =>
      `<frame-sequence unpinned style="height: 300px" ${await hosted(60, { width: 960, height: 540 })} memory="20MB"></frame-sequence>`;
    const page = await open(gap(2000) + (await sequence()) + (await sequence()) + gap(3000));
    const held = trackBitmaps(page);
    const onScreen = 2 * 960 * 540 * 4;
    let most = 0;
    await Promise.all(page.$$('frame-sequence').map((each) => each.preloadAll()));
    for (let top = 1500; top < 2400; top += 15) {
      page.window.scrollTo(0, top);
      await page.frames(1);
      most = Math.max(most, held());
    }
    expect(most).to.be.within(1, 20 * 2 ** 20 - onScreen);
    await page.scroll(page.max);
    await until(() => held() === 0);
  });
});
