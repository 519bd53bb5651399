import { expect, LOADER, open, repeat, serve, until, withAddOn } from '../support/page.js';

const WORKBOOK = '/test/fixtures/ferries.xlsx';
const inside = (page, selector) => [...page.$('scroll-chart').shadowRoot.querySelectorAll(selector)];
const texts = (page, selector) => inside(page, selector).map(({ textContent }) => textContent);
const scriptCount = (page) =>
  page.window.performance.getEntriesByType('resource').filter(({ name }) => /\/dist\/.*\.js$/.test(name)).length;

async function draw(src, attributes = '', head = withAddOn('chart')) {
  const page = await open(`<scroll-chart src="${src}" ${attributes}></scroll-chart>`, { head });
  await until(() => page.$('scroll-chart').shadowRoot && inside(page, 'svg > *, #message:not(:empty)').length, 20_000);
  return page;
}

describe("a chart's file", () => {
  for (const [name, head] of [
    ['a classic script', '<script src="/dist/scroll-story.chart.js"></script>'],
    ['the loader', LOADER],
  ]) {
    it(`can be a workbook, whose code ${name} loads only then`, async () => {
      const page = await draw(await serve('a,b\nx,1', 'text/csv'), 'sort="rows"', head);
      const before = scriptCount(page);
      page.$('scroll-chart').setAttribute('src', WORKBOOK);
      await until(() => texts(page, '[part=value]').join(' ') === '118,450 9,021 612');
      expect(scriptCount(page)).to.be.above(before);
      page.$('scroll-chart').sheet = 2025;
      await until(() => texts(page, '[part=value]').join(' ') === '10 11 12');
      expect(page.warnings).to.eql([]);
    });
  }

  it('names the script that a workbook needs, if that is missing', async () => {
    const code = await (await fetch('/dist/scroll-story.chart.js')).text();
    const page = await draw(WORKBOOK, '', `<script>${code}</script>`);
    expect(texts(page, '#message').join()).to.match(/a workbook needs scroll-story\.xlsx\.js/);
  });

  it('shows a question under the likelier reading, until it is answered', async () => {
    const page = await draw(await serve('a;b;c\nx;1.250;0,5', 'text/csv'));
    await until(() => texts(page, '[part=value]').join() === '1,250');
    expect(texts(page, '#message').join()).to.match(/Add decimal="comma" to confirm/);
    page.$('scroll-chart').setAttribute('decimal', 'point');
    await until(() => texts(page, '[part=value]').join() === '1.25' && texts(page, '#message').join() === '');
  });

  it('is read in an older encoding, which the console names', async () => {
    const kazan = [0xca, 0xe0, 0xe7, 0xe0, 0xed, 0xfc];
    const encode = (text) => new TextEncoder().encode(text);
    const page = await draw(await serve(new Blob([encode('a,b\n'), Uint8Array.from(kazan), encode(',1')]), 'text/csv'));
    await until(() => texts(page, 'svg text').includes('Казань'));
    expect([page.warnings.length, texts(page, '#message')]).to.eql([1, ['']]);
    expect(page.warnings[0]).to.contain('encoding="windows-1251"');
  });

  it('can be a table from the web, whose footnote marks and hidden text are no part of its numbers', async () => {
    const cells = ['339<sup>1</sup>', '<span style="display:none">7002</span>425', '12<br>14', '10<sup>3</sup>'];
    const rows = repeat(cells.length, (i) => `<tr><td>Row<style>b {}</style> ${i}<td>${cells[i]}`);
    const page = await open(`<scroll-chart sort="rows"><table><tr><th>a<th>b${rows}</table></scroll-chart>`, {
      head: withAddOn('chart'),
    });
    await until(() => page.$('scroll-chart').shadowRoot && texts(page, '[part=value]').join() === '339,425,–,–');
    expect(texts(page, '#notes')).to.eql(['No value for Row 2; Row 3.']);
    expect(texts(page, '#message').join()).to.match(/"12; 14".*\n.*"10\^3"/);
  });

  it('can be long, and its line keeps a lone peak and a lone gap', async () => {
    const valueAt = (i) => ({ 12_345: 100, 22_222: '' })[i] ?? 10;
    const page = await draw(
      await serve(`x,y\n${repeat(30_000, (i) => `${i},${valueAt(i)}\n`)}`, 'text/csv'),
      'type="line"',
    );
    await page.frames();
    expect(page.events(({ phase }) => phase === 'load').map(({ points }) => points)).to.eql([30_000]);
    const paths = inside(page, '[part=line]');
    const topGridLine = Math.min(...inside(page, '.grid').map((line) => line.getBBox().y));
    expect(Math.min(...paths.map((path) => path.getBBox().y))).to.be.closeTo(topGridLine, 0.2);
    const data = paths.map((path) => path.getAttribute('d')).join('');
    expect(data.match(/M/g).length).to.equal(paths.length + 1);
    expect(data.match(/L/g).length).to.be.below(10_000);
  });

  it('ends on the latest data when that changes while a long list is being read', async () => {
    const page = await draw(await serve('a,b\nx,1', 'text/csv'));
    const chart = page.$('scroll-chart');
    const rows = (value, length) => Array.from({ length }, () => ({ a: 'x', b: value }));
    chart.data = rows(1, 300_000);
    await page.frames(1);
    chart.data = rows(2, 400_000);
    await until(() => texts(page, '[part=value]').join() === '800,000', 20_000);
    expect(texts(page, '#notes')).to.eql(['Several rows are added up for x.']);
  });
});
