// Lays out the plot between its two axes, and draws the axes.
import { createSvg, fitText } from '../utilities/svg.js';
import type { Chart } from './chart.js';
import { createLabel, roundPixels, widestText, type DrawingArea, type PlacedPoint } from './drawing.js';
import { looksLikeYears } from './formats.js';
import type { Point } from './points.js';
import { createScale, type Scale, type Tick } from './scales.js';
import { layOutXLabels, type XLabels } from './x-labels.js';

/** The rectangle that the marks are drawn in, by the pixels of its edges, and the scales that fill it. */
export interface Plot {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: Scale;
  y: Scale;
  xLabels: XLabels;
}

export interface PlotOptions {
  marginRight?: number;
  /** Values of x that each get a band, in this order. */
  bands?: number[];
}

// These lengths are in pixels.
const GAP = 8;
const MIN_PLOT_SIZE = 20;
const TICK_LENGTH = 5;
const Y_TICK_SPACING = 64;

// These lengths are in ems.
const X_TICK_SPACING = 6.5;
const TOP_MARGIN = 1.6;
const TOP_MARGIN_WITH_TITLE = 3;
const X_TITLE_HEIGHT = 1.6;
const TITLE_INSET = 0.7;

// These are shares of the drawing's width.
const MAX_Y_LABEL_SHARE = 0.3;
const MAX_TITLE_SHARE = 0.9;

/** Categories, dates and years explain themselves. Other numbers need their column's name. */
function hasXTitle(chart: Chart): boolean {
  return chart.x.kind === 'number' && (chart.type === 'scatter' || !looksLikeYears(chart.x));
}

function createYScale(chart: Chart, top: number, bottom: number): Scale {
  const pixels = { start: bottom, end: top };
  return createScale(chart, 'y', pixels, {
    tickSpacing: Y_TICK_SPACING,
    includesZero: chart.type !== 'scatter',
    endsOnRoundNumbers: true,
    unit: chart.settings.unit,
  });
}

function yLabelText(tick: Tick, area: DrawingArea): string {
  return fitText(tick.label, area.font, area.width * MAX_Y_LABEL_SHARE);
}

/** The margin and the ticks depend on each other, so the margin allows for the ticks of a tall and a short plot. */
function measureLeftMargin(chart: Chart, area: DrawingArea, top: number): number {
  const trialBottoms = [area.height, area.height / 2];
  const ticks = trialBottoms.flatMap((bottom) => createYScale(chart, top, Math.max(bottom, top + 1)).ticks);
  const texts = ticks.map((tick) => yLabelText(tick, area));
  return widestText(texts, area.font) + GAP;
}

export function layOutPlot(chart: Chart, area: DrawingArea, { marginRight = GAP, bands }: PlotOptions = {}): Plot {
  const { width, height, fontSize } = area;
  const top = fontSize * (chart.y.name ? TOP_MARGIN_WITH_TITLE : TOP_MARGIN);
  const left = measureLeftMargin(chart, area, top);
  const right = Math.max(left + MIN_PLOT_SIZE, width - marginRight);

  const xPixels = { start: bands ? left : left + GAP, end: right };
  const x = createScale(chart, 'x', xPixels, {
    tickSpacing: fontSize * X_TICK_SPACING,
    endsOnRoundNumbers: chart.type === 'scatter',
    bands,
  });
  const xLabels = layOutXLabels(x, area);
  const xTitleHeight = hasXTitle(chart) ? fontSize * X_TITLE_HEIGHT : 0;
  const bottom = Math.max(top + MIN_PLOT_SIZE, height - xLabels.height - GAP - xTitleHeight);

  return { left, right, top, bottom, x, y: createYScale(chart, top, bottom), xLabels };
}

export function placePoint(point: Point, plot: Plot): PlacedPoint {
  return { point, left: plot.x.pixelOf(point.x), top: plot.y.pixelOf(point.y) };
}

function createRule(className: 'grid' | 'zero', ends: Record<'x1' | 'y1' | 'x2' | 'y2', number>): Element {
  return createSvg('line', {
    x1: roundPixels(ends.x1),
    y1: roundPixels(ends.y1),
    x2: roundPixels(ends.x2),
    y2: roundPixels(ends.y2),
    class: className,
  });
}

function drawYTicks(plot: Plot, area: DrawingArea): Element[] {
  return plot.y.ticks.flatMap((tick) => {
    const y = plot.y.pixelOf(tick.value);
    const isZeroLine = plot.y.kind === 'continuous' && tick.value === 0;
    return [
      createRule(isZeroLine ? 'zero' : 'grid', { x1: plot.left, y1: y, x2: plot.right, y2: y }),
      createLabel(yLabelText(tick, area), { x: plot.left - GAP, y, anchor: 'end' }),
    ];
  });
}

/** In a scatter chart, the ticks run up through the plot as a grid. */
function drawXTicks(chart: Chart, plot: Plot): Element[] {
  if (plot.x.kind === 'band') return [];
  const top = chart.type === 'scatter' ? plot.top : plot.bottom;
  return plot.x.ticks.map((tick) => {
    const x = plot.x.pixelOf(tick.value);
    return createRule('grid', { x1: x, y1: top, x2: x, y2: plot.bottom + TICK_LENGTH });
  });
}

function drawTitles(chart: Chart, plot: Plot, { width, height, font, fontSize }: DrawingArea): Element[] {
  const fit = (name: string): string => fitText(name, font, width * MAX_TITLE_SHARE);
  const inset = fontSize * TITLE_INSET;
  const yTitle = createLabel(fit(chart.y.name), { x: 0, y: inset, anchor: 'start' }, { class: 'name' });
  if (!hasXTitle(chart)) return [yTitle];

  const xTitle = createLabel(fit(chart.x.name), { x: plot.right, y: height - inset, anchor: 'end' }, { class: 'name' });
  return [yTitle, xTitle];
}

export function drawAxes(chart: Chart, plot: Plot, area: DrawingArea): Element {
  return createSvg(
    'g',
    { part: 'axes' },
    ...drawYTicks(plot, area),
    ...drawXTicks(chart, plot),
    ...plot.xLabels.draw(plot.bottom + GAP),
    ...drawTitles(chart, plot, area),
  );
}
