import { group } from 'd3-array';
import { hasValue } from '../data/missing.js';
import { createSvg, textWidth } from '../utilities/svg.js';
import { drawAxes, layOutPlot, type Plot } from './axes.js';
import type { Chart } from './chart.js';
import { COLOR_COUNT, colorAt } from './colors.js';
import { createLabel, roundPixels, type Drawing, type DrawingArea, type Mark, type PlacedPoint } from './drawing.js';
import { namesOfPoint } from './highlight.js';
import type { Point } from './points.js';

interface BarLayout {
  plot: Plot;
  /** How many bars stand side by side in each category's band. */
  barsPerBand: number;
  barWidth: number;
}

/** The share of a band that its bars fill. */
const BAND_FILL = 0.76;
const MIN_BAR_WIDTH = 0.5;
const MAX_BAR_WIDTH = 110;
const VALUE_GAP = 2;
/** How far the middle of a value is from the end of its bar, in ems. */
const VALUE_OFFSET = 0.8;
/** A value under a bar needs this many times its offset, to stay clear of the x axis's labels. */
const VALUE_CLEARANCE = 1.5;

function layOutBars(chart: Chart, area: DrawingArea, categories: number[]): BarLayout {
  const plot = layOutPlot(chart, area, { marginRight: 0, bands: categories });
  const sharesBands = categories.length < chart.points.length;
  const barsPerBand = sharesBands ? chart.groups.length : 1;
  const barWidth = Math.min(MAX_BAR_WIDTH, (plot.x.bandWidth * BAND_FILL) / barsPerBand);
  return { plot, barsPerBand, barWidth };
}

/** A bar is placed by the middle of the end that is away from zero. */
function placeBar(point: Point, { plot, barsPerBand, barWidth }: BarLayout): PlacedPoint {
  const barsFromMiddle = barsPerBand > 1 ? point.group - (barsPerBand - 1) / 2 : 0;
  return {
    point,
    left: plot.x.pixelOf(point.x) + barsFromMiddle * barWidth,
    top: plot.y.pixelOf(hasValue(point.y) ? point.y : 0),
  };
}

function barColor(chart: Chart, point: Point, categoryIndex: number, categoryCount: number): string {
  if (chart.groups.length > 1) return colorAt(point.group);
  // Colours that came round again would suggest a likeness, so many categories share one colour.
  return colorAt(categoryCount < COLOR_COUNT ? categoryIndex : 0);
}

function drawBar({ left, top }: PlacedPoint, { plot, barWidth }: BarLayout, color: string): Element {
  const zero = plot.y.pixelOf(0);
  const bar = createSvg('rect', {
    part: 'bar',
    x: (left - barWidth / 2).toFixed(2),
    y: roundPixels(Math.min(zero, top)),
    width: Math.max(barWidth, MIN_BAR_WIDTH).toFixed(2),
    height: roundPixels(Math.abs(top - zero)),
  });
  bar.style.fill = color;
  return bar;
}

function valueText(chart: Chart, point: Point): string {
  return hasValue(point.y) ? chart.y.format(point.y) : '–';
}

function allValuesFit(chart: Chart, { plot, barsPerBand, barWidth }: BarLayout, font: string): boolean {
  const room = barsPerBand > 1 ? barWidth : plot.x.bandWidth - VALUE_GAP;
  return [...chart.points].every((point) => textWidth(valueText(chart, point), font) <= room);
}

/** A value goes past the end of its bar. A negative one that has no room there goes above the zero line. */
function valueTop({ point, top }: PlacedPoint, plot: Plot, fontSize: number): number {
  const offset = fontSize * VALUE_OFFSET;
  const isNegative = point.y < 0;
  if (!isNegative) return top - offset;
  const fitsBelow = top + offset * VALUE_CLEARANCE < plot.bottom;
  return fitsBelow ? top + offset : plot.y.pixelOf(0) - offset;
}

function drawValue(chart: Chart, bar: PlacedPoint, plot: Plot, fontSize: number): Element {
  const y = valueTop(bar, plot, fontSize);
  return createLabel(valueText(chart, bar.point), { x: bar.left, y, anchor: 'middle' }, { part: 'value' });
}

export function drawBars(chart: Chart, area: DrawingArea): Drawing {
  const byCategory = group(chart.points, (point) => point.x);
  const layout = layOutBars(chart, area, [...byCategory.keys()]);
  const showsValues = allValuesFit(chart, layout, area.font);

  const marks: Mark[] = [];
  const placedPoints: PlacedPoint[] = [];
  [...byCategory.values()].forEach((points, categoryIndex) => {
    for (const point of points) {
      const placed = placeBar(point, layout);
      const bar = drawBar(placed, layout, barColor(chart, point, categoryIndex, byCategory.size));
      const element = showsValues ? createSvg('g', {}, bar, drawValue(chart, placed, layout.plot, area.fontSize)) : bar;
      marks.push({ element, names: namesOfPoint(chart, point) });
      placedPoints.push(placed);
    }
  });
  return { axes: drawAxes(chart, layout.plot, area), marks, placedPoints };
}
