import { canPlay, H264, letterOf } from '../support/media.js';
import { expect, frameHost, until } from '../support/page.js';
import { openSequence, positionOf, showFrame } from '../support/sequence.js';

const SAVES = ['plain', 'progressive', 'full-chroma', 'odd-size', 'grey', 'cmyk', 'display-p3', 'really-png'];
const TURNS = [2, 3, 4, 5, 6, 7, 8].map((orientation) => `turned-${orientation}`);
const inChromium = /Google/.test(navigator.vendor) ? it : it.skip;

/** The channels of the middle of each quarter. */
function quartersOf(picture) {
  const context = new OffscreenCanvas(40, 40).getContext('2d');
  context.drawImage(picture, 0, 0, 40, 40);
  return [10, 30].flatMap((y) => [10, 30].flatMap((x) => [...context.getImageData(x, y, 1, 1).data]));
}

describe('frames larger than their box', () => {
  for (const save of [...SAVES, ...TURNS]) {
    it(`a ${save} JPEG has the colours and the shape that it has in an img`, async () => {
      const url = `/fx/photo/${save}/1.jpg`;
      const image = Object.assign(new Image(), { src: url });
      const page = await openSequence(`src="${url}" frames="21" fit="contain"`);
      await Promise.all([image.decode(), page.$('frame-sequence').preloadAll()]);
      const [canvas, expected] = [page.part('frame-sequence', 'canvas'), quartersOf(image)];
      const needed = image.width * Math.min(800 / image.width, 600 / image.height);
      for (const frame of [0, 10, 20]) {
        await page.scroll(positionOf(frame, 21));
        await until(() => page.$('frame-sequence').frame === frame);
        quartersOf(canvas).forEach((level, i) => expect(level, `frame ${frame}`).to.be.closeTo(expected[i], 6));
        expect(canvas.width / canvas.height).to.be.closeTo(image.width / image.height, 0.01);
        expect(canvas.width).to.be.within(Math.floor(needed), image.width);
      }
      expect(page.warnings).to.eql([]);
    });
  }

  inChromium('a JPEG is decoded at the first eighth of its size that fills the box', async () => {
    const { url } = await frameHost({ width: 1280, height: 720 });
    const page = await openSequence(`src="${url}1.jpg" frames="41" fit="contain"`);
    await showFrame(page, 20, 41);
    for (const [box, decoded] of [
      [800, 800],
      [801, 960],
      [300, 320],
      [1200, 1280],
    ]) {
      await page.resize(box + page.window.innerWidth - page.rect('frame-sequence').width, 700);
      await until(() => page.part('frame-sequence', 'canvas').width === decoded);
      expect(page.shownFrame()).to.equal(page.$('frame-sequence').frame);
    }
  });

  for (const memory of ['128MB', '4MB']) {
    inChromium(`with a cap of ${memory}, no decoder outlives its frame`, async () => {
      const { url } = await frameHost({ width: 1280, height: 720 });
      const page = await openSequence(`src="${url}1.jpg" frames="41" fit="contain" memory="${memory}"`);
      const open = new Set();
      let made = 0;
      page.window.ImageDecoder = class extends page.window.ImageDecoder {
        decode() {
          open.add(this);
          made++;
          return super.decode();
        }

        close() {
          open.delete(this);
          super.close();
        }
      };
      await page.$('frame-sequence').preloadAll();
      await page.glide(positionOf(40, 41), 30);
      await showFrame(page, 40, 41);
      expect(made).to.be.above(10);
      // Five frames ahead, and the one on screen.
      await until(() => open.size <= (memory === '4MB' ? 0 : 6));
      await page.scroll(page.max);
      await until(() => open.size === 0);
    });
  }
});

describe("a phone's video", () => {
  it('is the right way up by seeking', async function () {
    if (!canPlay(H264)) this.skip();
    const page = await openSequence('src="/test/fixtures/turned.mp4"');
    await until(() => page.$('frame-sequence').frame === 0);
    const levels = quartersOf(page.part('frame-sequence', 'canvas'));
    expect([0, 4, 8, 12].map((at) => letterOf(levels.slice(at))).join('')).to.equal('GYRB');
  });
});
