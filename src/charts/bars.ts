import { group } from 'd3-array';
import { createSvg, textWidth } from '../utilities/svg.js';
import { drawAxes, label } from './axes.js';
import type { Chart } from './chart.js';
import { colourOf, COLOURS, round, type Canvas, type Drawing } from './drawing.js';
import { namesOf } from './focus.js';

const FILL = 0.76;
const WIDEST_BAR = 110;

export function drawBars(chart: Chart, canvas: Canvas): Drawing {
  const clusters = group(chart.points, (point) => point.x);
  const { x, y, node, bottom } = drawAxes(chart, canvas, 0, [...clusters.keys()]);
  const isGrouped = chart.groups.length > 1;
  const slots = clusters.size < chart.points.length ? chart.groups.length : 1;
  const width = Math.min(WIDEST_BAR, (x.band * FILL) / slots);
  const room = slots > 1 ? width : x.band - 2;
  const wording = (value: number): string => (isNaN(value) ? '–' : chart.y.format(value));
  const showsValues = chart.points.every((point) => textWidth(wording(point.y), canvas.font) <= room);
  const drawing: Drawing = { nodes: [node], marks: [], spots: [] };
  const zero = y.at(0);
  [...clusters.values()].forEach((cluster, place) => {
    for (const point of cluster) {
      const left = x.at(point.x) + (slots > 1 ? point.group - (slots - 1) / 2 : 0) * width;
      const end = y.at(point.y || 0);
      const bar = createSvg('rect', {
        part: 'bar',
        x: (left - width / 2).toFixed(2),
        y: round(Math.min(zero, end)),
        width: Math.max(width, 0.5).toFixed(2),
        height: round(Math.abs(end - zero)),
      });
      // Colours that came round again would suggest a likeness.
      bar.style.fill = colourOf(isGrouped ? point.group : clusters.size < COLOURS ? place : 0);
      const reach = canvas.fontSize * 0.8;
      const down = point.y < 0 ? (end + reach * 1.5 < bottom ? end + reach : zero - reach) : end - reach;
      const value = showsValues && label(wording(point.y), left, down, 'middle', { part: 'value' });
      const element = value ? createSvg('g', {}, bar, value) : bar;
      drawing.nodes.push(element);
      drawing.marks.push({ element, names: namesOf(chart, point) });
      drawing.spots.push({ left, top: end, point });
    }
  });
  return drawing;
}
