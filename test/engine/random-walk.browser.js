import { expect, frameHost, gap, open, repeat } from '../support/page.js';
import { EventLedger } from './host-pages/event-ledger.js';
import { seeded } from './host-pages/random.js';
import { walkHostPage } from './host-pages/walk.js';

/** `SEEDS=1-2000` in the runner's environment tries those host pages instead. */
const [FIRST_SEED, LAST_SEED = FIRST_SEED] = (globalThis.SEEDS || '1-20').split('-').map(Number);
/** A walk mostly waits for frames, so several go on at once. */
const SEEDS_AT_ONCE = 5;

const stateFor = (start, end) => (end <= 0 ? 'after' : start <= 0 ? 'active' : 'before');

describe('a random walk of scrolls, jumps and layout changes', () => {
  for (const seed of [1, 2, 3]) {
    it(`always matches the geometry, and pairs its events (seed ${seed})`, async () => {
      const random = seeded(seed);
      const step = () =>
        `<scroll-step style="height: ${20 + random(500)}px; margin-bottom: ${random(2) * random(90)}px"></scroll-step>`;
      const page = await open(
        `${gap(900)}<main>${repeat(3, () => `<scroll-story>${repeat(6, step)}</scroll-story><plx-layer to="opacity: 0.2">${gap(1 + random(400))}</plx-layer>`)}</main>${gap(900)}`,
        { css: '* { overflow-anchor: none }' },
      );
      const pick = (selector) => page.$$(selector)[random(page.$$(selector).length)];
      const moves = [
        () => page.window.scrollBy(0, random(300) - 120),
        () => page.window.scrollBy(0, random(300) - 120),
        () => page.window.scrollTo(0, random(page.max + 1)),
        () => page.window.scrollTo(0, random(2) * page.max),
        () => (pick('scroll-step').style.height = `${20 + random(500)}px`),
        () => (page.$('div').style.height = `${700 + random(900)}px`),
        () => pick('scroll-story').insertAdjacentHTML('afterbegin', step()),
        () => page.$('main').append(pick('main > *')),
        () => pick('scroll-step').toggleAttribute('hidden'),
        () => page.resize(800, 400 + random(3) * 100),
      ];
      const ledger = new EventLedger(page);

      for (let turn = 0; turn < 120; turn++) {
        await moves[random(moves.length)]();
        await page.frames();
        const height = page.window.innerHeight;
        for (const element of page.$$('scroll-step:not([hidden]), plx-layer')) {
          const { top, bottom } = page.rect(element);
          const [start, end] = element.matches('plx-layer')
            ? [top - height, bottom]
            : [top - height / 2, bottom - height / 2];
          expect(element.getAttribute('state'), `turn ${turn}`).to.equal(stateFor(start, end));
          expect(element.progress).to.be.closeTo(Math.max(0, Math.min(1, -start / (end - start))), 1e-6);
          if (element.matches('plx-layer[state=active]'))
            expect(page.opacity(element)).to.be.closeTo(1 - 0.8 * element.progress, 0.005);
        }
        for (const story of page.$$('scroll-story')) {
          expect(story.index).to.equal(
            story.steps.findLastIndex((each) => !each.hidden && page.rect(each).top <= height / 2),
          );
        }
        ledger.check();
      }
      expect(page.warnings).to.eql([]);
    });
  }
});

describe('generated host pages match the screen, and scroll as they do without us', () => {
  let frames;
  before(async () => (frames = await frameHost()));

  for (let first = FIRST_SEED; first <= LAST_SEED; first += SEEDS_AT_ONCE) {
    const last = Math.min(first + SEEDS_AT_ONCE - 1, LAST_SEED);
    it(`seeds ${first} to ${last}`, async () => {
      const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);
      const results = await Promise.allSettled(seeds.map((seed) => walkHostPage(seed, `${frames.url}0001.png`)));
      const faults = results.filter(({ reason }) => reason).map(({ reason }) => reason.message);
      if (faults.length > 0) throw new Error(faults.join('\n\n'));
    });
  }
});
