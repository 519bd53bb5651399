// Makes what a chart shows from its data, a slice at a time if there is much of it.
import { buildChart, type Chart } from '../../charts/chart.js';
import type { ChartSettings } from '../../charts/settings.js';
import { textsAt } from '../../data/remarks.js';
import type { Table } from '../../data/types.js';
import { refresh } from '../../kit/index.js';
import { haveSameItems } from '../../utilities/lists.js';
import { finishInSlices, type Work } from '../../utilities/work.js';

export interface ReadyContent {
  status: 'ready';
  chart: Chart;
  /** Messages for the author, which are shown under the chart. */
  problems: string[];
  /** Messages for the author, which only go to the console. */
  hints: string[];
  /** The author's own table, when the data is from one. */
  childTable?: HTMLTableElement;
}

export type ChartContent = { status: 'loading' } | { status: 'failed'; problem: string } | ReadyContent;

/** Where a chart's table comes from. */
export interface TableOrigin {
  readTable(): Work<Table>;
  /** The file, if there is one. It is named in each message. */
  src?: string;
  childTable?: HTMLTableElement;
}

export const LOADING: ChartContent = { status: 'loading' };

function* buildContent(origin: TableOrigin, settings: ChartSettings): Work<ChartContent> {
  const { src, childTable } = origin;
  const withSource = (problem: string): string => (src ? `${src}: ${problem}` : problem);
  try {
    const chart = yield* buildChart(yield* origin.readTable(), settings);
    const problems = [...textsAt(chart.remarks, 'doubt'), ...textsAt(chart.remarks, 'problem')].map(withSource);
    return { status: 'ready', chart, problems, hints: textsAt(chart.remarks, 'hint').map(withSource), childTable };
  } catch (error) {
    return { status: 'failed', problem: withSource((error as Error).message) };
  }
}

export class ContentBuilder {
  #inputs: unknown[] = [];
  #content: ChartContent = LOADING;
  #job: AbortController | undefined;

  /** Gives the same object until an input changes. Much data is loading at first, and has the page measured when done. */
  get(inputs: unknown[], origin: TableOrigin, settings: ChartSettings): ChartContent {
    if (haveSameItems(inputs, this.#inputs)) return this.#content;
    this.#inputs = inputs;
    this.#job?.abort();
    const work = buildContent(origin, settings);
    const first = work.next();
    this.#content = first.done ? first.value : LOADING;
    if (!first.done) void this.#finish(work);
    return this.#content;
  }

  async #finish(work: Work<ChartContent>): Promise<void> {
    this.#job = new AbortController();
    const content = await finishInSlices(work, this.#job.signal);
    if (!content) return;
    this.#content = content;
    refresh();
  }
}
