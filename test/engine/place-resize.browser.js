import { expect, frameHost, gap, open, openUrl, repeat, stagedStory, steps, until } from '../support/page.js';

const prose = (count, prefix) =>
  repeat(count, (i) => `<p id="${prefix}${i}">${'Words that wrap into more lines on a narrow screen. '.repeat(9)}</p>`);
const PHONE = { width: 390, height: 720 };

/** The step, or else the sequence, that the reader is in. */
function findActive(page) {
  return page.$('scroll-step[state=active]') ?? page.$('frame-sequence[state=active]:not([slot])');
}

/** A smoothed element takes a while to catch up with a jump. */
async function untilSteady(element, page) {
  await until(async () => {
    const { progress } = element;
    await page.frames();
    return element.progress === progress;
  });
}

async function turn(page) {
  await page.resize(page.window.innerHeight, page.window.innerWidth);
}

async function expectKeptThrough(page, change) {
  const active = findActive(page);
  const { progress } = active;
  page.events();
  await change();
  expect(findActive(page)?.outerHTML.slice(0, 60)).to.equal(active.outerHTML.slice(0, 60));
  expect(active.progress).to.be.closeTo(progress, 0.01);
  expect(page.log()).to.eql([]);
}

async function openMixedPage(options) {
  const { url } = await frameHost();
  return open(
    `${prose(8, 'a')}${stagedStory('', 4)}${prose(8, 'b')}
    <frame-sequence src="${url}0001.png" frames="5" scroll-length="400vh"></frame-sequence>${prose(20, 'c')}`,
    { ...PHONE, ...options },
  );
}

describe('when the window changes size', () => {
  it('a turned phone shows the same step or frame all through the showcase', async () => {
    const page = await openUrl('/site/index.html', PHONE);
    let checked = 0;
    for (let place = 1; place < 16; place++) {
      await page.scroll({ top: Math.round((page.max * place) / 16), behavior: 'instant' });
      await untilSteady(page.$('frame-sequence'), page);
      const active = findActive(page);
      if (!active) continue;
      const { progress } = active;
      await turn(page);
      expect(findActive(page) === active, `place ${place}`).to.equal(true);
      expect(active.progress).to.be.closeTo(progress, 0.01);
      await turn(page);
      checked++;
    }
    expect(checked).to.be.at.least(6);
  });

  for (const anchoring of ['auto', 'none']) {
    const css = `* { overflow-anchor: ${anchoring} }`;

    it(`steps and sequences keep their progress, with no event (anchoring: ${anchoring})`, async () => {
      const page = await openMixedPage({ css });
      for (const [selector, depth] of [
        ['#s0', -359],
        ['#s3', 200],
        ['frame-sequence', 1900],
      ]) {
        const top = page.window.scrollY + Math.ceil(page.rect(selector).top) + depth;
        await page.scroll(top);
        await expectKeptThrough(page, () => turn(page));
        await expectKeptThrough(page, () => page.resize(720, 560));
        await expectKeptThrough(page, () => page.resize(390, 720));
        expect(page.window.scrollY).to.be.closeTo(top, 1);
      }
    });

    it(`a paragraph below a story stays at the top (anchoring: ${anchoring})`, async () => {
      const page = await openMixedPage({ css });
      for (const selector of ['#b3', '#c6']) {
        await page.scroll(page.window.scrollY + page.rect(selector).top);
        await page.rest(5);
        await turn(page);
        expect(page.rect(selector).top).to.be.closeTo(0, 2);
        await turn(page);
        expect(page.rect(selector).top).to.be.closeTo(0, 2);
      }
    });
  }

  const MODALS = {
    'a dialog': (page) => {
      page.$('dialog').showModal();
      page.$('html').style.overflow = 'hidden';
      return () => {
        page.$('dialog').close();
        page.$('html').style.overflow = '';
      };
    },
    'a fixed body': (page) => {
      const { scrollY } = page.window;
      page.$('body').style.cssText = `position: fixed; top: -${scrollY}px; width: 100%`;
      return () => {
        page.$('body').style.cssText = '';
        page.window.scrollTo(0, scrollY);
      };
    },
  };
  for (const [name, openModal] of Object.entries(MODALS)) {
    it(`a paragraph is kept through a turn behind ${name}`, async () => {
      const page = await openMixedPage();
      page.$('body').append(page.document.createElement('dialog'));
      await page.scroll(page.rect('#b3').top);
      await page.rest(5);
      const close = openModal(page);
      await page.rest(5);
      await turn(page);
      await page.rest(5);
      close();
      await page.rest(5);
      expect(page.rect('#b3').top).to.be.closeTo(0, 2);
    });
  }

  it('a reader between two steps stays between them', async () => {
    const page = await open(`${prose(4, 'a')}<scroll-story>${steps(4)}</scroll-story>${gap(900)}`, {
      ...PHONE,
      css: 'scroll-step { height: 30vh; margin-bottom: 90vh }',
    });
    await page.scroll(page.rect('#s2').top - 400);
    await turn(page);
    expect(page.states()).to.eql(['after', 'after', 'before', 'before']);
  });

  it('a horizontal story keeps its step', async () => {
    const page = await open(`${gap(700)}${stagedStory('layout="horizontal"', 5)}${gap(700)}`, PHONE);
    await page.scroll(700 + 390 * 3 + 50);
    await expectKeptThrough(page, () => turn(page));
  });

  it('a reader who has just left a story is not put back into it', async () => {
    const page = await open(`${stagedStory('layout="horizontal"', 5)}${prose(9, 'a')}`, PHONE);
    await page.scroll(page.rect('#a0').top - 300);
    await page.rest(5);
    await turn(page);
    expect(page.rect('#a0').top).to.be.within(0, 200);
  });

  it('a story in a scrolling box keeps its step', async () => {
    const page = await open(`<main>${prose(5, 'a')}${stagedStory('', 5)}</main>`, {
      ...PHONE,
      css: 'main { height: 100vh; overflow: auto }',
    });
    await page.scroll(page.rect('#s3').top, page.$('main'));
    await expectKeptThrough(page, () => turn(page));
  });

  it('a wheel story keeps its step, and stays on screen', async () => {
    const page = await open(`${prose(12, 'a')}${stagedStory('input="wheel"', 5)}${prose(12, 'b')}`, PHONE);
    await page.scroll(page.rect('scroll-story').top);
    page.$('scroll-story').goTo(3, { behavior: 'instant' });
    await page.rest(5);
    await expectKeptThrough(page, () => turn(page));
    expect(page.rect('scroll-story').top).to.be.closeTo(0, 2);
  });

  it('a reader at the top stays at the top', async () => {
    const page = await open(`${gap(100)}<scroll-story>${steps(5, 400)}</scroll-story>`, PHONE);
    await turn(page);
    expect(page.window.scrollY).to.equal(0);
  });

  it('a scroll just after it is left alone', async () => {
    const page = await openMixedPage();
    await page.scroll(page.rect('#s2').top);
    await turn(page);
    await page.scroll(300);
    page.$('#a7').style.height = '900px';
    await page.rest(5);
    expect(page.window.scrollY).to.equal(300);
  });
});

