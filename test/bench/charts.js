import { repeat } from '../support/markup.js';
import { compare } from './harness.js';
import { table, target } from './report.js';

const rowsOf = (count) =>
  `day,name,value,kind\n${repeat(count, (i) => `${new Date(i * 36e5).toJSON()},Place ${i},${(500 + 400 * Math.sin(i / 300) + (i % 37)).toFixed(1)},kind ${i % 4}\n`)}`;

export const CHARTS = {
  bar: { x: 'name', y: 'value' },
  line: { x: 'day', y: 'value', series: 'kind' },
  scatter: { x: 'day', y: 'value', color: 'kind' },
  unit: { color: 'kind' },
};

/** Milliseconds from adding the element to the frame after the one that shows it. */
async function draw([type, settings, text]) {
  const src = URL.createObjectURL(new Blob([text]));
  const chart = Object.assign(document.createElement('scroll-chart'), { type, src, ...settings });
  const began = performance.now();
  document.body.append(chart);
  while (!chart.shadowRoot?.querySelector('svg > *')) await new Promise(window.nextFrame);
  for (let i = 0; i < 2; i++) await new Promise(window.nextFrame);
  return performance.now() - began;
}

export const PAGE = '<script src="/dist/scroll-story.chart.js"></script>';

export async function measureChart(tab, page, type, count) {
  await tab.load(page);
  return { time: await tab.page.evaluate(draw, [type, CHARTS[type], rowsOf(count)]) };
}

const measure = (count) => (tab, settings, type) => measureChart(tab, PAGE, type, count);

export async function run() {
  const [some, many] = [await compare(CHARTS, measure(10_000)), await compare(CHARTS, measure(100_000))];
  const results = Object.fromEntries(
    Object.keys(CHARTS).map((type) => [type, { some: some[type].time, many: many[type].time }]),
  );
  table('Charts', results, { some: '10,000 rows, ms', many: '100,000 rows, ms' });
  for (const [type, times] of Object.entries(results)) {
    target(`${type}: 10,000 rows, ms`, times.some, { most: 1000 });
    target(`${type}: 100,000 rows against 10,000`, times.many / times.some, { most: 10 });
  }
}
