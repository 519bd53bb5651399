import { group } from 'd3-array';
import { createSvg } from '../utilities/svg.js';
import { drawAxes } from './axes.js';
import type { Chart } from './chart.js';
import { colourOf, dotsPath, inChunks, type Canvas, type Drawing } from './drawing.js';
import { namesOf } from './focus.js';

export function drawScatter(chart: Chart, canvas: Canvas): Drawing {
  const { x, y, node } = drawAxes(chart, canvas);
  const spots = chart.points
    .filter((point) => !isNaN(point.y))
    .map((point) => ({ left: x.at(point.x), top: y.at(point.y), point }));
  const alike = group(spots, ({ point }) => `${point.group} ${x.band && point.x}`);
  const marks = [...alike.values()]
    .flatMap((same) => inChunks(same))
    .map((chunk) => {
      const element = createSvg('path', { part: 'point', d: dotsPath(chunk) });
      element.style.stroke = colourOf(chunk[0].point.group);
      return { element, names: namesOf(chart, chunk[0].point) };
    });
  return { nodes: [node, ...marks.map(({ element }) => element)], marks, spots };
}
