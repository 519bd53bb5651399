import { ALL, CORE, expect, gap, LOADER, open, openUrl, repeat, serve, stagedStory, until } from '../support/page.js';

const activeStep = (page) => page.$$('scroll-step').findIndex((step) => step.getAttribute('state') === 'active');

const WAYS_BACK = {
  'a reload': (page) => page.load(() => page.window.location.reload()),
  async Back(page) {
    const elsewhere = await serve('<!doctype html><p>Elsewhere');
    await page.load(() => page.window.location.assign(elsewhere));
    await page.load(() => page.window.history.back());
  },
};

async function expectSamePlaceAfter(page, wayBack) {
  await page.rest(5);
  const index = activeStep(page);
  const { progress } = page.$$('scroll-step')[index];
  await wayBack(page);
  await until(() => activeStep(page) === index);
  await page.rest();
  expect(activeStep(page)).to.equal(index);
  expect(page.$$('scroll-step')[index].progress).to.be.closeTo(progress, 0.01);
}

/** The example's page, with the spies that `rest` needs. */
async function openExample(name) {
  const page = await openUrl(`/site/${name}.html`);
  Object.defineProperty(page, 'spy', { value: { callbacks: 0, errors: [] } });
  await until(() => page.$('scroll-step[state]'));
  return page;
}

for (const [name, wayBack] of Object.entries(WAYS_BACK)) {
  describe(`after ${name}, the reader is at the same step`, () => {
    for (const example of ['markdown-element', 'markdown-first', 'story-wheel']) {
      it(`of the example ${example}`, async () => {
        const page = await openExample(example);
        const story = page.$('scroll-story');
        story.scrollIntoView({ behavior: 'instant' });
        story.goTo(1, { behavior: 'instant' });
        await expectSamePlaceAfter(page, wayBack);
        expect(page.rect('scroll-story').top).to.be.below(2);
      });
    }

    it('through the loader', async () => {
      const page = await open(`${gap(700)}${stagedStory('', 6)}${gap(100)}`, { head: LOADER });
      await page.scroll(page.rect('#s4').top - 100);
      await expectSamePlaceAfter(page, wayBack);
    });

    it('in a scrolling box', async () => {
      const page = await open(`<main style="height: 100vh; overflow: auto">${stagedStory('', 6)}</main>`);
      await page.scroll(page.rect('#s4').top - 100, page.$('main'));
      await expectSamePlaceAfter(page, wayBack);
    });
  });
}

describe('a saved place', () => {
  const TEXT = `# Title\n\n${repeat(60, (i) => `Paragraph number ${i}. ${'More words. '.repeat(30)}\n\n`)}`;

  it('in the plain text of a story that is fetched is found again', async () => {
    const page = await open(`<scroll-markdown src="${await serve(TEXT, 'text/markdown')}a.md"></scroll-markdown>`, {
      head: ALL,
    });
    const paragraph = () => page.$$('p').find(({ textContent }) => textContent.includes('number 40.'));
    await until(paragraph);
    await page.scroll(page.rect(paragraph()).top);
    await WAYS_BACK['a reload'](page);
    await until(() => paragraph() && Math.abs(page.rect(paragraph()).top) < 2);
  });

  it('in the plain text of a scrolling box is found again', async () => {
    const text = repeat(30, (i) => `<p id="p${i}" style="height: 90px">Paragraph ${i}</p>`);
    const page = await open(`<main style="height: 100vh; overflow: auto">${stagedStory()}${text}</main>`);
    await page.scroll(page.rect('#p9').top, page.$('main'));
    await WAYS_BACK['a reload'](page);
    await until(() => Math.abs(page.rect('#p9').top) < 2);
  });

  it('is not used on a fresh visit to the same address', async () => {
    const page = await open(stagedStory('input="wheel"', 4));
    page.$('scroll-story').goTo(2, { behavior: 'instant' });
    await page.frames();
    const { href } = page.window.location;
    const elsewhere = await serve('<!doctype html><p>Elsewhere');
    await page.load(() => page.window.location.assign(elsewhere));
    await page.load(() => page.window.location.assign(href));
    await page.rest(5);
    expect(activeStep(page)).to.equal(0);
  });

  it('is not used where the page restores its own position', async () => {
    const head = `<script>history.scrollRestoration = 'manual'</script>${CORE}`;
    const page = await open(stagedStory('', 6), { head });
    await page.scroll(1500);
    await page.load(() => {
      page.window.addEventListener('pagehide', () => page.window.scrollTo(0, 0));
      page.window.location.reload();
    });
    await page.rest(5);
    expect(page.window.scrollY).to.equal(0);
  });

  it('does no harm where storage is refused or holds something else', async () => {
    const refuse = `Object.defineProperty(window, 'sessionStorage', { get() { throw Error('refused') } })`;
    const spoil = `sessionStorage['scroll-story-places'] = '{'`;
    for (const script of [refuse, spoil]) {
      const page = await open(stagedStory('', 6), { head: `<script>${script}</script>${CORE}` });
      await page.scroll(1500);
      await expectSamePlaceAfter(page, WAYS_BACK['a reload']);
    }
  });

  it("comes back with a router's Back, in a wheel story and in a story that is fetched", async function () {
    if (!window.navigation) this.skip();
    const src = `${await serve(TEXT, 'text/markdown')}a.md`;
    const route = `${stagedStory('input="wheel"', 4)}<scroll-markdown src="${src}"></scroll-markdown>`;
    const page = await open(`<main>${route}</main>`, { head: ALL });
    await until(() => page.max > 3000);
    page.$('scroll-story').goTo(2, { behavior: 'instant' });
    await page.scroll(2500);
    await page.rest(5);

    const { history } = page.window;
    history.scrollRestoration = 'manual';
    history.pushState(null, '', '?elsewhere');
    page.$('main').innerHTML = '<p>Elsewhere</p>';
    await page.frames();
    page.window.addEventListener('popstate', () => {
      page.$('main').innerHTML = route;
      page.window.scrollTo(0, 2500);
    });
    history.back();
    await until(() => page.window.scrollY === 2500);
    await until(() => activeStep(page) === 2);
  });
});
