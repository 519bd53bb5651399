import type { Chart } from '../../charts/chart.js';
import { colorAt } from '../../charts/colors.js';
import { drawChart } from '../../charts/draw-chart.js';
import type { DrawingArea, Mark } from '../../charts/drawing.js';
import { isHighlighted, type Highlight } from '../../charts/highlight.js';
import { hasEndLabels } from '../../charts/lines.js';
import { readoutOf, type Readout } from '../../charts/readout.js';
import { create } from '../../engine/dom.js';
import { createSvg } from '../../utilities/svg.js';
import type { Loaded } from './source.js';
import { createTooltip } from './tooltip.js';

export interface ChartView {
  frame: HTMLElement;
  plot: HTMLElement;
  message: HTMLElement;
  /** Fills in everything round the plot, which settles the plot's size. */
  describe(loaded: Loaded | undefined, title: string, hasLegend: boolean): void;
  draw(chart: Chart, canvas: DrawingArea, steps: number): void;
  light(focus: Highlight, step: number): void;
}

const MOST_SPOKEN_ROWS = 200;
const MOST_OWN_ROWS = 2000;
const MOST_LEGEND_KEYS = 24;
/** More marks than this change at once, since a transition on each would stall the page. */
const MOST_ANIMATED = 1000;

export function needsLegend(chart: Chart, canvas: DrawingArea): boolean {
  return chart.groups.length > 1 && !hasEndLabels(chart, canvas);
}

function legendKeys({ groups }: Chart): Element[] {
  const keys = groups.slice(0, MOST_LEGEND_KEYS).map((name, i) => {
    const swatch = create('i');
    swatch.style.background = colorAt(i);
    return create('span', {}, swatch, name);
  });
  return groups.length > keys.length ? [...keys, create('span', {}, `+${groups.length - keys.length}`)] : keys;
}

function spokenTable({ headings, points, cellsOf }: Readout): Element {
  const row = (tag: 'th' | 'td', cells: string[]): Element =>
    create('tr', {}, ...cells.map((cell) => create(tag, {}, cell)));
  const rows = points.slice(0, MOST_SPOKEN_ROWS).map((point) => row('td', cellsOf(point)));
  const caption =
    rows.length < points.length ? [create('caption', {}, `The first ${rows.length} of ${points.length} rows`)] : [];
  return create('table', {}, ...caption, row('th', headings), ...rows);
}

export function createView(): ChartView {
  const heading = create('div', { id: 'title', part: 'title', 'aria-hidden': 'true' });
  const legend = create('div', { id: 'legend', part: 'legend', 'aria-hidden': 'true' });
  const svg = createSvg('svg', { 'aria-hidden': 'true' });
  const plot = create('div', { id: 'plot', part: 'plot', role: 'group', tabindex: '0' }, svg);
  const spoken = create('div', { class: 'spoken' });
  const notes = create('div', { id: 'notes', part: 'notes' });
  const message = create('p', { id: 'message', part: 'message' });
  const frame = create('div', { id: 'frame' }, heading, legend, plot, spoken, notes, create('slot'), message);
  const setTooltip = createTooltip(plot);
  let marks: Mark[] = [];

  return {
    frame,
    plot,
    message,

    describe(loaded, title, hasLegend) {
      const chart = loaded?.chart;
      // Laying out a long table, even out of sight, would cost more than the chart.
      const speaksOwn = !!loaded?.table && loaded.table.rows.length <= MOST_OWN_ROWS;
      frame.className = chart ? `drawn ${chart.type}${speaksOwn ? ' spoken-table' : ''}` : loaded ? 'failed' : '';
      heading.textContent = title;
      legend.replaceChildren(...(hasLegend ? legendKeys(chart!) : []));
      notes.textContent = chart?.notes.join('\n') ?? '';
      spoken.replaceChildren(...(chart && !speaksOwn ? [spokenTable(readoutOf(chart))] : []));
      plot.setAttribute('aria-label', title || [chart?.y.name, chart?.x.name].filter(Boolean).join(', ') || 'Chart');
      plot.setAttribute('aria-roledescription', `${chart?.type ?? ''} chart`.trim());
      if (!chart) svg.replaceChildren();
    },

    draw(chart, canvas, steps) {
      const drawing = drawChart(chart, canvas, steps);
      const content = new DocumentFragment();
      if (drawing.axes) content.append(drawing.axes);
      for (const mark of drawing.marks) content.append(mark.element);
      marks = drawing.marks;
      svg.setAttribute('viewBox', `0 0 ${canvas.width} ${canvas.height}`);
      svg.classList.toggle('animated', marks.length <= MOST_ANIMATED);
      svg.replaceChildren(content);
      setTooltip(drawing.placedPoints, readoutOf(chart), chart.type === 'bar');
    },

    light(focus, step) {
      for (const { element, names, revealStep: first = 0 } of marks) {
        element.classList.toggle('dim', !isHighlighted(names, focus));
        element.classList.toggle('ahead', first > step);
      }
    },
  };
}
