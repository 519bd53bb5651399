import { canPlay, H264 } from '../support/media.js';
import { ALL, expect, expectOneWarning, LOADER, serve, until, withAddOn } from '../support/page.js';
import { openSequence, positionOf, showFrame } from '../support/sequence.js';

const CLIP = '/test/fixtures/one-keyframe.webm';
const FOLDER = '/test/fixtures/videos';
const CLASSIC = '<script src="/dist/scroll-story.video.js"></script><script src="/dist/scroll-story.js"></script>';
const PATIENCE = 30_000;

/** Counts the decoders and the `<video>` elements that the page itself makes. It is a file, so that a CSP allows it. */
const SPY = `window.made = { decoders: 0, videos: 0 };
  window.VideoDecoder = new Proxy(VideoDecoder, { construct: (Type, args) => (made.decoders++, new Type(...args)) });
  const create = document.createElement.bind(document);
  document.createElement = (name) => ((made.videos += name === 'video'), create(name));`;
const spyScript = async () => `<script src="${await serve(SPY, 'text/javascript')}"></script>`;

function pixelOf(picture, across = 0.25) {
  const context = new OffscreenCanvas(8, 1).getContext('2d');
  context.drawImage(picture, 0, 0, 8, 1);
  return [...context.getImageData(8 * across, 0, 1, 1).data];
}

async function openFirstFrame(url, attributes = '') {
  const page = await openSequence(`src="${url}" ${attributes}`, '', { head: withAddOn('video') });
  await until(() => page.$('frame-sequence').frame === 0, PATIENCE);
  return page;
}

describe('a video is decoded', () => {
  for (const [name, scripts, policy, isOnPage] of [
    ['in a worker by the classic script', CLASSIC, '', false],
    ['in a worker by the script that holds everything', ALL, '', false],
    ['in a worker by the loader', LOADER, '', false],
    ["in a worker by the loader under default-src 'self'", LOADER, "default-src 'self' 'unsafe-inline'", false],
    ["on the page by the classic script under default-src 'self'", CLASSIC, "default-src 'self' 'unsafe-inline'", true],
    ["on the page by the loader under worker-src 'none'", LOADER, "worker-src 'none'", true],
  ]) {
    it(name, async () => {
      const headers = policy ? { 'content-security-policy': policy } : {};
      const page = await openSequence(`src="${CLIP}"`, '', { head: (await spyScript()) + scripts, headers });
      for (const frame of [40, 7, 59]) await showFrame(page, frame, 60);
      const { decoders, videos } = page.window.made;
      expect([decoders > 0, videos, page.warnings]).to.eql([isOnPage, 0, []]);
    });
  }

  it('where Trusted Types refuse the address of a worker', async () => {
    const headers = { 'content-security-policy': "require-trusted-types-for 'script'; trusted-types 'none'" };
    const page = await openSequence(`src="${CLIP}"`, '', { head: CLASSIC, headers });
    for (const frame of [40, 7]) await showFrame(page, frame, 60);
    expect(page.warnings).to.eql([]);
  });
});

describe('a prepared video', () => {
  for (const file of [CLIP, `${FOLDER}/open-gop.mp4`]) {
    it(`has every frame of ${file.split('/').at(-1)} right, when it was begun in the middle`, async function () {
      if (file.endsWith('mp4') && !canPlay(H264)) this.skip();
      const page = await openSequence(`src="${file}"`, '', { head: withAddOn('video'), above: 3000 });
      const sequence = page.$('frame-sequence');
      for (const frame of [47, ...Array(60).keys()]) {
        await page.scroll(2400 + positionOf(frame, 60));
        await until(() => sequence.frame === frame, PATIENCE);
        expect(page.shownFrame()).to.equal(frame);
      }
    });
  }

  it('spreads a stated count of frames over its pictures', async () => {
    const page = await openFirstFrame(CLIP, 'frames="3"');
    for (const [frame, picture] of [30, 59].entries()) {
      await page.scroll(positionOf(frame + 1, 3));
      await until(() => page.$('frame-sequence').frame === frame + 1, PATIENCE);
      expect(page.shownFrame()).to.equal(picture);
    }
  });

  it('is kept at the size of its box, and made again when that grows', async () => {
    const options = { head: withAddOn('video'), width: 120, height: 600 };
    const page = await openSequence(`src="${CLIP}" fit="contain"`, '', options);
    const canvas = page.part('frame-sequence', 'canvas');
    await showFrame(page, 20, 60);
    expect(canvas.width).to.be.closeTo(120 * devicePixelRatio, 1);
    await page.resize(800, 600);
    await until(() => canvas.width === 240, PATIENCE);
    await showFrame(page, 50, 60);
    await until(() => canvas.width === 240, PATIENCE);
  });

  it('plays what there is of a WebM that is cut short, in its place, and says so', async () => {
    const whole = await (await fetch(CLIP)).blob();
    const page = await openFirstFrame(`${await serve(whole.slice(0, whole.size * 0.7), 'video/webm')}a.webm`);
    await showFrame(page, 10, 60);
    expectOneWarning(page, 'cut short');
    expect(page.$('frame-sequence').count).to.equal(60);
  });

  it('two of them play on one page, and one goes on when the other is removed', async () => {
    const second = `<frame-sequence id="second" src="${CLIP}" style="position: fixed" unpinned></frame-sequence>`;
    const page = await openSequence(`src="${CLIP}" preload="near"`, '', { head: withAddOn('video') });
    page.document.body.insertAdjacentHTML('beforeend', second);
    await page.$('#second').preloadAll();
    expect(page.$('#second').count).to.equal(60);
    page.$('#second').remove();
    await showFrame(page, 55, 60);
  });
});

describe("a prepared video's colours", () => {
  for (const file of ['untagged-sd.mp4', 'untagged-hd.mp4', 'untagged-hd.webm']) {
    it(`are those that <video> gives ${file}`, async function () {
      if (file.endsWith('mp4') && !canPlay(H264)) this.skip();
      const page = await openFirstFrame(`${FOLDER}/${file}`);
      const video = Object.assign(document.createElement('video'), { muted: true, src: `${FOLDER}/${file}#t=0.1` });
      await until(() => pixelOf(video)[1] > 0, PATIENCE);
      const ours = pixelOf(page.part('frame-sequence', 'canvas'));
      pixelOf(video).forEach((level, channel) => expect(ours[channel]).to.be.closeTo(level, 4));
    });
  }

  it('stay transparent where they are', async function () {
    const page = await openFirstFrame(`${FOLDER}/transparent.webm`);
    const video = Object.assign(document.createElement('video'), { src: `${FOLDER}/transparent.webm#t=0.1` });
    await until(() => pixelOf(video)[3] > 0, PATIENCE);
    // WebKit does not know of transparency in WebM.
    if (pixelOf(video, 0.75)[3] === 255) this.skip();
    await page.$('frame-sequence').preloadAll();
    await page.scroll(positionOf(4, 5));
    await until(() => page.$('frame-sequence').frame === 4, PATIENCE);
    const canvas = page.part('frame-sequence', 'canvas');
    expect([pixelOf(canvas, 0.25)[3], pixelOf(canvas, 0.75)[3]]).to.eql([255, 0]);
  });
});
