import { CHART_TYPES } from '../../charts/chart.js';
import type { Options } from '../../engine/options.js';
import { RANGE_SYNTAX } from '../../engine/ranges.js';
import { oneOf, parseKeyword, parseText } from '../../syntax/values.js';

export const ATTRIBUTES = {
  ...RANGE_SYNTAX,
  type: oneOf(...CHART_TYPES),
  src: parseText,
  x: parseText,
  y: parseText,
  series: parseText,
  color: parseText,
  highlight: parseText,
  label: parseText,
  unit: parseText,
  sort: oneOf('value', 'rows'),
  decimal: (text: string) => parseKeyword({ '.': 'point', ',': 'comma' }[text] ?? text, ['point', 'comma']),
  dateOrder: oneOf('dmy', 'mdy'),
};

export const SYNTAX = { ...ATTRIBUTES, data: (rows: unknown) => rows };

export type ChartOptions = Options<typeof SYNTAX>;
