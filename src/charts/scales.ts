// A scale turns the values on one axis into pixels, and chooses that axis's ticks.
import { range } from 'd3-array';
import { scaleBand, scaleLinear, scaleUtc } from 'd3-scale';
import { NO_VALUE } from '../data/missing.js';
import { lengthOf, type Span } from '../utilities/span.js';
import type { Axis, Chart } from './chart.js';
import { dateFormat, formatYear, looksLikeYears, numberFormat, type Format } from './formats.js';

export type AxisName = 'x' | 'y';

export interface Tick {
  value: number;
  label: string;
}

export interface Scale {
  /** A band scale gives each category an equal stretch of the axis. */
  kind: 'band' | 'continuous';
  /** The pixels for one category. A value on a continuous scale takes none. */
  bandWidth: number;
  ticks: Tick[];
  /** The pixel for a value. On a band scale it is the middle of the band. */
  pixelOf(value: number): number;
}

export interface ScaleOptions {
  /** About how many pixels apart the ticks should be. */
  tickSpacing: number;
  includesZero?: boolean;
  endsOnRoundNumbers?: boolean;
  /** Values that each get a band, in this order, whatever the axis holds. */
  bands?: number[];
  unit?: string;
}

/** A band scale skips the ticks of some categories to keep the rest this many pixels apart. */
const MIN_BAND_TICK_GAP = 18;
const MIN_TICK_COUNT = 2;
/** When a tick reaches this, all are written compactly, as in `2M`. */
const COMPACT_FROM = 1e6;
/** This is not the first of a month, so a format made for it writes the day. */
const SAMPLE_DAY = Date.UTC(2000, 0, 2);

function bandScale(axis: Axis, values: number[], pixels: Span): Scale {
  const scale = scaleBand(values, [pixels.start, pixels.end]);
  const bandWidth = scale.bandwidth();
  const bandsPerTick = Math.ceil(MIN_BAND_TICK_GAP / bandWidth);
  const tickValues = values.filter((_, index) => index % bandsPerTick === 0);
  return {
    kind: 'band',
    bandWidth,
    ticks: tickValues.map((value) => ({ value, label: axis.format(value) })),
    pixelOf: (value) => (scale(value) ?? NO_VALUE) + bandWidth / 2,
  };
}

function dayOf(timestamp: number): string {
  return new Date(timestamp).toISOString().slice(0, 'YYYY-MM-DD'.length);
}

function yearOf(timestamp: number): string {
  return dayOf(timestamp).slice(0, 'YYYY'.length);
}

/** A tick names the year only where that changes. Ticks that are hours apart do the same with the day. */
function dateTicks(timestamps: number[], language: string): Tick[] {
  const formatBrief = dateFormat(language, timestamps, 'brief');
  const formatDay = dateFormat(language, [SAMPLE_DAY], 'brief');
  const formatDayAndTime: Format = (timestamp) => `${formatDay(timestamp)} ${formatBrief(timestamp)}`;

  const sharesDays = new Set(timestamps.map(dayOf)).size < timestamps.length;
  const periods = timestamps.map(sharesDays ? dayOf : yearOf);
  const formatFull = sharesDays ? formatDayAndTime : dateFormat(language, timestamps);
  return timestamps.map((value, index) => {
    const startsPeriod = periods[index] !== periods[index - 1];
    return { value, label: startsPeriod ? formatFull(value) : formatBrief(value) };
  });
}

function tickCountFor(pixels: Span, options: ScaleOptions): number {
  return Math.max(MIN_TICK_COUNT, Math.abs(lengthOf(pixels)) / options.tickSpacing);
}

/** It stops counting once there are enough. */
function countDistinct(values: Iterable<number>, enough: number): number {
  const seen = new Set<number>();
  for (const value of values) {
    seen.add(value);
    if (seen.size >= enough) break;
  }
  return seen.size;
}

function dateScale(chart: Chart, axisName: AxisName, pixels: Span, options: ScaleOptions): Scale {
  const domain = chart.extents[axisName];
  const scale = scaleUtc([domain.start, domain.end], [pixels.start, pixels.end]);
  // Ticks between the days of daily data would name hours that it does not have.
  const tickCount = tickCountFor(pixels, options);
  const gapsInData = Math.max(1, countDistinct(chart[axisName].values, tickCount + 1) - 1);
  const timestamps = scale.ticks(Math.min(tickCount, gapsInData)).map(Number);
  const ticks = dateTicks(timestamps.length > 0 ? timestamps : [domain.start], chart.settings.language);
  return { kind: 'continuous', bandWidth: 0, ticks, pixelOf: scale };
}

function extendToZero({ start, end }: Span): Span {
  // Data that is all zeros still needs an axis with some length.
  if (start === 0 && end === 0) return { start: 0, end: 1 };
  return { start: Math.min(0, start), end: Math.max(0, end) };
}

function numberTickFormat(chart: Chart, axisName: AxisName, tickValues: number[], unit?: string): Format {
  if (axisName === 'x' && looksLikeYears(chart.x)) return formatYear;
  const isLarge = tickValues.some((value) => Math.abs(value) >= COMPACT_FROM);
  return numberFormat(chart.settings.language, unit, isLarge ? { notation: 'compact' } : {});
}

function numberScale(chart: Chart, axisName: AxisName, pixels: Span, options: ScaleOptions): Scale {
  const extent = chart.extents[axisName];
  const domain = options.includesZero ? extendToZero(extent) : extent;
  const scale = scaleLinear([domain.start, domain.end], [pixels.start, pixels.end]);
  const tickCount = tickCountFor(pixels, options);
  if (options.endsOnRoundNumbers) scale.nice(tickCount);

  const tickValues = scale.ticks(tickCount).filter((value) => extent.hasFractions || Number.isInteger(value));
  const format = numberTickFormat(chart, axisName, tickValues, options.unit);
  const ticks = tickValues.map((value) => ({ value, label: format(value) }));
  return { kind: 'continuous', bandWidth: 0, ticks, pixelOf: scale };
}

/** The least value lies at the start of `pixels`, so a y scale's span runs from the bottom to the top. */
export function createScale(chart: Chart, axisName: AxisName, pixels: Span, options: ScaleOptions): Scale {
  const axis = chart[axisName];
  if (options.bands) return bandScale(axis, options.bands, pixels);
  if (axis.kind === 'category') return bandScale(axis, range(axis.categories.length), pixels);
  if (axis.kind === 'date') return dateScale(chart, axisName, pixels, options);
  return numberScale(chart, axisName, pixels, options);
}
