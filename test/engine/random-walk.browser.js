import { expect, gap, open, repeat } from '../support/page.js';

function seeded(seed) {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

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
      const inside = new Map();
      const lastProgress = new Map();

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
        const framesWithProgress = new Set();
        for (const { phase, target, progress, time } of page.events(({ phase }) => phase !== 'change')) {
          if (phase === 'progress') {
            expect(inside.get(target), 'progress comes between enter and exit').to.equal(true);
            const key = `${time} ${page.$$('*').indexOf(target)}`;
            expect(framesWithProgress.has(key), 'progress comes once a frame').to.equal(false);
            framesWithProgress.add(key);
            lastProgress.set(target, progress);
            continue;
          }
          expect(!!inside.get(target), 'enter and exit alternate').to.equal(phase === 'exit');
          if (phase === 'exit') expect(lastProgress.get(target)).to.be.oneOf([0, 1]);
          inside.set(target, phase === 'enter');
        }
        for (const element of page.$$('[state]'))
          expect(!!inside.get(element)).to.equal(element.matches('[state=active]'));
      }
      expect(page.warnings).to.eql([]);
    });
  }
});
