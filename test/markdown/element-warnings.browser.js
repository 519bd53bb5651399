import { ALL, expect, expectOneWarning, open, serve, until } from '../support/page.js';

async function show(story) {
  const folder = await serve(story, 'text/markdown');
  const page = await open(`<scroll-markdown src="${folder}/story.md"></scroll-markdown>`, { head: ALL });
  await until(() => page.$('.story'));
  return page;
}

const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

describe('the warnings of scroll-markdown', () => {
  for (const [tag, html] of Object.entries({
    iframe: '<iframe src="map.html"></iframe>\n<iframe src="other.html"></iframe>',
    embed: '<embed src="plan.pdf">',
    object: '<object data="plan.pdf"></object>',
    use: '<svg><use href="#dot"></use></svg>',
  })) {
    it(`says once that <${tag}> is left out, and shows the rest`, async () => {
      const page = await show(`# T\n\n${html}\n\nAfter`);
      await until(() => page.warnings.length);
      expectOneWarning(page, 'story.md', `<${tag}> is left out`, 'build');
      expect(page.$(`.story ${tag}`)).to.equal(null);
      expect(page.$('.story').textContent).to.include('After');
    });
  }

  it('says which older encoding it guessed', async () => {
    const page = await show(bytesOf('# \xd0\xe5\xea\xe0 \xe2\xe5\xf1\xed\xee\xe9'));
    await until(() => page.warnings.length);
    expectOneWarning(page, 'story.md:1', 'read as windows-1251', 'UTF-8');
    expect(page.$('h1').textContent).to.equal('Река весной');
  });

  it('is silent about Western text, and about a frame that is shown as code', async () => {
    const page = await show(bytesOf('# Caf\xe9\n\n`<iframe src="map.html">`'));
    expect(page.$('h1').textContent).to.equal('Café');
    expect(page.warnings).to.eql([]);
  });
});
