// A chart whose data can be read is checked and holds that data as a table. Any other links to its file.
import { buildChart, wantedColumns, type Chart, type ChartSettings } from '../../charts/chart.js';
import { describeUnknown, knownNames, readFocus } from '../../charts/focus.js';
import { readTable } from '../../data/table.js';
import { MAX_DATA_BYTES } from '../../syntax/limits.js';
import { blockTag, tag } from '../html.js';
import type { Log } from '../log.js';
import type { Attributes, ChartVisual, Reference, Step } from '../model.js';
import { renderChartTable } from './chart-table.js';
import type { RenderContext } from './context.js';
import { isStoryFile, resolveUrl } from './urls.js';

/** A chart that has data, with all that it takes from its place in the page. */
interface PlacedChart extends ChartVisual {
  data: Reference;
  placement: Attributes;
  steps: Step[];
}

/** More rows than this stay in their file, unless the page has to hold everything. */
const MAX_TABLE_ROWS = 2000;

/** A data file's path is relative to the story even when it starts with a slash. */
const LEADING_SLASH = /^\/(?!\/)/;

const PROBLEM_ON_LINE = /^line (?<line>\d+):? (?<cause>.*)/s;
const ADVISED_ATTRIBUTE = /(?<name>decimal|date-order)="(?<value>\w+)"/g;

/** The chart's messages advise attributes, which in a story are settings. */
function adviseSettings(message: string): string {
  return message.replace(ADVISED_ATTRIBUTE, '"$<name>: $<value>"');
}

/** A problem with one row is reported in the data file, and any other in the story. */
function reportProblem(message: string, { data, line }: PlacedChart, log: Log): void {
  const onLine = PROBLEM_ON_LINE.exec(message)?.groups;
  if (onLine) {
    const cause = adviseSettings(onLine.cause).replace(/^is left out: it/, 'this row');
    log.error(Number(onLine.line), cause, data.src);
  } else {
    log.error(line, `${data.src}: ${adviseSettings(message)}`);
  }
}

function checkHighlights(chart: Chart, steps: Step[], log: Log): void {
  const known = knownNames(chart);
  for (const { attributes, line } of steps) {
    const [, unknown] = readFocus(attributes.highlight ?? '', known);
    if (unknown.length > 0) log.warn(line, describeUnknown(unknown, known));
  }
}

/** Each file is read once, so that one that is missing is reported once. */
function readDataFile({ src, line }: Reference, { dataFiles, files, log }: RenderContext): string | undefined {
  if (!dataFiles.has(src)) {
    const text = log.attempt(line, () => files.read?.(src, MAX_DATA_BYTES), src);
    dataFiles.set(src, text);
  }
  return dataFiles.get(src);
}

function chartSettingsOf({ kind, attributes }: PlacedChart, language: string): ChartSettings {
  // The parser has checked the attributes that take keywords.
  return { ...attributes, dateOrder: attributes['date-order'], type: kind, language } as ChartSettings;
}

function renderLinkedChart({ kind, data, attributes, placement }: PlacedChart, context: RenderContext): string {
  return tag('scroll-chart', { ...placement, type: kind, src: resolveUrl(data, context), ...attributes });
}

/** Throws if the data makes no chart. */
function renderCheckedChart(placed: PlacedChart, dataText: string, context: RenderContext): string {
  const { story, log, isInline } = context;
  const settings = chartSettingsOf(placed, story.language);
  const table = readTable(dataText, wantedColumns(settings));
  const chart = buildChart(table, settings);
  for (const problem of chart.problems) reportProblem(problem, placed, log);
  checkHighlights(chart, placed.steps, log);
  if (table.rows.length > MAX_TABLE_ROWS && !isInline) return renderLinkedChart(placed, context);

  // The table has ISO dates and decimal points, however the file spelt them.
  const spelling = { 'date-order': undefined, decimal: story.language.startsWith('en') ? undefined : 'point' };
  const attributes = { ...placed.placement, type: placed.kind, ...placed.attributes, ...chart.fields, ...spelling };
  return blockTag('scroll-chart', attributes, renderChartTable(chart.columns, table.notes));
}

export function renderChart(visual: ChartVisual, placement: Attributes, steps: Step[], context: RenderContext): string {
  if (!visual.data) return '';
  const data = { src: visual.data.src.replace(LEADING_SLASH, ''), line: visual.data.line };
  const placed: PlacedChart = { ...visual, data, placement, steps };
  if (!context.files.read || !isStoryFile(data.src)) return renderLinkedChart(placed, context);

  const dataText = readDataFile(data, context);
  if (dataText === undefined) return '';
  try {
    return renderCheckedChart(placed, dataText, context);
  } catch (error) {
    reportProblem((error as Error).message, placed, context.log);
    return '';
  }
}
