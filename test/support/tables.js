// Reads a data file as a chart does, with no browser.
import { buildChart } from '../../dist/lib/charts/chart.js';
import { wantedColumns } from '../../dist/lib/charts/choose-columns.js';
import { readoutOf } from '../../dist/lib/charts/readout.js';
import { textsAt } from '../../dist/lib/data/remarks.js';
import { readTable } from '../../dist/lib/data/table.js';
import { finishNow } from '../../dist/lib/utilities/work.js';

/** `problems` is what the author sees under the chart, and `hints` what only the console gets. */
export function chartOf(file, given = {}) {
  const settings = { language: 'en', ...given };
  const table = finishNow(readTable(file, { ...settings, wanted: wantedColumns(settings) }));
  const chart = finishNow(buildChart(table, settings));
  return {
    ...chart,
    points: [...chart.points],
    problems: textsAt(chart.remarks, 'doubt', 'problem'),
    hints: textsAt(chart.remarks, 'hint'),
  };
}

export function rowsOf(chart) {
  const { points, cellsOf } = readoutOf(chart);
  return points.map((point) => cellsOf(point).join(' = '));
}

/** The chart's values in words, and then any message that is shown to the author. */
export function shown(file, settings) {
  const chart = chartOf(file, settings);
  return [...rowsOf(chart), ...chart.problems];
}

/** The values, and then all that is said to anyone. */
export function said(file, settings) {
  const chart = chartOf(file, settings);
  return [...rowsOf(chart), ...chart.notes, ...chart.problems, ...chart.hints];
}
