import { extent, range } from 'd3-array';
import { scaleBand, scaleLinear, scaleUtc } from 'd3-scale';
import type { Span } from '../engine/spans.js';
import type { Axis, Chart } from './chart.js';
import { dateFormat, looksLikeYears, numberFormat } from './wording.js';

export interface Tick {
  value: number;
  label: string;
}

export interface Scale {
  /** The pixel for a value, at the middle of its band. */
  at(value: number): number;
  ticks: Tick[];
  /** The room for one category. It is 0 on a continuous scale. */
  band: number;
}

export interface ScaleNeeds {
  /** About how many pixels apart ticks should be. */
  spacing: number;
  withZero?: boolean;
  /** Ends on round numbers. */
  isRounded?: boolean;
  /** Values that each get a band, in this order, whatever the axis holds. */
  bands?: number[];
  unit?: string;
}

/** Ticks are this far apart at least, and a band scale skips categories to keep them so. */
const LEAST_LABEL_GAP = 18;

function bandScale(axis: Axis, values: number[], pixels: Span): Scale {
  const scale = scaleBand(values, pixels);
  const band = scale.bandwidth();
  const every = Math.ceil(LEAST_LABEL_GAP / band);
  return {
    at: (value) => scale(value)! + band / 2,
    ticks: values.filter((_, i) => i % every === 0).map((value) => ({ value, label: axis.format(value) })),
    band,
  };
}

/** A tick says the year, or the day, only where that changes. */
function dateTicks(moments: number[], language: string): Tick[] {
  const [full, brief] = [dateFormat(language, moments), dateFormat(language, moments, true)];
  const days = moments.map((moment) => new Date(moment).toISOString().slice(0, 10));
  const keys = new Set(days).size < days.length ? days : days.map((day) => day.slice(0, 4));
  const day = dateFormat(language, [Date.UTC(2000, 0, 2)], true);
  const opening = keys === days ? (moment: number): string => `${day(moment)} ${brief(moment)}` : full;
  return moments.map((value, i) => ({ value, label: (keys[i] === keys[i - 1] ? brief : opening)(value) }));
}

export function scaleOf(chart: Chart, side: 'x' | 'y', pixels: Span, needs: ScaleNeeds): Scale {
  const axis = chart[side];
  const { language } = chart.settings;
  if (needs.bands || axis.kind === 'category')
    return bandScale(axis, needs.bands ?? range(axis.categories.length), pixels);
  const count = Math.max(2, Math.abs(pixels[1] - pixels[0]) / needs.spacing);
  const [least = 0, most = 0] = extent(chart.points, (point) => point[side]);
  if (axis.kind === 'date') {
    const scale = scaleUtc([least, most], pixels);
    // Ticks between the days of daily data would name hours that it does not have.
    const moments = scale.ticks(Math.min(count, new Set(axis.values).size - 1 || 1)).map(Number);
    return { at: scale, band: 0, ticks: dateTicks(moments.length ? moments : [least], language) };
  }
  const domain = needs.withZero ? [Math.min(0, least), Math.max(0, most) || +!least] : [least, most];
  const scale = scaleLinear(domain, pixels);
  if (needs.isRounded) scale.nice(count);
  const isWhole = chart.points.every((point) => !(point[side] % 1));
  const values = scale.ticks(count).filter((value) => !isWhole || Number.isInteger(value));
  const isLarge = values.some((value) => Math.abs(value) >= 1e6);
  const format =
    side === 'x' && looksLikeYears(axis)
      ? String
      : numberFormat(language, needs.unit, isLarge ? { notation: 'compact' } : {});
  return { at: scale, band: 0, ticks: values.map((value) => ({ value, label: format(value) })) };
}
