import { eventsOf, isWaiting, WITH_CLOCK } from '../support/network.js';
import { CORE, expect, frameHost, otherOrigin, until } from '../support/page.js';
import { openSequence, positionOf, showFrame } from '../support/sequence.js';

async function openHosted(settings, count, attributes = '', options = {}) {
  const host = await frameHost(settings);
  const page = await openSequence(
    `src="${host.url}0001.${options.format ?? 'png'}" frames="${count}" ${attributes}`,
    options.content,
    options,
  );
  return { host, page, sequence: page.$('frame-sequence'), requests: async () => (await host.log()).requests };
}

describe('loading frames', () => {
  it('fetches nothing until near the viewport, unless preload is all', async () => {
    const lazy = await openHosted({}, 9, '', { above: 3000 });
    await lazy.page.rest();
    expect(await lazy.requests()).to.eql([]);
    await lazy.page.scroll(2000);
    await until(async () => (await lazy.requests()).length === 9);
    const eager = await openHosted({}, 9, 'preload="all"', { above: 3000 });
    await until(async () => (await eager.requests()).length === 9);
  });

  it('goes from coarse to fine, with few requests at once, and reports each file', async () => {
    const { host, page, sequence } = await openHosted({ delay: 10 }, 300);
    await sequence.preloadAll();
    const { requests, mostAtOnce } = await host.log();
    const tenth = requests.slice(0, 30).sort((a, b) => a - b);
    expect([tenth[0], tenth.at(-1)]).to.eql([0, 299]);
    expect(
      Math.max(...tenth.slice(1).map((frame, i) => frame - tenth[i])),
      'the widest gap after a tenth',
    ).to.be.at.most(38);
    expect(mostAtOnce).to.be.at.most(6);
    const loads = page.events(({ phase }) => phase === 'load');
    expect([loads.length, loads.at(-1).loaded, loads.at(-1).total]).to.eql([300, 300, 300]);
  });

  for (const [name, attributes, head] of [
    ['preload="near"', 'preload="near"'],
    [
      'Save-Data',
      '',
      `<script>Object.defineProperty(navigator, 'connection', { value: { saveData: true } })</script>${CORE}`,
    ],
  ]) {
    it(`with ${name}, fetches only round the reader`, async () => {
      const { page, requests } = await openHosted({}, 200, attributes, { head });
      await showFrame(page, 100, 200);
      await page.rest(30);
      expect((await requests()).filter((frame) => frame > 20 && Math.abs(frame - 100) > 20)).to.eql([]);
    });
  }

  it('on a slow host, a jump fetches the wanted frame first, is never blank and needs no more scrolling', async () => {
    const { page, sequence } = await openHosted({ delay: 300 }, 201);
    await showFrame(page, 0, 201);
    const { fetch } = page.window;
    const asked = [];
    sequence.addEventListener('frame-sequence-progress', () => asked.push('moved'), { once: true });
    page.window.fetch = (url, options) => (asked.push(/(\d+)\.png/.exec(url)[1] - 1), fetch(url, options));
    page.window.scrollTo(0, positionOf(141, 201));
    await until(() => {
      expect(page.shownFrame()).to.equal(sequence.frame);
      return sequence.frame === 141;
    });
    // Requests are made as the frame is painted, just before its events.
    expect(asked.indexOf(141)).to.be.below(asked.indexOf('moved'));
    expect(asked.slice(0, asked.indexOf(141)).filter((frame) => Math.abs(frame - 141) < 8)).to.eql([]);
  });

  it('requests each URL once, however often it is scrubbed', async () => {
    const { page, sequence, requests } = await openHosted({ cache: 'no-store' }, 40);
    for (const top of [1800, 600, 1800]) await page.glide(top, 60);
    await sequence.preloadAll();
    await page.scroll(page.max);
    await showFrame(page, 20, 40);
    expect((await requests()).sort((a, b) => a - b)).to.eql([...Array(40).keys()]);
  });

  it('lets the HTTP cache work across visits', async function () {
    const probe = await frameHost({ cache: 'max-age=600' });
    for (let i = 0; i < 2; i++) await (await fetch(`${probe.url}1.png`)).blob();
    // WebKit has no HTTP cache while it is automated.
    if ((await probe.log()).requests.length > 1) this.skip();
    const cached = await openHosted({ cache: 'max-age=600' }, 9);
    await cached.sequence.preloadAll();
    await cached.page.load(() => (cached.page.iframe.src += '?again'));
    await cached.page.$('frame-sequence').preloadAll();
    expect(await cached.requests()).to.have.length(9);
  });

  it('clearCache fetches again', async () => {
    const { sequence, requests } = await openHosted({}, 9);
    await sequence.preloadAll();
    sequence.clearCache();
    await sequence.preloadAll();
    expect(await requests()).to.have.length(18);
  });

  it('neighbours stand in for a 404 and a truncated frame, a 503 is retried, and each failure is reported once', async () => {
    const { page, sequence, requests } = await openHosted({ faults: { 5: 404, 10: 'truncated', 15: '503 once' } }, 21);
    await sequence.preloadAll();
    for (const frame of [5, 10, 5, 10]) {
      await page.scroll(positionOf(frame, 21));
      await page.rest();
      await until(() => Math.abs(sequence.frame - frame) === 1 && page.shownFrame() === sequence.frame);
    }
    await showFrame(page, 15, 21);
    const log = await requests();
    expect([5, 10, 15].map((frame) => log.filter((each) => each === frame).length)).to.eql([1, 1, 2]);
    expect(page.events(({ phase }) => phase === 'error').map(({ url }) => url.slice(-8))).to.eql([
      '0006.png',
      '0011.png',
    ]);
    expect(page.warnings).to.have.length(2);
  });

  it('a truncated JPEG is not shown either', async () => {
    const { page, sequence } = await openHosted({ faults: { 10: 'truncated' }, width: 960, height: 540 }, 21, '', {
      format: 'jpg',
    });
    await page.scroll(positionOf(10, 21));
    await until(() => page.warnings.length && Math.abs(sequence.frame - 10) === 1);
  });

  it('gives up on a request that hangs, and tries again', async () => {
    const { page, requests } = await openHosted({ faults: { 2: 'hang once' } }, 5, '', WITH_CLOCK);
    await until(async () => eventsOf(page, 'load').length === 4 && (await requests()).includes(2));
    page.window.clock.advance(30_000);
    await showFrame(page, 2, 5);
    expect(page.warnings).to.eql([]);
  });

  it('aborts its requests when it is removed', async () => {
    const { host, page, sequence } = await openHosted({ faults: { 0: 'hang', 1: 'hang', 2: 'hang' } }, 3);
    await until(async () => (await host.log()).open === 3);
    sequence.remove();
    await until(async () => (await host.log()).aborted === 3);
    expect(page.warnings).to.eql([]);
  });

  it('plays frames from a host without CORS headers, with the referrer policy asked for', async () => {
    const host = await frameHost();
    const page = await openSequence(
      `src="${await otherOrigin()}${host.url}1.png" frames="9" referrerpolicy="no-referrer"`,
    );
    await page.scroll(positionOf(6, 9));
    // Such pixels cannot be read back by a page. sequence.node.js reads them from a screenshot.
    await until(() => page.$('frame-sequence').frame === 6);
    expect(page.warnings).to.eql([]);
    expect([...new Set((await host.log()).referrers)]).to.eql(['']);
  });

  for (const [name, headers] of [
    ['without CORS headers', {}],
    ['that leaves them off its errors', { 'access-control-allow-origin': '*' }],
  ]) {
    it(`asks no more than twice for a 404 from a host ${name}, and gets past one 503`, async () => {
      const host = await frameHost({ headers, faults: { 0: 404, 13: 404, 17: '503 once' } });
      const page = await openSequence(`src="${await otherOrigin()}${host.url}1.png" frames="21"`);
      await page.$('frame-sequence').preloadAll();
      const { requests } = await host.log();
      for (const frame of [0, 13]) expect(requests.filter((each) => each === frame).length).to.be.within(1, 2);
      expect([eventsOf(page, 'load').at(-1).loaded, eventsOf(page, 'error').length]).to.eql([19, 2]);
      expect(isWaiting(page)).to.equal(false);
    });
  }

  it('plays frames of which some redirect to a host without CORS headers', async () => {
    const { page, sequence } = await openHosted({ faults: { 0: 'redirect', 7: 'redirect', 13: 'redirect' } }, 21);
    for (const frame of [7, 13, 0, 14]) {
      await page.scroll(positionOf(frame, 21));
      await until(() => sequence.frame === frame);
    }
    expect(page.warnings).to.eql([]);
  });

  it('plays SVG frames with a query, or from a loader', async () => {
    const { page, host, sequence } = await openHosted({}, 9, '', { format: 'svg?ver=2' });
    await showFrame(page, 6, 9);
    sequence.loader = (_, { frame }) => page.window.fetch(`${host.url}${frame + 11}.svg`);
    await until(() => page.shownFrame() === 16);
    expect(page.warnings).to.eql([]);
  });

  it('counts bytes, with an estimate of the total that ends exact even if the last file fails', async () => {
    const { page, host, sequence } = await openHosted({ faults: { 4: 503 } }, 9, '', WITH_CLOCK);
    await sequence.preloadAll();
    const files = [1, 2, 3, 4, 6, 7, 8, 9].map(async (number) => (await fetch(`${host.url}${number}.png`)).blob());
    const bytes = (await Promise.all(files)).reduce((sum, { size }) => sum + size, 0);
    const loads = eventsOf(page, 'load');
    expect(loads[0].totalBytes).to.equal(loads[0].loadedBytes * 9);
    expect(loads.at(-1)).to.include({ loaded: 8, loadedBytes: bytes, totalBytes: bytes });
  });

  it('keeps a sprite sheet under the memory cap, and sharpens it when the cap is raised', async () => {
    const { url } = await frameHost({ sprite: [4, 4], width: 480, height: 270 });
    const page = await openSequence(`src="${url}1.png" sprite="4 4" frames="32" memory="4MB"`);
    const [sequence, canvas] = [page.$('frame-sequence'), page.part('frame-sequence', 'canvas')];
    await showFrame(page, 0, 32);
    const { createImageBitmap } = page.window;
    const bitmaps = [];
    let most = 0;
    page.window.createImageBitmap = async (...parts) => {
      bitmaps.push(await createImageBitmap(...parts));
      const held = [canvas, ...bitmaps].reduce((sum, { width, height }) => sum + width * height * 4, 0);
      most = Math.max(most, held);
      return bitmaps.at(-1);
    };
    for (const frame of [21, 31, 15, 6]) await showFrame(page, frame, 32);
    expect(most).to.be.within(2 ** 21, 2 ** 22);
    sequence.memory = '64MB';
    await until(() => canvas.width === 480 && page.shownFrame() === 6);
  });

  it('shows a loading bar that can be styled, until all has arrived', async () => {
    const { page, sequence } = await openHosted({ delay: 100 }, 40, '', { css: '::part(loading) { height: 9px }' });
    const bar = () => page.rect(page.part(sequence, 'loading'));
    await until(() => bar().width > 0);
    expect(bar().height).to.equal(9);
    await sequence.preloadAll();
    expect(bar().width).to.equal(0);
  });
});
