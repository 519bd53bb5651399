import { canPlay, H264 } from '../support/media.js';
import { expect, expectOneWarning, frameHost, gap, open, serve, stagedStory, until } from '../support/page.js';
import { openSequence, showFrame } from '../support/sequence.js';

describe('frame sources', () => {
  for (const [name, attributes] of Object.entries({
    'a first frame': (url) => `src="${url}shot_0001.png" frames="21"`,
    'a name with spaces': (url) => `src=" ${url}My clip (1).png " frames="21"`,
    "WordPress's size suffix and a query": (url) => `src="${url}turn-001-1024x576.png?ver=6.1" frames="21"`,
    hashes: (url) => `src="${url}####.png" frames="21"`,
    printf: (url) => `src="${url}%04d.jpg" frames="21"`,
    '{index}': (url) => `src="${url}{index}.png" pad="3" first="1" frames="21"`,
    'a list': (url) => `src="${Array.from({ length: 21 }, (_, i) => `${url}${i + 1}.png`).join('\n')}"`,
  })) {
    it(`plays ${name}`, async () => {
      const page = await openSequence(attributes((await frameHost()).url));
      for (const frame of [0, 13, 20, 4]) await showFrame(page, frame, 21);
      expect([page.$('frame-sequence').count, page.warnings]).to.eql([21, []]);
    });
  }

  for (const attribute of ['data-src', 'data-lazy-src']) {
    it(`uses the real URL when a lazy-loading plug-in has moved it to ${attribute}`, async () => {
      const { url } = await frameHost();
      const page = await openSequence(
        'frames="21"',
        `<img src="data:image/gif;base64,R0lGODlhAQABAAAAACw=" ${attribute}="${url}0001.png" alt="">`,
      );
      await showFrame(page, 13, 21);
    });
  }

  it('plays each form of manifest, with URLs relative to it', async () => {
    const folder = (await frameHost()).url.replace('/fx', '../..');
    const frames = [1, 2, 3, 4, 5].map((n) => `${folder}${n}.png`);
    for (const manifest of [
      { frames },
      frames,
      { pattern: `${folder}{index}.png`, start: 1, end: 5, pad: 4 },
      { url: `${folder}##.png`, end: 5 },
    ]) {
      const page = await openSequence(
        `src="${await serve(`\ufeff${JSON.stringify(manifest)}`, 'application/json')}frames.json"`,
      );
      await showFrame(page, 3, 5);
      expect(page.$('frame-sequence').count).to.equal(5);
    }
  });

  it('plays sprite sheets, the last one part full', async () => {
    const host = await frameHost({ sprite: [3, 2] });
    const page = await openSequence(`src="${host.url}1.png" sprite="3 2" frames="16"`);
    for (const frame of [0, 4, 15, 7]) await showFrame(page, frame, 16);
    expect((await host.log()).requests.sort()).to.eql([0, 1, 2]);
  });

  it('changes to src-portrait on an upright screen', async () => {
    const [wide, tall] = [await frameHost(), await frameHost()];
    const page = await openSequence(`src="${wide.url}0001.png" src-portrait="${tall.url}0101.png" frames="5"`);
    await showFrame(page, 0, 5);
    expect((await tall.log()).requests).to.eql([]);
    await page.resize(400, 600);
    await until(() => page.shownFrame() === 100);
  });

  it('a loader replaces the network', async () => {
    const host = await frameHost();
    const page = await openSequence('frames="9"');
    const asked = [];
    page.$('frame-sequence').loader = (_, { frame, signal }) => (
      asked.push(frame),
      page.window.fetch(`${host.url}${frame + 1}.png`, { signal })
    );
    await showFrame(page, 6, 9);
    await page.$('frame-sequence').preloadAll();
    expect(asked.sort()).to.eql([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  });

  it('fills a stage and follows the story', async () => {
    const { url } = await frameHost();
    const page = await open(
      gap(600) +
        stagedStory('', 3, `<frame-sequence slot="stage" src="${url}1.png" frames="11"></frame-sequence>`) +
        gap(900),
    );
    await page.scroll(600 + (page.rect('scroll-story').height - 600) * 0.7);
    await until(() => page.shownFrame() === 7);
    expect(page.rect(page.part('frame-sequence', 'canvas')).toJSON()).to.eql(
      page.rect(page.part('scroll-story', 'stage')).toJSON(),
    );
  });

  const manifest = async (text) => `src="${await serve(text, 'application/json')}m.json"`;
  for (const [name, attributes, cause] of [
    ['a manifest that is not JSON', () => manifest('<html>'), 'not JSON'],
    ['a manifest with no frames', () => manifest('{}'), 'a list of "frames"'],
    ['a manifest that is too large', () => manifest(`["a.png"]${' '.repeat(2 ** 21)}`), 'limit of 2 MB'],
    ['a manifest that is too long', () => manifest('{ "pattern": "#.png", "end": 900000000 }'), 'limit of 20,000'],
    ['a manifest with a refused scheme', () => manifest('["javascript:void 0"]'), '"javascript:" is refused'],
    ['a missing manifest', () => 'src="/fx/none/m.json"', 'answered 404'],
    ['too many frames', () => 'frames="20001"', 'limit of 20,000'],
    ['no count', () => '', '"frames" attribute'],
    ['a name with no number', () => 'src="/fx/none/a.png" frames="3"', 'a frame number'],
    ['a missing video', () => 'src="/fx/none/a.mp4"', 'the video is missing'],
  ]) {
    it(`${name} gives an error event and a warning, and the poster stays`, async () => {
      const { url } = await frameHost();
      const page = await openSequence(await attributes(), `<img src="${url}1.png" alt="">`);
      await until(() => page.warnings.length);
      await page.scroll(900);
      expectOneWarning(page, cause);
      expect(page.events(({ phase }) => phase === 'error').map(({ message }) => message.includes(cause))).to.eql([
        true,
      ]);
      expect([page.$('frame-sequence').frame, page.style('img').visibility, page.rect('img').height]).to.eql([
        -1,
        'visible',
        600,
      ]);
    });
  }
});

for (const [path, head] of [
  ['by seeking', undefined],
  [
    'with the video script',
    '<script src="/dist/scroll-story.video.js"></script><script src="/dist/scroll-story.js"></script>',
  ],
  [
    'with the video script and no decoder',
    // With no worker, the page's own decoder is asked.
    '<script>delete window.Worker; VideoDecoder.isConfigSupported = async () => ({ supported: false })</script><script src="/dist/scroll-story.js"></script><script src="/dist/scroll-story.video.js"></script>',
  ],
]) {
  describe(`a video with one keyframe, ${path},`, () => {
    for (const [format, type] of [
      ['mp4', H264],
      ['webm', 'video/webm; codecs=vp8'],
    ]) {
      it(`settles on the right frame of ${format} after fast scrubbing either way`, async function () {
        if (!canPlay(type)) this.skip();
        const page = await openSequence(`src="/test/fixtures/one-keyframe.${format}"`, '', { head });
        const { prototype } = page.window.HTMLMediaElement;
        const { set, get } = Object.getOwnPropertyDescriptor(prototype, 'currentTime');
        const seeks = [];
        Object.defineProperty(prototype, 'currentTime', {
          get,
          set(time) {
            seeks.push(this.seeking);
            set.call(this, time);
          },
        });
        await showFrame(page, 59, 60);
        await page.glide(700, 90);
        for (const frame of [3, 2, 1, 31, 32, 30]) await showFrame(page, frame, 60);
        expect([page.$('frame-sequence').count, page.warnings]).to.eql([60, []]);
        expect(seeks, 'one seek at a time').to.not.include(true);
        expect(seeks.length > 0).to.equal(path !== 'with the video script');
      });
    }
  });
}

describe('a video on a server without range requests', () => {
  it('is scrubbed all the same', async () => {
    const url = await serve(await (await fetch('/test/fixtures/one-keyframe.webm')).blob(), 'video/webm');
    await showFrame(await openSequence(`src="${url}clip.webm"`), 40, 60);
  });
});

describe('a video script that is not there at first', () => {
  const CLIP = 'src="/test/fixtures/one-keyframe.webm"';
  const clipRequests = (page) =>
    page.window.performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('one-keyframe.webm'));
  const addVideoScript = (page) =>
    new Promise((onload) => {
      const script = page.document.createElement('script');
      page.document.head.append(Object.assign(script, { src: '/dist/scroll-story.video.js', onload }));
    });

  /** Does what the loader script does, and then brings a sequence near. */
  async function openWithLoader(load) {
    const page = await openSequence(CLIP, '', { above: 3000 });
    const key = Object.getOwnPropertySymbols(page.window).find(({ description }) => description?.endsWith('.video'));
    page.window[key].load = () => load(page);
    await page.scroll(3600);
    await until(() => page.shownFrame() === 30 || page.shownFrame() === 29, 20_000);
    await page.frames();
    return page;
  }

  it('is waited for when the loader can fetch it, so the video is opened once', async () => {
    const page = await openWithLoader(addVideoScript);
    expect(clipRequests(page).map(({ initiatorType }) => initiatorType)).to.eql(['fetch']);
    expect(page.events(({ phase }) => phase === 'load')).to.have.length(1);
  });

  it('is done without when the loader fails to fetch it', async () => {
    const page = await openWithLoader(async () => {});
    expect([page.$('frame-sequence').count, page.warnings]).to.eql([60, []]);
  });

  it('takes over from seeking when it arrives', async () => {
    const page = await openSequence(CLIP);
    await showFrame(page, 10, 60);
    let hasWorker = false;
    page.window.Worker = new Proxy(page.window.Worker, {
      construct(Worker, args) {
        hasWorker = true;
        return new Worker(...args);
      },
    });
    await addVideoScript(page);
    await until(() => hasWorker);
    await showFrame(page, 40, 60);
  });
});
