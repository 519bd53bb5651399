// Renders generated lists with plx-layer and with react-plx itself, and compares the two along the scroll.
import { expect } from '../support/page.js';
import { canBeSeen, findClassDifferences, findStyleDifferences } from './react-plx/differences.js';
import { createRandom, EASING_NAMES, makeLayer, MAX_SCROLL } from './react-plx/lists.js';
import { openTwins } from './react-plx/twins.js';

/** `SEEDS=501-5000` in the runner's environment tries those lists instead. */
const [FIRST_SEED, LAST_SEED = FIRST_SEED] = (globalThis.SEEDS || '1-500').split('-').map(Number);
const LISTS_ON_A_PAGE = 100;
const STRIDE = 100;

/** Down the page, half of the time on a multiple of 50, where segments start and end. Then some jumps, and back. */
function choosePositions(seed) {
  const random = createRandom(seed);
  const down = Array.from({ length: MAX_SCROLL / STRIDE }, (_, index) => {
    return index * STRIDE + random.pick([50, 100, random.whole(1, 99), random.whole(1, 99)]);
  });
  const jumps = random.some(8, 8, () => random.whole(1, MAX_SCROLL));
  return [...new Set([...down, MAX_SCROLL, ...jumps, 0])];
}

/** Returns the first difference of each layer that has one. */
async function compare(layers, positions, options) {
  const { page, twins, scroll } = await openTwins(layers, options);
  const differences = new Map();
  const seen = new Set();
  for (const position of positions) {
    await scroll(position);
    for (const twin of twins) {
      const { seed } = twin.layer;
      if (differences.has(seed)) continue;
      const isSeen = canBeSeen(page, twin);
      if (isSeen) seen.add(seed);
      const found = [...(isSeen ? findStyleDifferences(page, twin) : []), ...findClassDifferences(twin)];
      if (found.length > 0) differences.set(seed, `Seed ${seed}, at ${position}: ${found.join('; ')}`);
    }
  }
  const unseen = layers.filter(({ seed }) => !seen.has(seed) && !differences.has(seed));
  expect(unseen, 'layers that were never compared').to.eql([]);
  return differences;
}

function expectNone(differences, layers) {
  const first = layers.find(({ seed }) => differences.has(seed));
  const report = [...differences.values()].slice(0, 10).join('\n');
  const message = `${differences.size} of ${layers.length} lists differ.\n${report}\nThe first is ${JSON.stringify(first)}`;
  expect(differences.size, message).to.equal(0);
}

describe('plx-layer beside react-plx', () => {
  for (let first = FIRST_SEED; first <= LAST_SEED; first += LISTS_ON_A_PAGE) {
    const last = Math.min(first + LISTS_ON_A_PAGE - 1, LAST_SEED);
    // Every other page has no ScrollTimeline.
    const fallback = Math.floor(first / LISTS_ON_A_PAGE) % 2 === 1;

    it(`gives the same styles and classes for lists ${first} to ${last}`, async () => {
      const layers = Array.from({ length: last - first + 1 }, (_, index) => makeLayer(first + index));
      expectNone(await compare(layers, choosePositions(first), { fallback }), layers);
    });
  }

  it('has the same curve for every named easing', async () => {
    const layers = EASING_NAMES.map((easing, seed) => {
      const list = [
        { start: 0, end: 1000, easing, properties: [{ property: 'translateX', startValue: 0, endValue: 1000 }] },
      ];
      return { seed, top: 0, isFixed: true, ownStyle: {}, list, sortedList: list };
    });
    expectNone(await compare(layers, [60, 170, 290, 420, 570, 690, 810, 930]), layers);
  });
});
