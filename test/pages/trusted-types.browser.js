import { ALL, CORE, expect, frameHost, LOADER, open, until } from '../support/page.js';

const policy = (names) => ({
  'content-security-policy': `default-src 'self'; require-trusted-types-for 'script'; trusted-types ${names}`,
});

async function expectCoreTagsWork(head) {
  const { url } = await frameHost();
  const page = await open(
    `<scroll-story><p slot="stage" data-step="b">Stage</p><scroll-step>A</scroll-step><scroll-step name="b">B</scroll-step></scroll-story>
     <frame-sequence frames="11"><img src="${url}0001.png" alt="Bars"><plx-layer from="opacity: 0">Caption</plx-layer></frame-sequence>`,
    { head, bare: true, headers: policy("'none'") },
  );
  await page.scroll(page.window.scrollY + page.rect('frame-sequence').top + 600);
  await until(() => page.$('frame-sequence').frame === 5);
  expect(page.$('scroll-story').index).to.equal(1);
  expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.05);
  return page;
}

describe('Trusted Types', () => {
  for (const [name, head] of Object.entries({ CORE, LOADER })) {
    it(`the core tags work with ${name} where no policy is allowed`, async () => {
      const page = await expectCoreTagsWork(head);
      expect([...page.spy.violations, ...page.warnings]).to.eql([]);
    });
  }

  it('the core tags work with ALL there too, and only lit-html is refused', async () => {
    const page = await expectCoreTagsWork(ALL);
    const faults = [...page.spy.errors.splice(0), ...page.spy.violations];
    expect(faults.filter((fault) => !/lit-html|trusted.?type/i.test(fault))).to.eql([]);
  });

  for (const [name, head] of Object.entries({ ALL, LOADER })) {
    it(`add-ons work with ${name} where lit-html is allowed`, async () => {
      const { url } = await frameHost();
      const page = await open(
        `<scroll-progress type="ring"></scroll-progress><scroll-counter to="9"></scroll-counter><scroll-text>Some words</scroll-text>
         <scroll-compare><img src="${url}0001.png" alt=""><img src="${url}0002.png" alt=""></scroll-compare>
         <scroll-chart><table><tr><th>Town<th>Rain<tr><td>Bergen<td>200</table></scroll-chart>`,
        { head, bare: true, headers: policy('lit-html') },
      );
      await until(() => page.$('scroll-chart').shadowRoot.querySelector('svg > *'));
      expect(page.$('scroll-counter').shadowRoot.textContent).to.equal('9');
      expect([...page.spy.violations, ...page.warnings]).to.eql([]);
    });
  }
});
