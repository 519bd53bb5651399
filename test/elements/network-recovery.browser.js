import { eventsOf, isWaiting, openGate, passTimeUntil, WITH_CLOCK } from '../support/network.js';
import { expect, frameHost, gap, open, otherOrigin, serve, until } from '../support/page.js';
import { openSequence, positionOf, showFrame } from '../support/sequence.js';

const CSV = 'name,value\na,1\nb,2';
const chartAt = async (gate) => `<scroll-chart src="${gate.url}${await serve(CSV, 'text/csv')}a.csv"></scroll-chart>`;
const goOnline = (page) => page.window.dispatchEvent(new page.window.Event('online'));
const hasLoaded = (page) => eventsOf(page, 'load').length > 0;

const ELEMENTS = {
  'a chart': chartAt,
  'a Markdown story': async (gate) =>
    `<scroll-markdown src="${gate.url}${await serve('# Hello', 'text/markdown')}a.md"></scroll-markdown>`,
  'a scene': async (gate) =>
    `<markdy-scene src="${gate.url}${await serve('scene width=400 height=200', 'text/plain')}a.markdy"></markdy-scene>`,
  'a manifest': async (gate) => {
    const manifest = await serve(JSON.stringify([`${(await frameHost()).url}1.png`]), 'application/json');
    return `<frame-sequence src="${gate.url}${manifest}a.json"></frame-sequence>`;
  },
  'a video': (gate) => `<frame-sequence src="${gate.url}/test/fixtures/one-keyframe.webm"></frame-sequence>`,
};

async function openFailed(markup, fault = 503) {
  const gate = await openGate({ fault });
  const page = await open((await markup(gate)) + gap(6000), WITH_CLOCK);
  await until(() => isWaiting(page) && eventsOf(page, 'error').length > 0, 20_000);
  await page.frames(3);
  return { gate, page };
}

describe('what has failed to load', () => {
  for (const [name, markup] of Object.entries(ELEMENTS)) {
    it(`${name} recovers with no event, reports one error, and drops its message`, async () => {
      const { gate, page } = await openFailed(markup, 'drop');
      const before = (await gate.requests()).length;
      await passTimeUntil(page, async () => (await gate.requests()).length > before && isWaiting(page));
      await gate.set({ fault: null });
      await passTimeUntil(page, () => hasLoaded(page));
      await until(() => !page.part(page.document.body.firstElementChild, 'message')?.textContent);
      expect(eventsOf(page, 'error')).to.have.length(1);
    });
  }

  it('is tried at once when the browser is back online, or the tab is shown again', async () => {
    const show = (page) => page.document.dispatchEvent(new page.window.Event('visibilitychange'));
    for (const prompt of [goOnline, show]) {
      const { gate, page } = await openFailed(chartAt);
      await gate.set({ fault: null });
      prompt(page);
      await until(() => hasLoaded(page));
      expect(isWaiting(page)).to.equal(false);
    }
  });

  it('is left alone far from the reader, and tried when they return', async () => {
    const { gate, page } = await openFailed(chartAt);
    await page.scroll(5000);
    await page.frames(3);
    await gate.set({ fault: null });
    page.window.clock.advance(600_000);
    await page.rest();
    expect(await gate.requests()).to.have.length(4);
    await page.scroll(0);
    await until(() => hasLoaded(page));
  });

  it('is not polled for ever at rest, and scrolling starts the tries again', async () => {
    const { gate, page } = await openFailed(chartAt);
    const { clock } = page.window;
    while (clock.waiting() > 0) {
      await page.frames(3);
      clock.advance(10_000);
      await until(() => isWaiting(page));
      expect(clock.now).to.be.below(600_000);
    }
    expect(await gate.requests()).to.have.length(24);
    await gate.set({ fault: null });
    await page.scroll(50);
    await until(() => hasLoaded(page));
  });

  it('leaves nothing behind when it is removed, and is tried when it is put back', async () => {
    for (const markup of [chartAt, ELEMENTS['a manifest']]) {
      const { gate, page } = await openFailed(markup);
      const element = page.document.body.firstElementChild;
      element.remove();
      await until(() => !isWaiting(page) && page.window.clock.waiting() === 0);
      await gate.set({ fault: null });
      page.document.body.prepend(element);
      await until(() => hasLoaded(page));
    }
  });

  it('is not tried again after a 404, or if it is not a manifest', async () => {
    const gate = await openGate({ fault: 404 });
    const manifest = `<frame-sequence src="${await serve('<html>')}a.json"></frame-sequence>`;
    const page = await open((await chartAt(gate)) + manifest, WITH_CLOCK);
    await until(() => eventsOf(page, 'error').length === 2);
    expect([isWaiting(page), (await gate.requests()).length]).to.eql([false, 1]);
  });

  it('waits as long as a short Retry-After asks', async () => {
    const gate = await openGate({ fault: 429, headers: { 'retry-after': '7' } });
    const page = await open(await chartAt(gate), WITH_CLOCK);
    await until(() => page.window.clock.delays.includes(7000));
    await gate.set({ fault: null });
    page.window.clock.advance(7000);
    await until(() => hasLoaded(page));
    expect(await gate.requests()).to.have.length(2);
  });
});

