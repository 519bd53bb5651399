// A CSV file just under the limit, drawn by this code and by the first release.
import { greatest } from 'd3-array';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { inProject } from '../../scripts/project.js';
import { buildCommit } from './other-commit.js';
import { compare } from './harness.js';
import { table, target } from './report.js';

const RELEASE = 'f887fbc';
const FILE = '.cache/large.csv';
const BYTES = 19.5 * 2 ** 20;
const levelAt = (i) => (500 + 300 * Math.sin(i / 9000) + ((i * 7919) % 101)).toFixed(1);
const timeAt = (i) => new Date(1e12 + i * 6e5).toJSON().slice(0, 16).replace('T', ' ');
const WIDE = {
  header: 'time,gauge,level,flow',
  rowAt: (i) => `${timeAt(i)},Gauge ${i % 4},${levelAt(i)},${((i * 104729) % 99991) / 100}`,
};
const NARROW = { header: 'n,level', rowAt: (i) => `${i},${levelAt(i)}` };

const CHARTS = {
  'a line, 2 columns': { file: NARROW, attributes: { type: 'line', x: 'n', y: 'level' } },
  'lines, 4 columns': { file: WIDE, attributes: { type: 'line', x: 'time', y: 'level', series: 'gauge' } },
  'a scatter, 4 columns': { file: WIDE, attributes: { type: 'scatter', x: 'flow', y: 'level', color: 'gauge' } },
  'bars, 4 columns': { file: WIDE, attributes: { type: 'bar', x: 'gauge', y: 'level' } },
};

function writeFile({ header, rowAt }) {
  let text = `${header}\n`;
  for (let i = 0; text.length < BYTES; i++) text += `${rowAt(i)}\n`;
  mkdirSync(inProject('.cache'), { recursive: true });
  writeFileSync(inProject(FILE), text);
}

/** Resolves, once the chart is on screen, with the longest time for which the page could not respond. */
async function draw(attributes) {
  let longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: 'longtask' });
  const chart = Object.assign(document.createElement('scroll-chart'), attributes);
  document.body.append(chart);
  await new Promise((resolve) => chart.addEventListener('scroll-chart-load', resolve));
  while (!chart.shadowRoot.querySelector('svg > *')) await new Promise(window.nextFrame);
  for (let i = 0; i < 3; i++) await new Promise(window.nextFrame);
  return longest;
}

/** The CPU time of each process that draws pages, and the most memory that it has held. Linux only. */
async function readProcesses(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) => /^VmHWM:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1] / 1024;
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  return renderers.map((each) => ({ id: each.id, cpu: each.cpuTime * 1000, memory: peakOf(each) }));
}

const measure = (attributes) => async (tab, dist) => {
  await tab.load(`<script src="/${dist}/scroll-story.chart.js"></script>`);
  const session = await tab.browser.newBrowserCDPSession();
  const atStart = await readProcesses(session);
  const longest = await tab.page.evaluate(draw, { ...attributes, src: `/${FILE}` });
  const after = greatest(await readProcesses(session), ({ memory }) => memory);
  const before = atStart.find(({ id }) => id === after.id);
  return { cpu: after.cpu - before.cpu, memory: after.memory - before.memory, longest };
};

export async function run() {
  const contenders = { ours: 'dist', release: buildCommit(RELEASE) };
  for (const [name, { file, attributes }] of Object.entries(CHARTS)) {
    writeFile(file);
    const { ours, release } = await compare(contenders, measure(attributes));
    const columns = { cpu: 'CPU, ms', memory: 'added memory at its peak, MB', longest: 'longest task, ms' };
    table(`19.5 MB as ${name}`, { ours, [RELEASE]: release }, columns);
    target(`${name}: CPU against ${RELEASE}`, ours.cpu / release.cpu, { most: 1 / 3 });
    target(`${name}: memory against ${RELEASE}`, ours.memory / release.memory, { most: 1 / 3 });
  }
}
