// Decides which of a chart's marks are highlighted. The rest are dimmed.
import { isSymbol } from '../data/values/labels.js';
import { foldName } from '../syntax/file-text.js';
import { quote, suggestion } from '../syntax/problems.js';
import type { Chart } from './chart.js';
import type { Point } from './points.js';

/** The names of the highlighted categories and series, in their normal form. */
export type Highlight = ReadonlySet<string> | 'all';

export interface HighlightList {
  /** It is an empty set when the list matches nothing. */
  highlight: Highlight;
  /** The names in the list that the chart does not have, as they were written. */
  unknown: string[];
}

/** A name may itself hold commas, as `Korea, South` does, and so span this many parts of a list. */
const MAX_PARTS_IN_NAME = 4;
const MAX_NAMES_TO_SUGGEST_FROM = 500;
const MAX_UNKNOWN_LISTED = 5;
const WORDS_FOR_ALL = ['all', '*'];

function normalName(name: string): string {
  return foldName(name).replace(/ ?, ?/g, ',');
}

/** It lets `mW` be lit without `MW`. No normal name starts with a space. */
function exactName(name: string): string {
  return ` ${name.trim()}`;
}

/** The name that highlights this label and no other. */
function ownName(label: string): string {
  return isSymbol(label) ? exactName(label) : normalName(label);
}

function namesOfLabel(label: string): string[] {
  if (!label) return [];
  return isSymbol(label) ? [normalName(label), exactName(label)] : [normalName(label)];
}

/** The names that highlight a whole group: its own, if it has one. */
export function namesOfGroup(chart: Chart, group: number): string[] {
  return namesOfLabel(chart.groups[group]);
}

function hasCategories(chart: Chart): boolean {
  return chart.type === 'bar' || chart.x.kind === 'category';
}

/** The names that highlight a point: those of its group and of its category. */
export function namesOfPoint(chart: Chart, point: Point): string[] {
  const category = hasCategories(chart) ? chart.x.format(point.x) : '';
  return [...namesOfGroup(chart, point.group), ...namesOfLabel(category)];
}

export function knownNames(chart: Chart): Set<string> {
  const groups = new Set<number>();
  const categories = new Set<number>();
  for (const point of chart.points) {
    groups.add(point.group);
    if (hasCategories(chart)) categories.add(point.x);
  }
  const labels = [...[...groups].map((group) => chart.groups[group]), ...[...categories].map(chart.x.format)];
  return new Set(labels.flatMap(namesOfLabel));
}

export function isHighlighted(names: string[], highlight: Highlight): boolean {
  return highlight === 'all' || names.some((name) => highlight.has(name));
}

/** The longest known name that the parts spell from `start`, or else that one part alone. */
function nameAt(parts: string[], start: number, known: Set<string>): { name: string; partCount: number } {
  for (let partCount = Math.min(MAX_PARTS_IN_NAME, parts.length - start); partCount > 1; partCount--) {
    const name = normalName(parts.slice(start, start + partCount).join(','));
    if (known.has(name)) return { name, partCount };
  }
  const exact = exactName(parts[start]);
  return { name: known.has(exact) ? exact : normalName(parts[start]), partCount: 1 };
}

/** Reads the comma list in a `highlight` attribute. */
export function readHighlight(text: string, known: Set<string>): HighlightList {
  const parts = text.split(',').filter((part) => part.trim());
  const highlight = new Set<string>();
  const unknown: string[] = [];
  let position = 0;
  while (position < parts.length) {
    const { name, partCount } = nameAt(parts, position, known);
    if (known.has(name)) highlight.add(name);
    else if (WORDS_FOR_ALL.includes(name)) return { highlight: 'all', unknown };
    else unknown.push(parts[position].trim());
    position += partCount;
  }
  return { highlight, unknown };
}

export function describeUnknown(unknown: string[], known: Set<string>): string {
  const candidates = known.size < MAX_NAMES_TO_SUGGEST_FROM ? [...known].filter((name) => name === name.trim()) : [];
  const listed = unknown.slice(0, MAX_UNKNOWN_LISTED).map((name) => quote(name) + suggestion(name, candidates));
  return `the chart has no category or series ${listed.join(', ')}`;
}

function shareOfBars(chart: Chart, stepIndex: number, stepCount: number): Highlight {
  const categories = [...new Set(Array.from(chart.points, (point) => point.x))];
  const perStep = Math.ceil(categories.length / stepCount);
  const share = categories.slice(stepIndex * perStep, (stepIndex + 1) * perStep);
  if (share.length === 0) return 'all';
  return new Set(share.map((category) => ownName(chart.x.format(category))));
}

/** What a step highlights when it does not say: its share of the bars, or the series with the same index. */
export function defaultHighlight(chart: Chart, stepIndex: number, stepCount: number): Highlight {
  const { type, groups } = chart;
  if (type === 'bar') return shareOfBars(chart, stepIndex, stepCount);
  if (type === 'unit' || groups.length <= 1) return 'all';
  const series = groups[Math.min(stepIndex, groups.length - 1)];
  return new Set([ownName(series)]);
}