describe('frames in an outage', () => {
  for (const [name, fault, findOrigin] of [
    ['a dead network', 'drop', () => ''],
    ['a failing server', 503, () => ''],
    ['a failing host without CORS headers', 503, otherOrigin],
  ]) {
    it(`few are asked for from ${name}, and all arrive afterwards`, async () => {
      const [gate, host] = [await openGate(), await frameHost()];
      const src = `${await findOrigin()}${gate.url}${host.url}1.png`;
      const page = await openSequence(`src="${src}" frames="121" preload="near"`, '', WITH_CLOCK);
      const sequence = page.$('frame-sequence');
      await until(() => sequence.frame === 0);
      await gate.set({ fault });
      const before = (await gate.requests()).length;
      await page.scroll(positionOf(90, 121));
      await sequence.preloadAll();
      for (let tries = 0; tries < 5; tries++) {
        await page.frames(3);
        page.window.clock.advance(10_000);
        await until(() => isWaiting(page));
      }
      expect(new Set((await gate.requests()).slice(before)).size).to.be.below(25);
      expect(eventsOf(page, 'error').length).to.be.within(1, 8);

      await gate.set({ fault: null });
      goOnline(page);
      await until(() => sequence.frame === 90);
      await sequence.preloadAll();
      const last = eventsOf(page, 'load').at(-1);
      expect([last.loaded, last.loadedBytes]).to.eql([121, last.totalBytes]);
    });
  }

  it('a run of frames that always fail does not hold up the rest', async () => {
    const faults = Object.fromEntries(Array.from({ length: 20 }, (_, frame) => [frame, 503]));
    const { url } = await frameHost({ faults });
    const page = await openSequence(`src="${url}1.png" frames="41"`, '', WITH_CLOCK);
    await passTimeUntil(page, () => eventsOf(page, 'load').at(-1)?.loaded === 21);
    await showFrame(page, 30, 41);
  });
});

describe('a slow download', () => {
  /** Has the page's requests answered by a stream, which the test fills. */
  function streamAnswers(page) {
    const streams = [];
    const { Response, ReadableStream } = page.window;
    page.window.fetch = async () => {
      const stream = { isCancelled: false };
      streams.push(stream);
      const start = (controller) => (stream.controller = controller);
      return new Response(new ReadableStream({ start, cancel: () => (stream.isCancelled = true) }));
    };
    return streams;
  }

  for (const [name, markup, findFile] of [
    ['chart', '<scroll-chart></scroll-chart>', () => serve(CSV)],
    ['frame', '<frame-sequence frames="1"></frame-sequence>', async () => `${(await frameHost()).url}1.png`],
  ]) {
    it(`of a ${name} may take minutes while it keeps arriving`, async () => {
      const bytes = new Uint8Array(await (await fetch(await findFile())).arrayBuffer());
      const page = await open('', WITH_CLOCK);
      const { clock } = page.window;
      const streams = streamAnswers(page);
      page.document.body.innerHTML = markup.replace('>', ' src="slow">');
      await until(() => streams.length > 0);
      const [{ controller }] = streams;
      for (let at = 0; at < 6; at++) {
        clock.advance(25_000);
        controller.enqueue(bytes.slice(at, at + 1));
        await page.frames(1);
      }
      controller.enqueue(bytes.slice(6));
      controller.close();
      await until(() => hasLoaded(page));
      expect([streams.length, page.warnings]).to.eql([1, []]);
    });
  }

  it('is dropped as soon as it is over the limit', async () => {
    const page = await open('', WITH_CLOCK);
    const streams = streamAnswers(page);
    page.document.body.innerHTML = '<frame-sequence src="endless.json"></frame-sequence>';
    await until(() => streams.length > 0);
    const [stream] = streams;
    stream.controller.enqueue(new Uint8Array(2 ** 21 + 1));
    await until(() => stream.isCancelled && page.warnings.length > 0);
    expect(page.warnings.join()).to.include('limit of 2 MB');
  });

  it('by a loader, which cannot tell its progress, gets longer each time until it ends', async () => {
    const picture = `${(await frameHost()).url}1.png`;
    const page = await open('', WITH_CLOCK);
    const file = await (await page.window.fetch(picture)).blob();
    const sequence = page.document.createElement('frame-sequence');
    sequence.frames = 1;
    sequence.loader = () => new Promise((resolve) => page.window.setTimeout(() => resolve(file), 50_000));
    page.document.body.append(sequence);
    await passTimeUntil(page, () => hasLoaded(page));
    expect(page.warnings).to.eql([]);
  });
});
