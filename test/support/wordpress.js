import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parseStory, renderStory } from '../../dist/lib/markdown/index.js';
import { inProject } from '../../scripts/project.js';
import { gap, open } from './driver.js';
import { playSnippet, snippets } from './manual.js';

const LOOSE = `<scroll-story>
<figure slot="stage" data-step="a"><img src="art/spring.webp" alt="Spring"></figure>
<img slot="stage" data-step="b c" src="art/winter.webp" alt="Winter">
<scroll-step name="a">
<h2>Thaw</h2>
It's wet -- "very".

A second paragraph,
on two lines.
</scroll-step>

<scroll-step name="b">
Bare text.
</scroll-step>
<scroll-step name="c"><p>Marked-up text.</p></scroll-step>
</scroll-story>

<plx-layer from="opacity: 0; y: 40px"
  to="opacity: 1">
<h2>After the story</h2>
</plx-layer>

<frame-sequence frames="9"><img src="art/flight/0001.webp" alt="A flight"></frame-sequence>`;

/** `filter` turns what an author pastes into what WordPress serves. */
export function testWordPress(filter) {
  for (const { name, html } of [
    { name: 'loosely written HTML', html: LOOSE },
    ...snippets.filter((each) => !each.html.includes('<script')),
  ]) {
    test(`${name}, in a <div>, works as it does unfiltered`, async () => {
      assert.deepEqual(await playSnippet(filter(`<div>\n${html}\n</div>`)), await playSnippet(html));
    });
  }

  for (const name of ['markdown-first', 'yaml-first', 'animation-table']) {
    test(`the ${name} story, as a fragment, works as it does unfiltered`, async () => {
      const read = (path) => readFileSync(inProject('site', path), 'utf8');
      // What lies between two steps cannot be told from the end of the first, and joins it.
      const text = read(`${name}.md`).replace(/^::annotation$/m, '::step');
      const fragment = renderStory(parseStory(text), {
        fragment: true,
        files: { url: (path) => path, read },
      });
      const html = fragment.replace(/<script src.*\n/g, '');
      assert.deepEqual(await playSnippet(filter(html)), await playSnippet(html));
    });
  }

  test('stray paragraphs and breaks take no room', async () => {
    const page = await open(filter(`<div>\n${LOOSE}\n</div>`));
    const visible = await page.$$eval(
      'scroll-story > :is(p, br), :is(scroll-step, plx-layer) > p:empty',
      (all) => all.filter((each) => each.checkVisibility()).length,
    );
    assert.equal(visible, 0);
    assert.equal(await page.$eval('[name=b]', (step) => step.firstChild.nodeName), '#text');
  });

  test('with no <div>, the story stays readable, and one warning names the cause and the fix', async () => {
    const page = await open(filter(LOOSE) + gap(600), {
      head: '<base href="/site/"><script src="/dist/scroll-story.js"></script>',
    });
    assert.equal(page.warnings.length, 1);
    assert.match(page.warnings[0], /paragraph tag.*WordPress.*<div>/);
    assert.equal(await page.$eval('scroll-story', ({ offsetHeight }) => offsetHeight), 0);
    assert.match(await page.evaluate(() => document.body.innerText), /Thaw.*two lines.*Bare text.*Marked-up text/s);
  });
}