describe('goTo', () => {
  const sections = repeat(6, () => `<section>${gap(900)}</section>`);
  const css = 'section { content-visibility: auto; contain-intrinsic-size: auto 300px }';

  for (const behavior of ['smooth', 'instant']) {
    it(`arrives past sections that are only laid out on the way (${behavior})`, async () => {
      const page = await open(`${gap(700)}${sections}${stagedStory()}${gap(900)}`, { css });
      page.$('scroll-story').goTo(1, { behavior });
      await until(() => page.states()[1] === 'active');
      await page.rest();
      const { top, bottom } = page.rect('#s1');
      expect((top + bottom) / 2).to.be.closeTo(300, 2);
    });
  }

  it('on a sequence arrives too', async () => {
    const { url } = await frameHost();
    const sequence = `<frame-sequence src="${url}0001.png" frames="5"></frame-sequence>`;
    const page = await open(`${gap(700)}${sections}${sequence}${gap(900)}`, { css });
    page.$('frame-sequence').goTo(2);
    await until(() => page.$('frame-sequence').state === 'active');
    await page.rest();
    expect(page.$('frame-sequence').progress).to.be.closeTo(0.5, 0.01);
  });

  it('gives way to the reader', async () => {
    const page = await open(`${gap(700)}${stagedStory()}${gap(900)}`, { css: '* { overflow-anchor: none }' });
    page.$('scroll-story').goTo(1, { behavior: 'instant' });
    const { scrollY } = page.window;
    page.document.body.dispatchEvent(new page.window.WheelEvent('wheel', { bubbles: true }));
    page.$('div').style.height = '900px';
    await page.rest(5);
    expect(page.window.scrollY).to.equal(scrollY);
  });
});
