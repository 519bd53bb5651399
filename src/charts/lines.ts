import { group, sort } from 'd3-array';
import { line } from 'd3-shape';
import { hasValue } from '../data/missing.js';
import { createSvg, fitText } from '../utilities/svg.js';
import { drawAxes, layOutPlot, type Plot } from './axes.js';
import type { Chart } from './chart.js';
import { COLOR_COUNT, colorAt } from './colors.js';
import {
  createLabel,
  dotsPath,
  LINE_HEIGHT,
  splitForPaths,
  widestText,
  type Drawing,
  type DrawingArea,
  type Mark,
  type PlacedPoint,
} from './drawing.js';
import { namesOfGroup, namesOfPoint } from './highlight.js';
import { placeLinePoints } from './thinning.js';

interface Series {
  /** Its index in the chart's `groups`. */
  index: number;
  points: PlacedPoint[];
}

/** A series' name, at the right end of its line. */
interface EndLabel {
  series: Series;
  text: string;
  top: number;
}

/** Each time the colours come round again, the lines take the next pattern. The first is solid. */
const DASH_PATTERNS = [undefined, '7 5', '1 5'];
const MIN_DOT_GAP = 9;
const MIN_WIDTH_FOR_END_LABELS = 440;
const MAX_END_LABEL_SHARE = 0.25;

// An end label is a short stroke in the line's colour and then the name. These are pixels from the plot's edge.
const KEY_OFFSET = 9;
const KEY_LENGTH = 7;
const NAME_OFFSET = 22;
const END_LABEL_MARGIN = 26;

/** Whether there is room to name each line at its end, instead of in a legend. */
export function hasEndLabels(chart: Chart, area: DrawingArea): boolean {
  return chart.type === 'line' && area.width >= MIN_WIDTH_FOR_END_LABELS && chart.groups.length <= COLOR_COUNT;
}

function isDrawn(placed: PlacedPoint | undefined): boolean {
  return placed !== undefined && hasValue(placed.point.y);
}

/** Moves labels apart, down and then back up, so that they stay in order and above `bottom`. */
function spreadApart(labels: EndLabel[], gap: number, bottom: number): void {
  const downwards = sort(labels, (label) => label.top);
  let above = -Infinity;
  for (const label of downwards) {
    label.top = Math.max(label.top, above + gap);
    above = label.top;
  }
  let below = bottom + gap;
  for (const label of downwards.reverse()) {
    label.top = Math.min(label.top, below - gap);
    below = label.top;
  }
}

function layOutEndLabels(allSeries: Series[], texts: string[], plot: Plot, area: DrawingArea): EndLabel[] {
  const labels = allSeries.flatMap((series) => {
    const end = series.points.findLast(isDrawn);
    return end ? [{ series, text: texts[series.index], top: end.top }] : [];
  });
  spreadApart(labels, area.fontSize * LINE_HEIGHT, plot.bottom);
  return labels;
}

function drawEndLabel({ text, top }: EndLabel, plot: Plot): Element[] {
  return [
    createSvg('path', { class: 'key', d: `M${plot.right + KEY_OFFSET} ${top}h${KEY_LENGTH}` }),
    createLabel(text, { x: plot.right + NAME_OFFSET, y: top, anchor: 'start' }, { part: 'value' }),
  ];
}

function drawLine(chart: Chart, series: Series, labelParts: Element[]): Mark {
  const pathThrough = line<PlacedPoint>()
    .x((placed) => placed.left)
    .y((placed) => placed.top)
    .defined(isDrawn)
    .digits(1);
  const dashes = DASH_PATTERNS[Math.floor(series.index / COLOR_COUNT) % DASH_PATTERNS.length];
  const paths = splitForPaths(series.points, 1).map((batch) => {
    return createSvg('path', { part: 'line', d: pathThrough(batch) ?? '', 'stroke-dasharray': dashes });
  });
  const element = createSvg('g', {}, ...paths, ...labelParts);
  element.style.stroke = colorAt(series.index);
  return { element, names: namesOfGroup(chart, series.index) };
}

function drawDots(chart: Chart, { index, points }: Series, area: DrawingArea): Mark[] {
  const markOf = (dots: PlacedPoint[], names: string[]): Mark => {
    const element = createSvg('path', { part: 'dot', d: dotsPath(dots) });
    element.style.stroke = colorAt(index);
    return { element, names };
  };
  const hasRoomForAll = points.length * MIN_DOT_GAP <= area.width;
  if (hasRoomForAll) return points.filter(isDrawn).map((dot) => markOf([dot], namesOfPoint(chart, dot.point)));

  // Where dots would run together, only a value between two gaps gets one, since no line shows it.
  const isolated = points.filter((dot, at) => isDrawn(dot) && !isDrawn(points[at - 1]) && !isDrawn(points[at + 1]));
  return splitForPaths(isolated).map((batch) => markOf(batch, namesOfGroup(chart, index)));
}

function endLabelTexts(chart: Chart, area: DrawingArea): string[] {
  if (!hasEndLabels(chart, area)) return [];
  return chart.groups.map((name) => fitText(name, area.font, area.width * MAX_END_LABEL_SHARE));
}

export function drawLines(chart: Chart, area: DrawingArea): Drawing {
  const labelTexts = endLabelTexts(chart, area);
  const labelWidth = widestText(labelTexts, area.font);
  const isLabelled = labelWidth > 0;
  const plot = layOutPlot(chart, area, isLabelled ? { marginRight: labelWidth + END_LABEL_MARGIN } : {});

  const placedPoints = placeLinePoints(chart.points, plot);
  const byGroup = group(placedPoints, (placed) => placed.point.group);
  const allSeries = Array.from(byGroup, ([index, points]) => ({ index, points }));
  const labels = isLabelled ? layOutEndLabels(allSeries, labelTexts, plot, area) : [];

  const marks = allSeries.flatMap((series) => {
    const label = labels.find((candidate) => candidate.series === series);
    const labelParts = label ? drawEndLabel(label, plot) : [];
    return [drawLine(chart, series, labelParts), ...drawDots(chart, series, area)];
  });
  return { axes: drawAxes(chart, plot, area), marks, placedPoints: placedPoints.filter(isDrawn) };
}
