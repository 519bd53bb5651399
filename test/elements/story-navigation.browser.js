import { expect, expectOneWarning, gap, open, plainStory, stagedStory, until } from '../support/page.js';

const around = (attributes, count = 4) => gap(600) + stagedStory(attributes, count) + gap(900);
const index = (page) => page.$('scroll-story').index;
const middleOf = (page, target) => page.rect(target).top + page.rect(target).height / 2;

/** Returns whether the story took the event. Real input is in input.node.js. */
function send(page, target, kind, type, init) {
  return !target.dispatchEvent(
    new page.window[kind](type, { bubbles: true, cancelable: true, composed: true, ...init }),
  );
}
const press = (page, key, target = page.document.body, init = {}) =>
  send(page, target, 'KeyboardEvent', 'keydown', { key, ...init });

describe('getting about', () => {
  it('goTo takes an index or a name, and centres the step', async () => {
    const page = await open(around(''));
    page.$('scroll-story').goTo('s2');
    await until(() => Math.abs(middleOf(page, '#s2') - 300) <= 1);
    page.$('scroll-story').goTo(0, { behavior: 'instant' });
    await page.frames();
    expect(index(page)).to.equal(0);
    page.$('scroll-story').goTo('nowhere');
    await page.frames();
    expectOneWarning(page, '"nowhere"');
  });

  for (const offset of ['0', '0.9', '1']) {
    it(`goTo makes each step active with offset ${offset}`, async () => {
      const page = await open(plainStory(3, `offset="${offset}"`));
      for (const step of [2, 0, 1]) {
        page.$('scroll-story').goTo(step, { behavior: 'instant' });
        await page.frames();
        expect(page.states().indexOf('active')).to.equal(step);
      }
    });
  }

  it('quick calls of next add up, and previous stops at the first step', async () => {
    const page = await open(around(''));
    for (let i = 0; i < 3; i++) page.$('scroll-story').next();
    await until(() => Math.abs(middleOf(page, '#s2') - 300) <= 1);
    await page.rest();
    for (let i = 0; i < 5; i++) page.$('scroll-story').previous();
    await until(() => index(page) === 0);
    await page.rest();
    expect(middleOf(page, '#s0')).to.be.closeTo(300, 1);
  });

  it('snap comes to rest on the next step, and lets go outside the story', async () => {
    const page = await open(around('snap'));
    page.$('scroll-story').goTo(1, { behavior: 'instant' });
    await page.rest(30);
    await page.scroll(page.window.scrollY + 100);
    await until(() => Math.abs(middleOf(page, '#s2') - 300) <= 1);
    for (const top of [page.max - 200, 300]) {
      await page.rest(30);
      await page.scroll(top);
      await page.rest(30);
      expect(page.window.scrollY).to.equal(top);
    }
  });

  it('keys takes the arrows only over the story, and never from a control', async () => {
    const page = await open(`${around('keys')}<input>`);
    expect(press(page, 'ArrowDown')).to.equal(false);
    page.$('scroll-story').goTo(2, { behavior: 'instant' });
    await page.frames();
    expect([
      press(page, 'ArrowDown', page.$('input')),
      press(page, 'ArrowDown', undefined, { altKey: true }),
      press(page, ' '),
      press(page, 'PageDown'),
    ]).to.eql([false, false, false, false]);
    expect(press(page, 'ArrowDown')).to.equal(true);
    await until(() => index(page) === 3);
    await page.rest();
    expect(press(page, 'ArrowDown'), 'past the last step the page scrolls on').to.equal(false);
    expect(press(page, 'ArrowLeft')).to.equal(true);
    await until(() => index(page) === 2);
  });

  it('deep-links keeps the name in the hash without history entries, and follows the hash', async () => {
    const page = await open(
      around('deep-links')
        .replaceAll(/ id="s\d"/g, '')
        .replace('"s3"', '"été 3"'),
      { hash: '#s2' },
    );
    const { location, history } = page.window;
    const { length } = history;
    expect(index(page)).to.equal(2);
    page.$('scroll-story').goTo(3, { behavior: 'instant' });
    await page.frames();
    expect([decodeURI(location.hash), history.length]).to.eql(['#été 3', length]);
    location.hash = 's1';
    await until(() => index(page) === 1);
    await page.scroll(0);
    expect(location.hash).to.equal('');
  });

  describe('input="wheel"', () => {
    const wheel = (page, deltaY, timeStamp) => {
      const event = new page.window.WheelEvent('wheel', { deltaY, bubbles: true, cancelable: true, composed: true });
      return !page.$('#stage').dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: timeStamp }));
    };
    const openWheel = async (attributes = '') => {
      const page = await open(around(`input="wheel" ${attributes}`, 3));
      await page.scroll(600);
      return page;
    };
    const settled = (page, step) =>
      until(() => Math.abs(middleOf(page, `#s${step}`) - 300) <= 1 && index(page) === step);

    it('takes one screen, moves a step for each notch, and lets the page go at both ends', async () => {
      const page = await openWheel();
      expect([page.rect('scroll-story').height, index(page)]).to.eql([600, 0]);
      expect([wheel(page, -120, 0), wheel(page, 120, 1000), wheel(page, 120, 1100), wheel(page, 120, 1200)]).to.eql([
        false,
        true,
        true,
        false,
      ]);
      await settled(page, 2);
      expect(page.window.scrollY).to.equal(600);
    });

    it('one trackpad flick moves one step, momentum and all, and a second flick another', async () => {
      const page = await openWheel();
      const flick = (from) =>
        [2, 9, 30, 71, 120, ...Array.from({ length: 50 }, (_, i) => Math.ceil(118 * 0.92 ** i))].map((delta, i) =>
          wheel(page, delta, from + i * 16),
        );
      expect(flick(0)).to.not.include(false);
      await settled(page, 1);
      flick(55 * 16);
      await settled(page, 2);
    });

    it('notches add up to a step', async () => {
      const page = await openWheel('notches="3"');
      wheel(page, 100, 0);
      await until(() => Math.abs(middleOf(page, '#s0') - 100) <= 1);
      expect(index(page)).to.equal(0);
      wheel(page, 100, 1000);
      wheel(page, 100, 1100);
      await settled(page, 1);
    });

    it('decay drains a part-made move', async () => {
      const page = await openWheel('notches="3" decay="0.2s"');
      wheel(page, 100, 0);
      await until(() => page.$('scroll-story').progress > 0.1);
      await until(() => page.$('scroll-story').progress === 0);
    });
  });
});
