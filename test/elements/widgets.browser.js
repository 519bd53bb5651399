import { expect, expectOneWarning, gap, open, plainStory, until, withAddOn } from '../support/page.js';

const head = withAddOn('widgets');
const RANGE = 'start="1000px" end="2000px"';
const place = (html, options) => open(gap(1200) + html + gap(2000), { head, ...options });

describe('scroll-text', () => {
  const dimmed = (page) =>
    [...page.window.CSS.highlights.values()]
      .flatMap((ranges) => [...ranges])
      .sort((a, b) => (a.startContainer.compareDocumentPosition(b.startContainer) & 4 ? -1 : 1))
      .map(({ startContainer, startOffset, endOffset }) => startContainer.data.slice(startOffset, endOffset))
      .join('');

  it('reveals words both ways, and leaves the markup as it is', async () => {
    const html = 'One <em>two,</em> <a href="#x">three</a> four';
    const page = await place(`<scroll-text ${RANGE}>${html}</scroll-text>`);
    for (const [top, left] of [
      [0, 'One two,three four'],
      [1500, 'three four'],
      [2000, ''],
      [1250, 'two,three four'],
    ]) {
      await page.scroll(top);
      expect(dimmed(page)).to.equal(left);
    }
    expect(page.$('scroll-text').innerHTML).to.equal(html);
    page.window.getSelection().selectAllChildren(page.$('scroll-text'));
    expect(`${page.window.getSelection()}`.trim()).to.equal('One two, three four');
    expect(page.window.find('two, three', false, false, true)).to.equal(true);
  });

  for (const [attributes, text, left] of [
    ['by="char"', '👩‍👩‍👧🇳🇴e\u0301x', 'e\u0301x'],
    ['lang="zh"', '我们喜欢北京天气', '北京天气'],
    ['by="line" style="width: 6ch; font-family: monospace"', 'aa bb cc dd', 'cc dd'],
  ]) {
    it(`splits "${text}" in the middle with ${attributes}`, async () => {
      const page = await place(`<scroll-text ${RANGE} ${attributes}>${text}</scroll-text>`);
      await page.scroll(1500);
      expect(dimmed(page)).to.equal(left);
    });
  }

  it('follows new text, and leaves nothing dim when it is disabled or removed', async () => {
    const page = await place(`<scroll-text ${RANGE}>old</scroll-text>`);
    const text = page.$('scroll-text');
    text.textContent = 'new words';
    await until(() => dimmed(page) === 'new words');
    text.disabled = true;
    await until(() => dimmed(page) === '');
    text.disabled = false;
    await until(() => dimmed(page));
    text.remove();
    await until(() => dimmed(page) === '');
  });

  it('warns of a bad value', async () => {
    expectOneWarning(await place('<scroll-text by="wrod">a</scroll-text>'), 'by="wrod"', '"word"');
  });
});

describe('scroll-counter', () => {
  const reads = (page) => page.part('scroll-counter', 'number').textContent;

  it('counts in the style of its text, without shifting, and ends on that text', async () => {
    const page = await place(`<scroll-counter ${RANGE}>$<b>2,500.00</b> a year</scroll-counter>`);
    const { width } = page.rect('scroll-counter');
    expect(reads(page)).to.equal('$0.00 a year');
    await page.scroll(1500);
    expect([reads(page), page.rect('scroll-counter').width]).to.eql(['$1,250.00 a year', width]);
    await page.scroll(2000);
    expect([reads(page), page.$('scroll-counter').innerHTML]).to.eql(['', '$<b>2,500.00</b> a year']);
  });

  it('takes from, to and locale', async () => {
    const page = await place(`<scroll-counter ${RANGE} from="1000" to="3000.5" locale="de"></scroll-counter>`);
    await page.scroll(1000);
    expect(reads(page)).to.equal('1.000,0');
    await page.scroll(2000);
    expect(page.$('scroll-counter').shadowRoot.textContent).to.equal('3.000,5');
  });

  it('counts on a clock with a duration, and then rests', async () => {
    const page = await place(`<scroll-counter ${RANGE} duration="1s">9000</scroll-counter>`);
    await page.scroll(1001);
    await until(() => +reads(page) > 1000);
    await page.rest();
    expect(reads(page)).to.equal('');
  });

  it('warns when there is no number', async () => {
    expectOneWarning(await place('<scroll-counter>many</scroll-counter>'), 'expected a number', '"many"');
  });
});

