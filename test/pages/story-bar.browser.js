// The bar of section links and the theme switch, on the demo's Markdown-first story.
import { ALL, expect, open, openUrl, serve, until } from '../support/page.js';

const STORY = '/site/markdown-first.html';
const UPRIGHT = { width: 390, height: 720 };
const paperOf = (page) => page.style('body').backgroundColor;

function hintsOf(page) {
  const shows = (pseudo) => {
    const { content, visibility } = page.window.getComputedStyle(page.$('.story-chrome div'), pseudo);
    return content !== 'none' && visibility === 'visible';
  };
  return ['::before', '::after'].filter(shows).join();
}

async function expectLinksToFollow(page) {
  await until(() => hintsOf(page) === '::after', 4000);
  page.$('#it-is-not-the-rain').scrollIntoView();
  await until(() => page.$('[aria-current]')?.textContent === 'It is not the rain' && hintsOf(page) === '::before');
  const link = page.rect('[aria-current]');
  const strip = page.rect('.story-chrome div');
  expect(link.left).to.be.at.least(strip.left);
  expect(link.right).to.be.at.most(strip.right + 1);
}

/** A copy of the story with a script at the start of its head, and one at the start of its body. */
async function openCopy(first, inBody = '') {
  const html = (await (await fetch(STORY)).text())
    .replace(
      '<head>',
      `<head><base href="/site/"><script src="/test/support/spies.js?tags=a"></script><script>${first}</script>`,
    )
    .replace('<body>', `<body><script>${inBody}</script>`);
  return openUrl(await serve(html), UPRIGHT);
}

describe("a story file's bar", () => {
  afterEach(() => localStorage.clear());

  for (const size of [UPRIGHT, { width: 720, height: 390 }]) {
    it(`leaves the whole of a pinned chart in view at ${size.width} by ${size.height}`, async () => {
      const page = await openUrl(STORY, size);
      page.$('[name=year-step-2]').scrollIntoView({ block: 'center' });
      await page.frames();
      expect(page.rect('#year scroll-chart').top).to.be.closeTo(0, 1);
      expect(page.rect('#year scroll-chart').bottom).to.be.closeTo(page.rect('.story-chrome').top - 1, 2);
    });
  }

  it('hints at links that are cut off, and keeps the current one in view', async () => {
    const page = await openUrl(STORY, UPRIGHT);
    await expectLinksToFollow(page);
    const { left, top } = page.rect('.story-chrome div');
    const point = { clientX: left + 8, clientY: top + 20 };
    page.document
      .elementFromPoint(point.clientX, point.clientY)
      .dispatchEvent(new page.window.MouseEvent('click', point));
    await until(() => hintsOf(page) === '::before,::after');
    await page.resize(1000, 720);
    await until(() => hintsOf(page) === '');
  });

  it('does so in scroll-markdown too', async () => {
    const page = await open('<scroll-markdown src="/site/markdown-first.md"></scroll-markdown>', {
      head: ALL,
      width: 300,
    });
    await until(() => page.$('.story-chrome') && page.$('scroll-step[state]'));
    await expectLinksToFollow(page);
  });

  it('remembers the theme, from before anything is shown', async () => {
    const page = await openCopy('', 'window.firstPaper = getComputedStyle(document.body).backgroundColor');
    const original = paperOf(page);
    for (const isInverted of [true, false]) {
      page.$('#story-theme').click();
      const chosen = paperOf(page);
      expect(chosen !== original).to.equal(isInverted);
      await page.load(() => page.window.location.reload());
      expect([page.window.firstPaper, paperOf(page), page.$('#story-theme').checked]).to.eql([
        chosen,
        chosen,
        isInverted,
      ]);
    }
  });

  it('works where storage is blocked', async () => {
    const page = await openCopy(`Object.defineProperty(window, 'localStorage', { get() { throw Error('blocked') } })`);
    const original = paperOf(page);
    page.$('#story-theme').click();
    expect(paperOf(page)).to.not.equal(original);
    await expectLinksToFollow(page);
  });
});
