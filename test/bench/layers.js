import assert from 'node:assert/strict';
import { repeat } from '../support/markup.js';
import { traceScrolling } from '../support/trace.js';
import { compare, compareFramesInTurns, OURS, RUNS, script, withTab } from './harness.js';
import { figure, ratio, table, target } from './report.js';

/** Cards in positioned sections, as on a landing page. */
export const cards = (count) => ({ count, perSection: 50, height: 240, position: 'relative' });
/** The hardest page for the browser: twice as many on screen, and all in one parent. */
const dense = (count) => ({ count, perSection: count, height: 100, position: 'static' });

const sections = ({ count, perSection, height, position }, make) =>
  `<style>section { position: ${position} } .layer { display: block; height: ${height}px; background: #cde }</style>` +
  repeat(count / perSection, () => `<section>${repeat(perSection, make)}</section>`);
const boxes = (shape) => sections(shape, (i) => `<div class="layer">Layer ${i}</div>`);
const layers = (shape) =>
  sections(
    shape,
    (i) => `<plx-layer class="layer" from="opacity: 0; y: 40px" to="opacity: 1; y: 0">Layer ${i}</plx-layer>`,
  );

export const PAGES = {
  'no library': boxes,
  ours: (shape) => layers(shape) + OURS,
  'ours, fallback': (shape) => `${layers(shape)}<script>delete window.ScrollTimeline</script>${OURS}`,
  'GSAP ScrollTrigger': (
    shape,
  ) => `${boxes(shape)}${script('gsap/dist/gsap.min.js')}${script('gsap/dist/ScrollTrigger.min.js')}<script>
    for (const trigger of document.querySelectorAll('.layer'))
      gsap.fromTo(trigger, { opacity: 0, y: 40 }, { opacity: 1, y: 0, ease: 'none', scrollTrigger: { trigger, start: 'top bottom', end: 'bottom top', scrub: true } });
    </script>`,
  Motion: (shape) => `${boxes(shape)}${script('motion/dist/motion.js')}<script>
    for (const target of document.querySelectorAll('.layer'))
      Motion.scroll(Motion.animate(target, { opacity: [0, 1], transform: ['translateY(40px)', 'translateY(0px)'] }, { ease: 'linear' }), { target, offset: ['start end', 'end start'] });
    </script>`,
};

/** Looks at the layer that 300 frames of scrolling bring to the top of the viewport. */
export async function assertAnimates(tab, name, shape) {
  const [opacity, shift] = await tab.page.$$eval(
    '.layer',
    (all, height) => {
      const layer = all[6000 / height];
      return [+getComputedStyle(layer).opacity, layer.getBoundingClientRect().top];
    },
    shape.height,
  );
  const progress = 720 / (720 + shape.height);
  const animates = Math.abs(opacity - progress) < 0.06 && Math.abs(shift - 40 * (1 - progress)) < 3;
  assert.ok(animates || name === 'no library', `${name} does not animate: ${[opacity, shift]}`);
}

const measure = (shape) => async (tab, build, name) => {
  const start = await tab.load(build(shape));
  // The first stretch lets the script compiler warm up.
  await tab.scroll(120, 20);
  const scrolling = await tab.scroll(180, 20);
  const idle = await tab.idle();
  await assertAnimates(tab, name, shape);
  return { start, ...scrolling, idle, heap: await tab.heap() };
};

async function compareOn(title, shape, runs) {
  const results = await compare(
    shape.count > 1000 ? Object.fromEntries(Object.entries(PAGES).slice(0, 3)) : PAGES,
    measure(shape),
    runs,
  );
  table(`${shape.count} ${title}`, results, {
    start: 'start-up, ms',
    frame: 'a frame, ms',
    idle: 'callbacks at rest',
    heap: 'heap, MB',
  });
  return results;
}

/** A frame is cheap and noisy, so it is judged by the steadier method. Returns how many times less it costs than GSAP's. */
async function compareFrames(count, how, title) {
  const shape = cards(count);
  const names = ['no library', 'ours', 'ours, fallback', 'GSAP ScrollTrigger'];
  const pages = Object.fromEntries(names.map((name) => [name, PAGES[name](shape)]));
  const results = await compareFramesInTurns(pages, RUNS * 3, how, (tab, name) => assertAnimates(tab, name, shape));
  table(`${count} cards, in turns, ${title}`, results, { frame: 'a frame, ms' });
  const [floor, ours, fallback, gsap] = Object.values(results);
  figure(`a frame ${title} on the fallback, times less than GSAP`, ratio('frame', gsap, fallback, floor));
  return ratio('frame', gsap, ours, floor);
}

/** Readers scroll with the wheel, so that is what has a target. */
export async function judgeFrames() {
  const what = (how, count) => `a frame ${how} at ${count} layers, times less than GSAP`;
  target(what('by the wheel', 1000), await compareFrames(1000, 'wheel', 'by the wheel'), { least: 3 });
  figure(what('by the wheel', 100), await compareFrames(100, 'wheel', 'by the wheel'));
  for (const count of [1000, 100]) figure(what('by script', count), await compareFrames(count, 'scroll', 'by script'));
}

export async function run() {
  const few = await compareOn('cards', cards(100));
  // Every target rests on the figures at 1,000 layers, so that gets more runs.
  const some = await compareOn('cards', cards(1000), RUNS * 3);
  const many = await compareOn('cards', cards(10000));
  const startAgainstGsap = (name) => ratio('start', some['GSAP ScrollTrigger'], some[name], some['no library']);
  const growth = (key) => ratio(key, many.ours, some.ours, many['no library'], some['no library']);
  target('start-up, times less than GSAP', startAgainstGsap('ours'), { least: 10 });
  figure('start-up on the fallback, times less than GSAP', startAgainstGsap('ours, fallback'));
  figure(
    'start-up at 100 layers, times less than GSAP',
    ratio('start', few['GSAP ScrollTrigger'], few.ours, few['no library']),
  );
  target('callbacks at rest', some.ours.idle + many.ours.idle, { most: 0 });
  target('a frame at 10,000 against 1,000', growth('frame'), { most: 1.5 });
  target('start-up at 10,000 against 1,000', growth('start'), { most: 10 });
  target('heap at 10,000 against 1,000', growth('heap'), { most: 10 });
  const trace = await withTab(async (tab) => {
    await tab.load(PAGES.ours(cards(1000)));
    return traceScrolling(tab.browser, tab.page);
  });
  target(`animations off the compositor, of ${trace.animations} in the trace`, trace.notComposited, { most: 0 });
  target('layouts forced by script in the trace', trace.forcedLayouts, { most: 0 });
  await judgeFrames();
  for (const count of [1000, 10000]) await compareOn('dense layers', dense(count), 1);
}