describe('scroll-progress', () => {
  it('fills a bar over the page, which stays on screen', async () => {
    const page = await open(`<scroll-progress></scroll-progress>${gap(3000)}`, { head });
    await page.scroll(page.max / 4);
    const { width, top } = page.rect(page.part('scroll-progress', 'fill'));
    expect([Math.round(width), top]).to.eql([200, 0]);
    expect(page.part('scroll-progress', 'track').getAttribute('aria-valuenow')).to.equal('25');
  });

  it('follows a story with a ring', async () => {
    const page = await open(`${plainStory(5, 'id="tale"')}<scroll-progress type="ring" for="tale"></scroll-progress>`, {
      head,
    });
    await page.scroll(1100);
    expect(page.$('scroll-progress').progress).to.equal(0.4);
    expect(page.part('scroll-progress', 'track').getAttribute('aria-valuenow')).to.equal('40');
  });

  it('has a button for each step, which goes there', async () => {
    const page = await open(`${plainStory(3)}<scroll-progress type="dots"></scroll-progress>`, { head });
    const dots = () => [...page.$('scroll-progress').shadowRoot.querySelectorAll('button')];
    expect(dots().map((dot) => dot.title)).to.eql(['1: s0', '2: s1', '3: s2']);
    dots()[1].click();
    await page.rest();
    expect(page.states()).to.eql(['after', 'active', 'before']);
    expect(dots().map((dot) => dot.getAttribute('aria-current'))).to.eql([null, 'step', null]);
    page.$('#s2').remove();
    await until(() => dots().length === 2);
  });

  it('warns when "for" matches nothing', async () => {
    expectOneWarning(await place('<scroll-progress for="#no"></scroll-progress>'), 'for="#no"', 'nothing matches');
  });
});

describe('scroll-compare', () => {
  const pair = (attributes = '') =>
    `<scroll-compare start="1000px" end="1200px" ${attributes}><div id="a">${gap(200)}</div><br><div id="b">${gap(200)}</div><p>Caption</p></scroll-compare>`;
  const at = (page, x, y) => page.document.elementFromPoint(x, page.rect('#a').top + y).parentElement.id;

  it('wipes by scroll, and by keys until the next scroll', async () => {
    const page = await place(pair());
    await page.scroll(1050);
    expect([at(page, 160, 20), at(page, 240, 20)]).to.eql(['b', 'a']);
    expect(page.rect('p').top).to.be.at.least(page.rect('#a').bottom);
    const handle = page.part('scroll-compare', 'handle');
    handle.dispatchEvent(new page.window.KeyboardEvent('keydown', { key: 'ArrowRight' }));
    await page.frames();
    expect(handle.getAttribute('aria-valuenow')).to.equal('30');
    await page.scroll(1150);
    expect(handle.getAttribute('aria-valuenow')).to.equal('75');
  });

  it('wipes downwards', async () => {
    const page = await place(pair('orientation="vertical"'));
    await page.scroll(1100);
    expect([at(page, 20, 60), at(page, 20, 140)]).to.eql(['b', 'a']);
  });

  it('warns when there is nothing to compare', async () => {
    expectOneWarning(await place('<scroll-compare><p>One</p></scroll-compare>'), 'two children');
  });
});

it('each add-on sends the common events, with no core script', async () => {
  const tags = ['scroll-text', 'scroll-counter', 'scroll-progress', 'scroll-compare', 'scroll-chart', 'markdy-scene'];
  const page = await place(tags.map((tag) => `<${tag} ${RANGE}>1</${tag}>`).join(''), {
    head: ['scene', 'widgets', 'chart'].map((name) => `<script src="/dist/scroll-story.${name}.js"></script>`).join(''),
  });
  page.events();
  await page.scroll(1500);
  await page.scroll(2100);
  const events = page.events();
  for (const tag of tags) {
    const own = events.filter((event) => event.tag === tag).map(({ phase, progress }) => `${phase} ${progress}`);
    expect(own, tag).to.eql(['enter 0.5', 'progress 0.5', 'progress 1', 'exit 1']);
  }
  expect([...page.spy.listeners].filter(({ type }) => type === 'scroll').length).to.be.at.most(1);
});
