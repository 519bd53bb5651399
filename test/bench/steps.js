import assert from 'node:assert/strict';
import { gap, repeat } from '../support/markup.js';
import { compare, OURS, RUNS, script } from './harness.js';
import { figure, ratio, table, target } from './report.js';

const steps = (tag, count) =>
  `<style>scroll-story, .step { display: block } .step { height: 200px }</style>${repeat(count, (i) => `<${tag} class="step">Step ${i}</${tag}>`)}`;
const plain = (count) => `${gap(720)}<div>${steps('div', count)}</div>${gap(720)}`;
const RECORD = '({ index, progress }) => (window.seen = index + progress)';

// Both report progress, as that is when a step library works on every frame.
export const PAGES = {
  'no library': plain,
  ours: (count) => `${gap(720)}<scroll-story>${steps('scroll-step', count)}</scroll-story>${gap(720)}${OURS}
    <script>const record = ${RECORD}; addEventListener('scroll-step-progress', ({ detail }) => record(detail))</script>`,
  Scrollama: (count) => `${plain(count)}${script('scrollama/build/scrollama.min.js')}
    <script>scrollama().setup({ step: '.step', progress: true }).onStepProgress(${RECORD})</script>`,
};

/** `wanted` is the index of the current step plus its progress. */
export async function assertFollows(tab, name, wanted) {
  const seen = await tab.page.evaluate(() => window.seen);
  if (name !== 'no library') assert.ok(Math.abs(seen - wanted) < 0.15, `${name} does not follow the steps: ${seen}`);
}

const measure = (count) => async (tab, build, name) => {
  const start = await tab.load(build(count));
  await tab.scroll(60, 20);
  const scrolling = await tab.scroll(122, 20);
  const idle = await tab.idle();
  await assertFollows(tab, name, 16.4);
  return { start, ...scrolling, idle };
};

export async function run() {
  const results = {};
  // At 1,000 steps, start-up is short and noisy, so it gets more runs.
  for (const [count, runs] of [
    [1000, RUNS * 3],
    [10000, RUNS],
  ]) {
    const { ours, Scrollama, 'no library': floor } = (results[count] = await compare(PAGES, measure(count), runs));
    table(`${count} steps`, results[count], { start: 'start-up, ms', frame: 'a frame, ms', idle: 'callbacks at rest' });
    figure('start-up, times less than Scrollama', ratio('start', Scrollama, ours, floor));
    target('a frame, times less than Scrollama', ratio('frame', Scrollama, ours, floor), { least: 1 });
    target('callbacks at rest', ours.idle, { most: 0 });
  }
  const [some, many] = [results[1000], results[10000]];
  target(
    'a frame at 10,000 against 1,000',
    ratio('frame', many.ours, some.ours, many['no library'], some['no library']),
    { most: 1.5 },
  );
}
