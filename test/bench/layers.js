import assert from 'node:assert/strict';
import { repeat } from '../support/markup.js';
import { traceScrolling } from '../support/trace.js';
import { compare, OURS, script, withTab } from './harness.js';
import { ratio, table, target } from './report.js';

const STYLE = '<style>.layer { display: block; height: 100px; background: #cde }</style>';
const boxes = (count) => STYLE + repeat(count, (i) => `<div class="layer">Layer ${i}</div>`);
const layers = (count) =>
  STYLE +
  repeat(
    count,
    (i) => `<plx-layer class="layer" from="opacity: 0; y: 40px" to="opacity: 1; y: 0">Layer ${i}</plx-layer>`,
  );

const PAGES = {
  'no library': boxes,
  ours: (count) => layers(count) + OURS,
  'ours, fallback': (count) => `${layers(count)}<script>delete window.ScrollTimeline</script>${OURS}`,
  'GSAP ScrollTrigger': (
    count,
  ) => `${boxes(count)}${script('gsap/dist/gsap.min.js')}${script('gsap/dist/ScrollTrigger.min.js')}<script>
    for (const trigger of document.querySelectorAll('.layer'))
      gsap.fromTo(trigger, { opacity: 0, y: 40 }, { opacity: 1, y: 0, ease: 'none', scrollTrigger: { trigger, start: 'top bottom', end: 'bottom top', scrub: true } });
    </script>`,
  Motion: (count) => `${boxes(count)}${script('motion/dist/motion.js')}<script>
    for (const target of document.querySelectorAll('.layer'))
      Motion.scroll(Motion.animate(target, { opacity: [0, 1], transform: ['translateY(40px)', 'translateY(0px)'] }, { ease: 'linear' }), { target, offset: ['start end', 'end start'] });
    </script>`,
};

const measure = (count) => async (tab, build, name) => {
  const start = await tab.load(build(count));
  // The first stretch lets the script compiler warm up.
  await tab.scroll(60, 20);
  const scrolling = await tab.scroll(240, 20);
  const idle = await tab.idle();
  const [opacity, shift] = await tab.page.$eval('.layer:nth-of-type(64)', (layer) => [
    +getComputedStyle(layer).opacity,
    layer.getBoundingClientRect().top - 300,
  ]);
  if (name !== 'no library')
    assert.ok(
      Math.abs(opacity - 0.51) < 0.06 && Math.abs(shift - 19.5) < 3,
      `${name} does not animate: ${[opacity, shift]}`,
    );
  return { start, ...scrolling, idle, heap: await tab.heap() };
};

export async function run() {
  const results = {};
  for (const count of [100, 1000, 10000]) {
    const pages = count > 1000 ? Object.fromEntries(Object.entries(PAGES).slice(0, 3)) : PAGES;
    results[count] = await compare(pages, measure(count));
    table(`${count} layers`, results[count], {
      start: 'start-up, ms',
      frame: 'a frame, ms',
      idle: 'callbacks at rest',
      heap: 'heap, MB',
    });
  }
  const [some, many] = [results[1000], results[10000]];
  const againstGsap = (key, name) => ratio(key, some['GSAP ScrollTrigger'], some[name], some['no library']);
  const growth = (key) => ratio(key, many.ours, some.ours, many['no library'], some['no library']);
  target('start-up, times less than GSAP', againstGsap('start', 'ours'), { least: 10 });
  target('a frame, times less than GSAP', againstGsap('frame', 'ours'), { least: 2 });
  console.log(
    `       on the fallback: ${['start', 'frame'].map((key) => againstGsap(key, 'ours, fallback').toFixed(1)).join(' and ')}`,
  );
  target('callbacks at rest', some.ours.idle + many.ours.idle, { most: 0 });
  target('a frame at 10,000 against 1,000', growth('frame'), { most: 1.5 });
  target('start-up at 10,000 against 1,000', growth('start'), { most: 10 });
  target('heap at 10,000 against 1,000', growth('heap'), { most: 10 });
  const trace = await withTab(async (tab) => {
    await tab.load(PAGES.ours(1000));
    return traceScrolling(tab.browser, tab.page);
  });
  target(`animations off the compositor, of ${trace.animations} in the trace`, trace.notComposited, { most: 0 });
  target('layouts forced by script in the trace', trace.forcedLayouts, { most: 0 });
}
