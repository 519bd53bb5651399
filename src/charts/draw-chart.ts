import { drawBars } from './bars.js';
import type { Chart } from './chart.js';
import type { Drawing, DrawingArea } from './drawing.js';
import { drawLines } from './lines.js';
import { drawScatter } from './scatter.js';
import { drawUnits } from './units.js';

/** Draws a chart as SVG elements. `stepCount` is how many steps reveal a unit chart. */
export function drawChart(chart: Chart, area: DrawingArea, stepCount: number): Drawing {
  switch (chart.type) {
    case 'bar':
      return drawBars(chart, area);
    case 'line':
      return drawLines(chart, area);
    case 'scatter':
      return drawScatter(chart, area);
    case 'unit':
      return drawUnits(chart, area, stepCount);
  }
}
