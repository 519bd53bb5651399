// The page is copied or morphed while actions hold: by hand, by Turbo and by idiomorph.
import { ALL, expect, gap, open, pageOf, serve, until } from '../support/page.js';
import { CONTENT, expectToFollow, scriptsOf } from '../support/rewriting.js';

describe('a page that is rewritten', () => {
  for (const [name, rewrite] of Object.entries({
    'a clone of its body': ({ body }) => body.replaceWith(body.cloneNode(true)),
    'its own innerHTML': ({ body }) =>
      body.replaceChildren(document.createRange().createContextualFragment(body.innerHTML)),
    'a clone of the targets alone': ({ body }) => body.firstChild.replaceWith(body.firstChild.cloneNode(true)),
    'a framework that writes a class whole': (document) => (document.getElementById('a').className = 'own'),
  })) {
    it(`follows the scroll after ${name}`, async () => {
      const page = await open(CONTENT);
      await page.scroll(800);
      rewrite(page.document);
      await expectToFollow(page);
    });
  }

  it('follows the scroll after Turbo has restored it, and after Turbo has morphed it', async () => {
    const morphs =
      '<meta name="turbo-refresh-method" content="morph"><meta name="turbo-refresh-scroll" content="preserve">';
    const head = ALL + morphs + (await scriptsOf('@hotwired/turbo/dist/turbo.es2017-umd.js'));
    const other = await serve(pageOf('<h1>Other</h1>', { head }));
    const page = await open(CONTENT, { head });
    const { Turbo, history, location } = page.window;
    const loadAfter = (act) => new Promise((resolve) => (page.document.addEventListener('turbo:load', resolve), act()));
    await page.scroll(800);
    await loadAfter(() => Turbo.visit(other));
    expect(page.$('h1').textContent).to.equal('Other');
    await loadAfter(() => history.back());
    await expectToFollow(page);

    const step = page.$('scroll-step');
    await loadAfter(() => Turbo.visit(location.href, { action: 'replace' }));
    expect(page.$('scroll-step') === step, 'morphed in place').to.equal(true);
    await expectToFollow(page);
  });

  describe('by idiomorph', () => {
    async function openMorphable(html) {
      const page = await open(html, { head: ALL + (await scriptsOf('idiomorph/dist/idiomorph.js')) });
      const morph = (to = html) =>
        page.window.eval('Idiomorph').morph(page.document.body, to, { morphStyle: 'innerHTML' });
      return { page, morph };
    }

    it('follows the scroll, and undoes to what the new markup says', async () => {
      const { page, morph } = await openMorphable(CONTENT);
      await page.scroll(800);
      morph();
      await expectToFollow(page);
      morph(CONTENT.replace('class="own"', 'class="lit"'));
      await page.scroll(0);
      expect(page.$('#a').className).to.equal('lit');
    });

    it('publishes a state again when nothing else has changed', async () => {
      const { page, morph } = await openMorphable(`<scroll-counter>5</scroll-counter>${gap(2000)}`);
      await page.rest(5);
      morph();
      await page.frames();
      expect(page.states('scroll-counter')).to.eql(['after']);
    });

    it('repairs the damage of WordPress again', async () => {
      const { page, morph } = await openMorphable(
        '<div><scroll-story><br><scroll-step></scroll-step><p>Text</p><scroll-step>More</scroll-step></scroll-story></div>',
      );
      morph();
      await page.frames(3);
      expect(page.$$('scroll-step').map(({ textContent }) => textContent)).to.eql(['Text', 'More']);
    });

    it('keeps one Markdown story, as a clone does', async () => {
      const folder = await serve('# Title\n\nWords', 'text/markdown');
      const { page, morph } = await openMorphable(
        `<scroll-markdown src="${folder}story.md"><div>Wait</div></scroll-markdown>`,
      );
      const titles = () => page.$$('h1').filter((title) => title.checkVisibility()).length;
      await until(titles);
      morph();
      await page.frames();
      expect(titles()).to.equal(1);
      page.events();
      page.document.body.replaceWith(page.document.body.cloneNode(true));
      await until(() => page.events(({ phase }) => phase === 'load').length);
      expect(titles()).to.equal(1);
    });
  });

  it('keeps no segment or progress of an element that has stopped having one', async () => {
    const page = await open(CONTENT);
    await page.scroll(800);
    page.$('#list').removeAttribute('parallax-data');
    const copy = page.$('scroll-step').cloneNode(true);
    copy.setAttribute('disabled', '');
    page.document.body.append(copy);
    await page.frames();
    expect([page.$('#list').getAttribute('segment'), copy.style.getPropertyValue('--progress')]).to.eql([null, '']);
  });
});
