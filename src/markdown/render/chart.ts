import { buildChart, wantedColumns, type Chart, type ChartSettings } from '../../charts/chart.js';
import type { Column } from '../../data/columns.js';
import { knownNames, readFocus, describeUnknown } from '../../charts/focus.js';
import { readTable } from '../../data/table.js';
import { MAX_DATA_BYTES } from '../../syntax/limits.js';
import { box, escapeHtml, tag } from '../html.js';
import type { Attributes, ChartVisual, Step } from '../model.js';
import { isElsewhere, locate, type Context } from './context.js';

/** More rows than this stay in their file, unless the page has to hold everything. */
const MOST_TABLE_ROWS = 2000;

function cellText({ kind, categories }: Column, value: number): string {
  if (isNaN(value)) return '';
  return kind === 'category'
    ? categories[value]
    : kind === 'number'
      ? `${value}`
      : new Date(value).toJSON().replace('T00:00:00.000Z', '');
}

/** Only the columns that are drawn, in one spelling, so that the page does not depend on how the file was saved. */
function renderTable({ columns }: Chart, notes: string[]): string {
  const row = (name: string, cells: string[]): string =>
    tag('tr', {}, cells.map((cell) => tag(name, {}, escapeHtml(cell))).join(''));
  return box(
    'table',
    {},
    row(
      'th',
      columns.map(({ name }) => name),
    ),
    columns[0].values.map((_, i) =>
      row(
        'td',
        columns.map((column) => cellText(column, column.values[i])),
      ),
    ),
    notes.length > 0 &&
      box(
        'tfoot',
        {},
        notes.map((note) => row('td', [note])),
      ),
  );
}

function checkHighlights(chart: Chart, steps: Step[], { log }: Context): void {
  const known = knownNames(chart);
  for (const { attributes, line } of steps) {
    const [, unknown] = readFocus(attributes.highlight ?? '', known);
    if (unknown.length) log.warn(line, describeUnknown(unknown, known));
  }
}

export function renderChart(visual: ChartVisual, placement: Attributes, steps: Step[], context: Context): string {
  const { files, log, story, texts } = context;
  const { kind: type, data, attributes, line } = visual;
  if (!data) return '';
  const src = data.src.replace(/^\/(?!\/)/, '');
  const linked = (): string =>
    tag('scroll-chart', { ...placement, type, src: locate({ ...data, src }, context), ...attributes });
  if (!files.read || isElsewhere(src)) return linked();
  if (!texts.has(src))
    texts.set(
      src,
      log.attempt(data.line, () => files.read!(src, MAX_DATA_BYTES), src),
    );
  if (texts.get(src) === undefined) return '';

  const settings = {
    ...attributes,
    dateOrder: attributes['date-order'],
    type,
    language: story.language,
  } as ChartSettings;
  const fault = (message: string): undefined => {
    const [head = '', own] = /^line (\d+):? /.exec(message) ?? [];
    // In a story these are settings, and not attributes.
    const cause = message.slice(head.length).replace(/(decimal|date-order)="(\w+)"/g, '"$1: $2"');
    return own
      ? log.error(+own, cause.replace(/^is left out: it/, 'this row'), src)
      : log.error(line, `${src}: ${cause}`);
  };
  try {
    const table = readTable(texts.get(src)!, wantedColumns(settings));
    const chart = buildChart(table, settings);
    chart.problems.forEach(fault);
    checkHighlights(chart, steps, context);
    if (table.rows.length > MOST_TABLE_ROWS && !files.script) return linked();
    const decimal = story.language.startsWith('en') ? undefined : 'point';
    return box(
      'scroll-chart',
      { ...placement, type, ...attributes, ...chart.fields, 'date-order': undefined, decimal },
      renderTable(chart, table.notes),
    );
  } catch (error) {
    return fault((error as Error).message) ?? '';
  }
}
