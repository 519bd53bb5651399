// Compares this code with another commit, on the same pages and in one run. A refactor may cost a tenth at most.
import { timeBuild } from './build.js';
import * as charts from './charts.js';
import { makeFootage } from './footage.js';
import * as frames from './frames.js';
import { compare, compareFramesInTurns, median, RUNS } from './harness.js';
import * as layers from './layers.js';
import { figure, ratio, table, target } from './report.js';
import { measureScrubbing } from './scrubbing.js';
import * as steps from './steps.js';
import * as text from './text.js';
import * as video from './video.js';

const MOST_GROWTH = 1.1;

/** One page with this code and with the other's, and the page with no library if there is one. */
function contenders(page, otherDist, floor) {
  const ours = { 'this code': page, 'the other commit': page.replaceAll('"/dist/', `"/${otherDist}/`) };
  return floor ? { 'no library': floor, ...ours } : ours;
}

function judge(title, results, columns) {
  table(title, results, columns);
  for (const [key, heading] of Object.entries(columns)) {
    const growth = ratio(key, results['this code'], results['the other commit'], results['no library'] ?? { [key]: 0 });
    target(`${title}, ${heading}, against the other commit`, growth, { most: MOST_GROWTH });
    if (results['no library'])
      figure('for the whole page', results['this code'][key] / results['the other commit'][key]);
  }
}

const measureStart = async (tab, page) => ({ start: await tab.load(page), heap: await tab.heap() });

async function judgeStart(title, pages, runs) {
  judge(title, await compare(pages, measureStart, runs), { start: 'start-up, ms', heap: 'heap, MB' });
}

async function judgeFrame(title, pages, how, check) {
  const results = await compareFramesInTurns(pages, RUNS * 3, how, check);
  judge(`${title}, by ${how === 'wheel' ? 'the wheel' : 'script'}`, results, { frame: 'a frame, ms' });
}

async function judgeScrubbing(title, pages) {
  await makeFootage();
  judge(title, await compare(pages, measureScrubbing), { frame: 'a frame, ms', memory: 'memory, MB' });
}

export const COMPARISONS = {
  async layers(otherDist) {
    const pagesOf = (shape) => contenders(layers.PAGES.ours(shape), otherDist, layers.PAGES['no library'](shape));
    for (const count of [100, 1000]) await judgeStart(`${count} cards`, pagesOf(layers.cards(count)), RUNS * 5);
    await judgeStart('10000 cards', pagesOf(layers.cards(10000)), RUNS);
    const shape = layers.cards(1000);
    const check = (tab, name) => layers.assertAnimates(tab, name, shape);
    for (const how of ['wheel', 'scroll']) await judgeFrame('1000 cards', pagesOf(shape), how, check);
  },

  async steps(otherDist) {
    const pagesOf = (count) => contenders(steps.PAGES.ours(count), otherDist, steps.PAGES['no library'](count));
    await judgeStart('1000 steps', pagesOf(1000), RUNS * 5);
    await judgeStart('10000 steps', pagesOf(10000), RUNS);
    await judgeFrame('1000 steps', pagesOf(1000), 'scroll', (tab, name) => steps.assertFollows(tab, name, 28.2));
  },

  async frames(otherDist) {
    await judgeScrubbing('1080p frames', contenders(frames.PAGES.ours, otherDist, frames.PAGES['no library']));
  },

  async video(otherDist) {
    for (const name of ['ours, seeking', 'ours']) {
      await judgeScrubbing(`video: ${name}`, contenders(video.PAGES[name], otherDist, video.PAGES['no library']));
    }
  },

  async charts(otherDist) {
    for (const type of Object.keys(charts.CHARTS)) {
      const measure = (tab, page) => charts.measureChart(tab, page, type, 10_000);
      judge(`${type} chart`, await compare(contenders(charts.PAGE, otherDist), measure, RUNS * 3), {
        time: '10,000 rows, ms',
      });
    }
  },

  async text(otherDist) {
    const results = await compare(contenders(text.PAGE, otherDist), text.measureLongParagraph);
    judge('5000 words by line', results, { start: 'start-up, ms', frame: 'a frame, ms' });
  },

  build(otherDist) {
    const turns = Array.from({ length: RUNS }, () => ({ own: timeBuild(100), other: timeBuild(100, otherDist) }));
    const results = {
      'this code': { time: median(turns.map(({ own }) => own)) },
      'the other commit': { time: median(turns.map(({ other }) => other)) },
    };
    judge('scroll-story build', results, { time: '100 sections, ms' });
  },
};
