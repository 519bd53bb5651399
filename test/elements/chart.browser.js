import { expect, expectOneWarning, gap, open, repeat, serve, until, withAddOn } from '../support/page.js';

const head = withAddOn('chart');
const RAIN = 'town,mm\nOslo,100\nTromsø,-50\nBergen,200\nBodø,';
const YEARS = 'year,mm,town\n2001,1,Oslo\n2002,,Oslo\n2003,3,Oslo\n2004,4,Oslo\n2001,5,Bergen\n2004,4,Bergen';

const inside = (page, selector) => [...page.$('scroll-chart').shadowRoot.querySelectorAll(selector)];
const texts = (page, selector) => inside(page, selector).map(({ textContent }) => textContent);
const lit = (page, part) =>
  inside(page, `[part=${part}]`)
    .map((mark) => +!mark.closest('.dim, .ahead'))
    .join('');
const settled = (page) => until(() => inside(page, 'svg > *, #message:not(:empty)').length);

async function draw(data, attributes = '', { wrap = (html) => html, ...options } = {}) {
  const page = await open(wrap(`<scroll-chart src="${await serve(data, 'text/csv')}" ${attributes}></scroll-chart>`), {
    head,
    ...options,
  });
  await settled(page);
  await page.frames();
  return page;
}

const inStory = (...steps) => ({
  css: 'scroll-chart { --chart-fade: 60s }',
  wrap: (chart) =>
    `<scroll-story>${chart}${steps.map((step) => `<scroll-step ${step}>Text</scroll-step>`).join('')}</scroll-story>${gap(600)}`,
});

function expectReadable(page) {
  const boxes = inside(page, 'text:not([transform])')
    .filter(({ textContent }) => textContent)
    .map((text) => [text.textContent, page.rect(text)]);
  const whole = page.rect('scroll-chart');
  for (const [i, [name, a]] of boxes.entries()) {
    expect(a.left >= whole.left - 2 && a.right <= whole.right + 2, `${name} is inside`).to.equal(true);
    for (const [other, b] of boxes.slice(i + 1)) {
      const overlaps = a.left < b.right - 2 && b.left < a.right - 2 && a.top < b.bottom - 4 && b.top < a.bottom - 4;
      expect(overlaps, `${name} and ${other} overlap`).to.equal(false);
    }
  }
}

