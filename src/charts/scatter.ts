import { group } from 'd3-array';
import { createSvg } from '../utilities/svg.js';
import { drawAxes, layOutPlot } from './axes.js';
import type { Chart } from './chart.js';
import { colorAt } from './colors.js';
import { dotsPath, splitForPaths, type Drawing, type DrawingArea, type Mark, type PlacedPoint } from './drawing.js';
import { namesOfPoint } from './highlight.js';
import { placeDots } from './thinning.js';

/** Draws points that have the same colour and names, so that any one of them can stand for the rest. */
function drawAlike(chart: Chart, points: PlacedPoint[]): Mark {
  const [sample] = points;
  const element = createSvg('path', { part: 'point', d: dotsPath(points) });
  element.style.stroke = colorAt(sample.point.group);
  return { element, names: namesOfPoint(chart, sample.point) };
}

export function drawScatter(chart: Chart, area: DrawingArea): Drawing {
  const plot = layOutPlot(chart, area);
  const placedPoints = placeDots(chart.points, plot);

  // Points that are always highlighted together share a path.
  const hasCategories = plot.x.kind === 'band';
  const alike = group(placedPoints, ({ point }) => (hasCategories ? `${point.group} ${point.x}` : point.group));
  const batches = [...alike.values()].flatMap((points) => splitForPaths(points));
  const marks = batches.map((batch) => drawAlike(chart, batch));
  return { axes: drawAxes(chart, plot, area), marks, placedPoints };
}
