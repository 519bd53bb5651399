// A chart whose data can be read is checked and holds that data as a table. Any other links to its file.
import { buildChart, type Chart } from '../../charts/chart.js';
import { wantedColumns } from '../../charts/choose-columns.js';
import { describeUnknown, knownNames, readHighlight } from '../../charts/highlight.js';
import type { ChartSettings } from '../../charts/settings.js';
import { textsAt } from '../../data/remarks.js';
import { parseHeader } from '../../data/rows/header.js';
import { isOpenedWorkbook, readTable, type DataFile, type FileSettings } from '../../data/table.js';
import { scriptFileName } from '../../elements/registry.js';
import { MAX_DATA_BYTES } from '../../syntax/limits.js';
import { finishNow } from '../../utilities/work.js';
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

const WORKBOOK_URL = /\bxls[xm]\b/i;

const PROBLEM_ON_LINE = /^line (?<line>\d+):? (?<cause>.*)/s;
const ADVISED_ATTRIBUTE = /(?<name>decimal|date-order|x-scale|header|sheet|encoding)="(?<value>[\w-]+)"/g;

/** A table that is written into the page has one header, ISO dates and decimal points, however the file had them. */
const TABLE_SPELLING: Attributes = {
  'date-order': undefined,
  decimal: 'point',
  sheet: undefined,
  header: undefined,
  encoding: undefined,
};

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
    const { unknown } = readHighlight(attributes.highlight ?? '', known);
    if (unknown.length > 0) log.warn(line, describeUnknown(unknown, known));
  }
}

/** Each file is read once, so that one that is missing is reported once. */
function readDataFile({ src, line }: Reference, { dataFiles, files, log }: RenderContext): DataFile | undefined {
  if (!dataFiles.has(src)) {
    const file = log.attempt(line, () => files.readData?.(src) ?? files.read?.(src, MAX_DATA_BYTES), src);
    dataFiles.set(src, file);
  }
  return dataFiles.get(src);
}

function chartSettingsOf({ kind, attributes }: PlacedChart, language: string): ChartSettings {
  // The parser has checked the attributes that take keywords.
  return {
    ...attributes,
    dateOrder: attributes['date-order'],
    xScale: attributes['x-scale'],
    type: kind,
    language,
  } as ChartSettings;
}

function fileSettingsOf({ attributes }: PlacedChart, settings: ChartSettings): FileSettings {
  const { sheet, header, encoding } = attributes;
  return {
    wanted: wantedColumns(settings),
    language: settings.language,
    sheet,
    header: header ? parseHeader(header) : undefined,
    encoding,
  };
}

function reportRemarks({ remarks }: Chart, placed: PlacedChart, log: Log): void {
  for (const problem of textsAt(remarks, 'problem')) reportProblem(problem, placed, log);
  for (const doubt of textsAt(remarks, 'doubt', 'hint')) {
    log.warn(placed.line, `${placed.data.src}: ${adviseSettings(doubt)}`);
  }
}

function renderLinkedChart({ kind, data, attributes, placement }: PlacedChart, context: RenderContext): string {
  return tag('scroll-chart', { ...placement, type: kind, src: resolveUrl(data, context), ...attributes });
}

/** Throws if the data makes no chart. */
function renderCheckedChart(placed: PlacedChart, file: DataFile, context: RenderContext): string {
  const { story, log, isInline } = context;
  const settings = chartSettingsOf(placed, story.language);
  const table = finishNow(readTable(file, fileSettingsOf(placed, settings)));
  const chart = finishNow(buildChart(table, settings));
  reportRemarks(chart, placed, log);
  checkHighlights(chart, placed.steps, log);
  if (table.lines.length > MAX_TABLE_ROWS && !isInline) {
    if (isOpenedWorkbook(file)) context.extraScripts.add(scriptFileName('xlsx'));
    return renderLinkedChart(placed, context);
  }

  // The labels in the table are already joined, so the note that says so has to come along.
  const footnotes = [...textsAt(chart.remarks, 'note'), ...table.footnotes];
  const attributes = {
    ...placed.placement,
    type: placed.kind,
    ...placed.attributes,
    ...chart.fields,
    ...TABLE_SPELLING,
  };
  return blockTag('scroll-chart', attributes, renderChartTable(chart.columns, footnotes));
}

export function renderChart(visual: ChartVisual, placement: Attributes, steps: Step[], context: RenderContext): string {
  if (!visual.data) return '';
  const data = { src: visual.data.src.replace(LEADING_SLASH, ''), line: visual.data.line };
  const placed: PlacedChart = { ...visual, data, placement, steps };
  if (!context.files.read || !isStoryFile(data.src)) {
    if (WORKBOOK_URL.test(data.src)) context.extraScripts.add(scriptFileName('xlsx'));
    return renderLinkedChart(placed, context);
  }

  const file = readDataFile(data, context);
  if (file === undefined) return '';
  try {
    return renderCheckedChart(placed, file, context);
  } catch (error) {
    reportProblem((error as Error).message, placed, context.log);
    return '';
  }
}