describe('scroll-chart', () => {
  it('draws sorted bars from a zero line, and says what is missing', async () => {
    const page = await draw(RAIN, 'unit="mm"');
    const [bergen, oslo, tromso] = inside(page, '[part=bar]').map(page.rect);
    expect(bergen.height / oslo.height).to.be.closeTo(2, 0.02);
    expect(tromso.top).to.be.closeTo(oslo.bottom, 0.5);
    expect(texts(page, '[part=value]')).to.eql(['200 mm', '100 mm', '−50 mm', '–']);
    expect(texts(page, '#notes')).to.eql(['No value for Bodø.']);
    expect(texts(page, '.spoken td').slice(0, 2)).to.eql(['Bergen', '200 mm']);
    expect(page.events(({ phase }) => phase === 'load').map(({ points }) => points)).to.eql([4]);
    expect(page.warnings).to.eql([]);
  });

  it('draws the same from UTF-16, Windows-1252, a table and a property', async () => {
    const drawing = (page) => inside(page, 'svg')[0].innerHTML;
    const clean = drawing(await draw(RAIN));
    const codes = [...RAIN].map((letter) => letter.charCodeAt(0));
    expect(drawing(await draw(new Uint16Array([0xfeff, ...codes])))).to.equal(clean);
    expect(drawing(await draw(new Uint8Array(codes)))).to.equal(clean);
    const rows = RAIN.split('\n').map((line) => line.split(','));
    const page = await open(
      `<scroll-chart><table>${rows.map(([a, b]) => `<tr><td>${a}<td>${b}`).join('')}</table></scroll-chart>`,
      { head },
    );
    expect(drawing(page)).to.equal(clean);
    expect(page.rect('table').width).to.be.below(10);
    page.$$('td')[3].textContent = '900';
    await until(() => texts(page, '[part=value]')[0] === '900');
    page.$('scroll-chart').data = rows.slice(1).map(([town, mm]) => ({ town, mm }));
    await until(() => drawing(page) === clean);
  });

  it('breaks a line at a gap, and names lines at their ends or, when narrow, in a legend', async () => {
    const page = await draw(YEARS, 'type="line" series="town"');
    expect(inside(page, '[part=line]').map((line) => line.getAttribute('d').split('M').length - 1)).to.eql([2, 1]);
    expect(texts(page, 'text')).to.include.members(['2001', '2004', 'Oslo', 'Bergen']);
    expectReadable(page);
    await page.resize(320, 600);
    await until(() => texts(page, '#legend span').join() === 'Oslo,Bergen');
    expect(texts(page, '[part=value]')).to.eql([]);
    expectReadable(page);
  });

  it('spaces dates by time', async () => {
    const page = await draw('day;mm\n1.1.2026;1\n2.1.2026;2\n31.1.2026;3', 'type="line"', { width: 340 });
    const [a, b, c] = inside(page, '[part=dot]').map((dot) => parseFloat(dot.getAttribute('d').slice(1)));
    expect((c - a) / (b - a)).to.be.closeTo(30, 0.5);
    expectReadable(page);
  });

  it('keeps long labels apart, and redraws when only its own box changes', async () => {
    const page = await draw(`name,n\n${repeat(7, (i) => `The long name ${i},${i * 1234567}\n`)}`, '', {
      css: 'body { height: 2000px }',
    });
    expectReadable(page);
    page.document.styleSheets[0].insertRule('scroll-chart { width: 250px }');
    await until(() => inside(page, 'text[transform]').length === 7);
    expectReadable(page);
  });

  it("follows each step's highlight with a transition, in both directions", async () => {
    const page = await draw(
      RAIN,
      'slot="stage"',
      inStory('highlight="oslo, TROMSØ"', 'highlight="all"', '', 'highlight="Bergen"'),
    );
    expect(lit(page, 'bar')).to.equal('0110');
    for (const [index, wanted] of [
      [3, '1000'],
      [2, '0010'],
      [1, '1111'],
      [0, '0110'],
    ]) {
      page.$('scroll-story').goTo(index, { behavior: 'instant' });
      await page.frames();
      expect(lit(page, 'bar')).to.equal(wanted);
      if (index === 3) expect(page.$('scroll-chart').shadowRoot.getAnimations()).not.to.be.empty;
    }
    expect(page.warnings).to.eql([]);
  });

  it('lights a series at each step, and warns of a name that it lacks', async () => {
    const page = await draw(YEARS, 'slot="stage" type="scatter" color="town"', inStory('', 'highlight="Bergn"'));
    expect(lit(page, 'point')).to.equal('10');
    page.$('scroll-story').goTo(1, { behavior: 'instant' });
    await page.frames();
    expect(lit(page, 'point')).to.equal('01');
    expectOneWarning(page, '<scroll-step>', '"Bergn" (did you mean "bergen"?)');
  });

  it('reveals a share of the blocks at each step', async () => {
    const page = await draw(
      `kind\n${repeat(300, (i) => `${'ab'[i % 2]}\n`)}`,
      'slot="stage" type="unit" color="kind"',
      inStory('', '', ''),
    );
    const revealed = () =>
      inside(page, '[part=block]:not(.ahead)').reduce(
        (sum, path) => sum + path.getAttribute('d').split('M').length - 1,
        0,
      );
    expect(revealed()).to.equal(100);
    page.$('scroll-story').goTo(2, { behavior: 'instant' });
    await until(() => revealed() === 300);
  });

  it('reads out a point for the pointer and the keys, as text', async () => {
    const page = await draw('a,b\n<img src=x>,2\nplain,1', 'style="--chart-color-1: rgb(1, 2, 3)"');
    const [plot, bar] = inside(page, '#plot, [part=bar]');
    const { x, y, width } = page.rect(bar);
    plot.dispatchEvent(new page.window.PointerEvent('pointermove', { clientX: x + width / 2, clientY: y + 90 }));
    expect(texts(page, '#tip div')).to.eql(['a: <img src=x>', 'b: 2']);
    plot.dispatchEvent(new page.window.KeyboardEvent('keydown', { key: 'ArrowRight' }));
    expect(texts(page, '#tip div')).to.eql(['a: plain', 'b: 1']);
    expect(inside(page, 'img')).to.eql([]);
    expect(page.style(bar).fill).to.equal('rgb(1, 2, 3)');
  });

  it('shows why it cannot draw, and recovers', async () => {
    const page = await draw(RAIN, 'y="cm"');
    expect(texts(page, '#message')[0]).to.include('The columns are "town", "mm"');
    expect(page.events(({ phase }) => phase === 'error')).to.have.length(1);
    expectOneWarning(page, 'no column "cm"');
    page.$('scroll-chart').y = 'mm';
    await until(() => lit(page, 'bar') === '1111');
    expect(texts(page, '#message')).to.eql(['']);
  });

  for (const [src, cause] of [
    ['/fx/none.csv', '404'],
    ['javascript:1', 'is refused'],
  ]) {
    it(`names the cause for ${src}`, async () => {
      const page = await open(`<scroll-chart src="${src}"></scroll-chart>`, { head });
      await settled(page);
      expectOneWarning(page, src, cause);
    });
  }

  it('rests, and leaves no observer when it is removed', async () => {
    const page = await draw(RAIN);
    await page.rest();
    page.$('scroll-chart').remove();
    await until(() => !page.spy.observers.size);
  });
});
