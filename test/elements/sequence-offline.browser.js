import { eventsOf, openGate, passTimeUntil, WITH_CLOCK } from '../support/network.js';
import { CORE, expect, frameHost, serve, until } from '../support/page.js';
import { openSequence, showFrame } from '../support/sequence.js';

async function visit(attributes, options = WITH_CLOCK) {
  const page = await openSequence(attributes, '', options);
  await page.$('frame-sequence').preloadAll();
  return page;
}

/** A manifest and its nine frames, all behind one gate. */
async function hostSequence(format = 'png') {
  const [gate, host] = [await openGate(), await frameHost()];
  const text = JSON.stringify({ pattern: `${gate.url}${host.url}#.${format}`, start: 1, end: 9 });
  return { gate, host, src: `src="${gate.url}${await serve(text, 'application/json')}a.json"` };
}

describe('a sequence with offline', () => {
  afterEach(async () => {
    for (const name of await caches.keys()) await caches.delete(name);
  });

  for (const [fault, format] of [
    ['drop', 'png'],
    [503, 'svg'],
  ]) {
    it(`plays its manifest and ${format} frames again when requests meet with ${fault}`, async () => {
      const { gate, src } = await hostSequence(format);
      await visit(`${src} offline`);
      await gate.set({ fault });
      const page = await visit(`${src} offline`);
      await showFrame(page, 7, 9);
      expect([eventsOf(page, 'load').at(-1).loaded, page.warnings]).to.eql([9, []]);
    });
  }

  it('waits two seconds, once, for a network that hangs', async () => {
    const { gate, src } = await hostSequence();
    await visit(`${src} offline`);
    const before = (await gate.set({ fault: 'hang' })).length;
    const page = await openSequence(`${src} offline`, '', WITH_CLOCK);
    await until(async () => (await gate.requests()).length > before);
    page.window.clock.advance(2000);
    await showFrame(page, 7, 9);
  });

  it('shows and keeps a file that has been replaced', async () => {
    const [gate, { url }] = [await openGate(), await frameHost()];
    const attributes = `src="${gate.url}${url}1.png" frames="1" offline`;
    await visit(attributes);
    for (const settings of [{ instead: `${url}6.png` }, { fault: 'drop' }]) {
      await gate.set(settings);
      const page = await visit(attributes);
      await until(() => page.shownFrame() === 5);
    }
  });

  it('is forgotten by clearCache', async () => {
    const { gate, src } = await hostSequence();
    const page = await visit(`${src} offline`);
    await gate.set({ fault: 503 });
    page.$('frame-sequence').clearCache();
    await passTimeUntil(page, () => eventsOf(page, 'error').length > 0);
    for (const name of await caches.keys()) expect(await (await caches.open(name)).keys()).to.eql([]);
  });

  it('stores nothing without the attribute', async () => {
    await visit((await hostSequence()).src);
    expect(await caches.keys()).to.eql([]);
  });

  for (const [name, script] of [
    ['is full', 'Cache.prototype.put = () => Promise.reject(new DOMException("", "QuotaExceededError"))'],
    ['is missing', 'delete window.caches; delete Window.prototype.caches'],
  ]) {
    it(`plays where storage ${name}`, async () => {
      const page = await visit(`${(await hostSequence()).src} offline`, { head: `<script>${script}</script>${CORE}` });
      await showFrame(page, 7, 9);
      page.$('frame-sequence').clearCache();
      await showFrame(page, 2, 9);
      expect(page.warnings).to.eql([]);
    });
  }
});
