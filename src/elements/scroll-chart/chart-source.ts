// Gets a chart's data from its `data` property, its `src` or its child table, in that order of preference.
import { buildChart, wantedColumns, type Chart, type ChartSettings } from '../../charts/chart.js';
import { tableOfData } from '../../data/records.js';
import { readTable } from '../../data/table.js';
import type { Table } from '../../data/types.js';
import { isPageParsed, languageOf, TextFileLoader, watch, type TextFile } from '../../kit/index.js';
import { MAX_DATA_BYTES } from '../../syntax/limits.js';
import { parseKeyword } from '../../syntax/values.js';
import { Memo } from '../../utilities/memo.js';
import { readChildTable } from './child-table.js';

export interface ReadyContent {
  status: 'ready';
  chart: Chart;
  /** Messages for the author about the rows that could not be read. */
  problems: string[];
  /** The author's own table, when the data is from one. */
  childTable?: HTMLTableElement;
}

export type ChartContent = { status: 'loading' } | { status: 'failed'; problem: string } | ReadyContent;

export interface SourceOptions extends Omit<ChartSettings, 'language'> {
  src?: string;
}

export const LOADING: ChartContent = { status: 'loading' };

/** The mark may be given by its name or as itself. */
export function parseDecimalMark(text: string): 'point' | 'comma' {
  if (text === '.') return 'point';
  if (text === ',') return 'comma';
  return parseKeyword(text, ['point', 'comma']);
}

/** `src` names the file, if there is one, in each problem. */
function buildContent(settings: ChartSettings, getTable: (wanted: string[]) => Table, src?: string): ChartContent {
  const withSource = (problem: string): string => (src ? `${src}: ${problem}` : problem);
  try {
    const chart = buildChart(getTable(wantedColumns(settings)), settings);
    return { status: 'ready', chart, problems: chart.problems.map(withSource) };
  } catch (error) {
    return { status: 'failed', problem: withSource((error as Error).message) };
  }
}

function contentOfData(data: unknown, settings: ChartSettings): ChartContent {
  return buildContent(settings, (wanted) => tableOfData(data, wanted));
}

function contentOfFile(file: TextFile, src: string, settings: ChartSettings): ChartContent {
  if (file.status === 'failed') return file;
  return buildContent(settings, (wanted) => readTable(file.text, wanted), src);
}

function contentOfChildTable(childTable: HTMLTableElement | null, settings: ChartSettings): ChartContent {
  if (!childTable) return { status: 'failed', problem: 'expected a "src", or a <table> inside it' };
  const content = buildContent(settings, (wanted) => readChildTable(childTable, wanted, settings.language));
  return content.status === 'ready' ? { ...content, childTable } : content;
}

export class ChartSource {
  readonly #host: Element;
  readonly #loader = new TextFileLoader(MAX_DATA_BYTES);
  readonly #content = new Memo<ChartContent>();

  constructor(host: Element) {
    this.#host = host;
  }

  /** For use in `arrange`. It returns the same object until the data or a setting changes. */
  read(options: SourceOptions, data: unknown): ChartContent {
    const { src, type, x, y, series, color, sort, unit, decimal, dateOrder } = options;
    const settings = { type, x, y, series, color, sort, unit, decimal, dateOrder, language: languageOf(this.#host) };
    const settingValues = Object.values(settings);

    // Asking for no file cancels a request that is no longer needed.
    const file = this.#loader.get(data ? undefined : src);
    if (data) return this.#content.get([data, ...settingValues], () => contentOfData(data, settings));
    if (src && file) return this.#content.get([file, ...settingValues], () => contentOfFile(file, src, settings));
    if (src) return LOADING;

    const table = watch(() => this.#host.querySelector('table'));
    const tableText = table && watch(() => table.textContent);
    // The parser may not have reached the end of the table yet.
    const isParsed = isPageParsed();
    if (document.readyState === 'loading') return LOADING;
    const content = this.#content.get([table, tableText, ...settingValues], () => contentOfChildTable(table, settings));
    // A framework that has only just inserted the chart may yet give it data.
    return content.status === 'failed' && !isParsed ? LOADING : content;
  }
}
