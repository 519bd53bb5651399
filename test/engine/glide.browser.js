import { expect, expectOneWarning, frameHost, open, plainStory, until } from '../support/page.js';
import { openSequence } from '../support/sequence.js';

/** Stops the page's clock, so that a test can look at any moment of a glide however slow the machine is. */
function holdClock(page) {
  let now = Math.ceil(page.window.performance.now());
  page.window.performance.now = () => now;
  return async (milliseconds) => {
    now += milliseconds;
    await page.frames(3);
  };
}

const expectAt = (page, position) => expect(page.window.scrollY).to.be.closeTo(position, 1.5);

/** Frame n is at 600 + 100n. */
async function openThirteen(attributes = '', options = {}) {
  const { url } = await frameHost();
  const page = await openSequence(`src="${url}1.png" frames="13" ${attributes}`, '', options);
  await page.scroll({ top: 600, behavior: 'instant' });
  await until(() => page.$('frame-sequence').frame === 0);
  return { page, sequence: page.$('frame-sequence'), pass: holdClock(page) };
}

describe('goTo with a duration', () => {
  for (const duration of [2, 2000, '2s']) {
    it(`takes ${JSON.stringify(duration)} as two seconds, whatever scroll-behavior says, and then rests`, async () => {
      const { page, sequence, pass } = await openThirteen('', { css: 'html { scroll-behavior: smooth }' });
      sequence.goTo(10, { duration, easing: 'ease-in-quad' });
      await pass(1000);
      expectAt(page, 850);
      await pass(1000);
      expectAt(page, 1600);
      await page.expectRest();
    });
  }

  for (const [name, interrupt] of Object.entries({
    'the wheel': (page) => page.window.dispatchEvent(new page.window.WheelEvent('wheel')),
    "somebody else's scroll": (page) => page.window.scrollTo(0, 1200),
  })) {
    it(`gives way to ${name}`, async () => {
      const { page, sequence, pass } = await openThirteen();
      sequence.goTo(10, { duration: 2, easing: 'linear' });
      await pass(1000);
      expectAt(page, 1100);
      interrupt(page);
      const left = page.window.scrollY;
      await pass(2000);
      expectAt(page, left);
      await page.expectRest();
    });
  }

  it('takes over from a smooth scroll', async () => {
    const { page, sequence, pass } = await openThirteen();
    sequence.goTo(12);
    await until(() => page.window.scrollY > 600);
    sequence.goTo(1, { duration: 1 });
    await pass(500);
    await pass(500);
    expectAt(page, 700);
  });

  it('follows a destination that moves', async () => {
    const { page, sequence, pass } = await openThirteen();
    sequence.goTo(10, { duration: 2 });
    await pass(1000);
    page.$('div').style.height = '900px';
    await pass(500);
    await pass(500);
    await until(() => Math.abs(page.window.scrollY - 1900) < 2);
  });

  it('cuts under reduced motion, and when it is instant', async () => {
    const { page, sequence } = await openThirteen();
    sequence.goTo(5, { duration: 2, behavior: 'instant' });
    expectAt(page, 1100);
    const { matchMedia } = page.window;
    page.window.matchMedia = (query) => matchMedia.call(page.window, query.includes('reduced-motion') ? 'all' : query);
    sequence.goTo(10, { duration: 2 });
    expectAt(page, 1600);
  });

  for (const [options, complaint] of [
    [{ duration: -1 }, 'a time such as'],
    [{ easing: 'ease-outt' }, 'an easing such as'],
  ]) {
    it(`warns of ${JSON.stringify(options)}, and still arrives`, async () => {
      const { page, sequence } = await openThirteen();
      sequence.goTo(3, options);
      await until(() => Math.abs(page.window.scrollY - 900) < 2);
      expectOneWarning(page, complaint);
    });
  }

  it('works for a story, and snap waits for it', async () => {
    const page = await open(plainStory(5, 'snap'));
    const pass = holdClock(page);
    page.$('scroll-story').goTo(4, { duration: 2, easing: 'linear' });
    await pass(1100);
    await page.frames(30);
    expectAt(page, 880);
    await pass(900);
    expectAt(page, 1600);
  });
});

describe('snap-duration and snap-easing', () => {
  const PACE = 'snap-duration="2s" snap-easing="linear(0.25, 1)"';

  /** The easing starts with a jump, which shows that the glide has begun. */
  async function expectSnap(page, pass, { from, to }) {
    await page.scroll(from);
    await until(() => page.window.scrollY !== from);
    await pass(1000);
    expectAt(page, from + (to - from) * 0.625);
    await pass(1000);
    expectAt(page, to);
    await page.expectRest(30);
  }

  it('set the pace of a sequence', async () => {
    const { page, pass } = await openThirteen(`snap="0 12" ${PACE}`);
    await expectSnap(page, pass, { from: 1400, to: 1800 });
  });

  it('set the pace of a story', async () => {
    const page = await open(plainStory(5, `snap ${PACE}`));
    await expectSnap(page, holdClock(page), { from: 920, to: 1000 });
  });
});
