// This has a file to itself, because WebKit only goes back in the first iframe of a page that tries to.
import { ALL, open, pageOf, serve, until } from '../support/page.js';
import { CONTENT, expectToFollow, scriptsOf } from '../support/rewriting.js';

describe('a page that is rewritten', () => {
  it('follows the scroll after htmx has restored it from its history, swapped it and morphed it', async () => {
    const head = ALL + (await scriptsOf('htmx.org/dist/htmx.js', 'htmx.org/dist/ext/hx-history-cache.js'));
    const other = await serve(pageOf('<h1>Other</h1>', { head }));
    const page = await open(`${CONTENT}<a hx-boost="true" href="${other}">Other</a>`, { head });
    const { htmx, history, location } = page.window;
    await page.scroll(800);
    page.$('a').click();
    await until(() => page.$('h1'));
    await page.frames();
    let isRestored = false;
    page.document.addEventListener('htmx:history:cache:after:restore', () => (isRestored = true));
    history.back();
    await until(() => isRestored);
    await expectToFollow(page);

    for (const swap of ['innerHTML', 'innerMorph']) {
      await htmx.ajax('GET', location.href, { target: 'body', swap });
      await expectToFollow(page);
    }
  });
});
