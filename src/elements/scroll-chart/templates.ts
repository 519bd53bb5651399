// The parts of a chart's template that lie round its plot.
import { html, nothing, type TemplateResult } from 'lit';
import type { Chart } from '../../charts/chart.js';
import { colorAt } from '../../charts/colors.js';
import type { DrawingArea } from '../../charts/drawing.js';
import { hasEndLabels } from '../../charts/lines.js';
import { firstPoints } from '../../charts/points.js';
import { readoutOf } from '../../charts/readout.js';
import { createElement } from '../../utilities/dom.js';
import type { ChartContent, ReadyContent } from './chart-content.js';

const MAX_LEGEND_KEYS = 24;
const MAX_SPOKEN_ROWS = 200;
/** Laying out a longer table, even out of sight, would cost more than the chart. */
const MAX_SPOKEN_CHILD_ROWS = 2000;

/** Whether screen readers get the author's own table, instead of one made from the chart. */
function speaksChildTable({ childTable }: ReadyContent): boolean {
  return childTable !== undefined && childTable.rows.length <= MAX_SPOKEN_CHILD_ROWS;
}

export function frameClasses(content: ChartContent): string {
  if (content.status === 'loading') return '';
  if (content.status === 'failed') return 'failed';
  const classes = `drawn ${content.chart.type}`;
  return speaksChildTable(content) ? `${classes} spoken-table` : classes;
}

/** The accessible name of a plot that has no title. */
export function plotLabel(chart: Chart | undefined): string {
  const axisNames = [chart?.y.name, chart?.x.name].filter(Boolean);
  return axisNames.join(', ') || 'Chart';
}

export function needsLegend(chart: Chart, area: DrawingArea): boolean {
  return chart.groups.length > 1 && !hasEndLabels(chart, area);
}

/** A script sets the colour, because a strict Content Security Policy refuses a `style` attribute. */
function createSwatch(groupIndex: number): HTMLElement {
  const swatch = createElement('i');
  swatch.style.background = colorAt(groupIndex);
  return swatch;
}

export function renderLegend({ groups }: Chart): TemplateResult[] {
  const keys = groups.slice(0, MAX_LEGEND_KEYS).map((name, index) => html`<span>${createSwatch(index)}${name}</span>`);
  const leftOut = groups.length - keys.length;
  return leftOut > 0 ? [...keys, html`<span>+${leftOut}</span>`] : keys;
}

/** The chart's values, for screen readers. */
export function renderSpokenTable(content: ChartContent): TemplateResult | typeof nothing {
  if (content.status !== 'ready' || speaksChildTable(content)) return nothing;
  const { headings, points, cellsOf } = readoutOf(content.chart);
  const header = html`<tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr>`;
  const rows = firstPoints(points, MAX_SPOKEN_ROWS).map((point) => {
    return html`<tr>${cellsOf(point).map((cell) => html`<td>${cell}</td>`)}</tr>`;
  });
  const isCutShort = rows.length < points.length;
  const caption = isCutShort ? html`<caption>The first ${rows.length} of ${points.length} rows</caption>` : nothing;
  return html`<table>${caption}${header}${rows}</table>`;
}
