import { drawBars } from '../../charts/bars.js';
import type { Chart } from '../../charts/chart.js';
import { colourOf, type Canvas, type Mark } from '../../charts/drawing.js';
import type { Focus } from '../../charts/focus.js';
import { drawLines, hasDirectLabels } from '../../charts/lines.js';
import { readoutOf, type Readout } from '../../charts/readout.js';
import { drawScatter } from '../../charts/scatter.js';
import { drawUnits } from '../../charts/units.js';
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
  draw(chart: Chart, canvas: Canvas): void;
  light(focus: Focus, step: number): void;
}

const DRAW = { bar: drawBars, line: drawLines, scatter: drawScatter, unit: drawUnits };
const MOST_SPOKEN_ROWS = 200;
const MOST_OWN_ROWS = 2000;
const MOST_LEGEND_KEYS = 24;
/** More marks than this change at once, since a transition on each would stall the page. */
const MOST_ANIMATED = 1000;

export function needsLegend(chart: Chart, canvas: Canvas): boolean {
  return chart.groups.length > 1 && !hasDirectLabels(chart, canvas);
}

function legendKeys({ groups }: Chart): Element[] {
  const keys = groups.slice(0, MOST_LEGEND_KEYS).map((name, i) => {
    const swatch = create('i');
    swatch.style.background = colourOf(i);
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

    draw(chart, canvas) {
      const drawing = DRAW[chart.type](chart, canvas);
      const content = new DocumentFragment();
      for (const node of drawing.nodes) content.append(node);
      marks = drawing.marks;
      svg.setAttribute('viewBox', `0 0 ${canvas.width} ${canvas.height}`);
      svg.classList.toggle('animated', marks.length <= MOST_ANIMATED);
      svg.replaceChildren(content);
      setTooltip(drawing.spots, readoutOf(chart), chart.type === 'bar');
    },

    light(focus, step) {
      for (const { element, names, step: first = 0 } of marks) {
        element.classList.toggle('dim', !!focus && !names.some((name) => focus.has(name)));
        element.classList.toggle('ahead', first > step);
      }
    },
  };
}
