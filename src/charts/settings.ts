import type { Notation } from '../data/columns.js';

export const CHART_TYPES = ['bar', 'line', 'scatter', 'unit'] as const;

export type ChartType = (typeof CHART_TYPES)[number];

export const X_SCALES = ['linear', 'time', 'category'] as const;

/** What the author asks of a chart. */
export interface ChartSettings extends Notation {
  type?: ChartType;
  x?: string;
  y?: string;
  series?: string;
  color?: string;
  xScale?: (typeof X_SCALES)[number];
  sort?: 'value' | 'rows';
  unit?: string;
}
