// Lays out the plot between its two axes, and draws them.
import { max } from 'd3-array';
import { clamp } from '../engine/spans.js';
import { createSvg, fitText, textWidth, wrapText } from '../utilities/svg.js';
import type { Chart } from './chart.js';
import { round, type Canvas } from './drawing.js';
import { scaleOf, type Scale } from './scales.js';
import { looksLikeYears } from './wording.js';

export interface Axes {
  x: Scale;
  y: Scale;
  /** The pixels at which the plot ends. */
  right: number;
  top: number;
  bottom: number;
  node: Element;
}

const GAP = 8;
const LEAST_PLOT = 20;
const MOST_LABEL_LINES = 3;

export function label(text: string, x: number, y: number, anchor: string, more: object = {}): SVGTextElement {
  return createSvg('text', { x: round(x), y: round(y), dy: '.35em', 'text-anchor': anchor, ...more }, text);
}

/** Category labels wrap if that makes them fit, and otherwise slant. Returns their height and what draws them. */
function planLabels({ ticks, band, at }: Scale, canvas: Canvas): [height: number, draw: (top: number) => Element[]] {
  const { font, fontSize, width, height } = canvas;
  const leading = fontSize * 1.2;
  const room = band && (ticks.length > 1 ? at(ticks[1].value) - at(ticks[0].value) : band) - 4;
  const wrapped = ticks.map((tick) => (band ? wrapText(tick.label.slice(0, 200), font, room) : [tick.label]));
  const fits = (lines: string[]): boolean =>
    lines.length <= MOST_LABEL_LINES && lines.every((line) => textWidth(line, font) <= room);
  if (!band || wrapped.every(fits)) {
    const draw = (top: number): Element[] => {
      let taken = -Infinity;
      return ticks.flatMap(({ value }, i) => {
        const half = max(wrapped[i], (line) => textWidth(line, font))! / 2;
        const middle = clamp(at(value), half, width - half);
        if (!band && middle - half < taken + GAP) return [];
        taken = middle + half;
        return wrapped[i].map((line, row) => label(line, middle, top + (row + 0.5) * leading, 'middle'));
      });
    };
    return [max(wrapped, (lines) => lines.length * leading) ?? 0, draw];
  }
  const cut = ticks.map((tick) => fitText(tick.label, font, Math.min(height * 0.3, at(tick.value)) * Math.SQRT2));
  return [
    max(cut, (text) => textWidth(text, font))! * Math.SQRT1_2 + leading,
    (top) =>
      ticks.map(({ value }, i) =>
        label(cut[i], 0, 0, 'end', { transform: `translate(${round(at(value) + 3)} ${round(top + 3)}) rotate(-45)` }),
      ),
  ];
}

export function drawAxes(chart: Chart, canvas: Canvas, marginRight = GAP, bands?: number[]): Axes {
  const { width, height, font, fontSize } = canvas;
  const isScatter = chart.type === 'scatter';
  const yNeeds = { spacing: 64, withZero: !isScatter, isRounded: true, unit: chart.settings.unit };
  const top = fontSize * (chart.y.name ? 3 : 1.6);
  const fit = (text: string): string => fitText(text, font, width * 0.3);
  // The margin and the ticks depend on each other, so the margin allows for the ticks of a taller and a shorter plot.
  const trials = [height, height / 2].flatMap(
    (low) => scaleOf(chart, 'y', [Math.max(low, top + 1), top], yNeeds).ticks,
  );
  const left = (max(trials, (tick) => textWidth(fit(tick.label), font)) ?? 0) + GAP;
  const right = Math.max(left + LEAST_PLOT, width - marginRight);
  const inset = bands ? 0 : GAP;
  const x = scaleOf(chart, 'x', [left + inset, right], { spacing: fontSize * 6.5, isRounded: isScatter, bands });
  const [labelsHeight, drawLabels] = planLabels(x, canvas);
  const hasTitle = chart.x.kind === 'number' && (isScatter || !looksLikeYears(chart.x));
  const bottom = Math.max(top + LEAST_PLOT, height - labelsHeight - GAP - (hasTitle ? fontSize * 1.6 : 0));
  const y = scaleOf(chart, 'y', [bottom, top], yNeeds);
  const rule = (x1: number, y1: number, x2: number, y2: number, name: string): Element =>
    createSvg('line', { x1: round(x1), y1: round(y1), x2: round(x2), y2: round(y2), class: name });
  const title = (text: string, at: number, down: number, anchor: string): Element =>
    label(fitText(text, font, width * 0.9), at, down, anchor, { class: 'name' });
  const node = createSvg(
    'g',
    { part: 'axes' },
    ...y.ticks.flatMap(({ value, label: text }) => [
      rule(left, y.at(value), right, y.at(value), value || y.band ? 'grid' : 'zero'),
      label(fit(text), left - GAP, y.at(value), 'end'),
    ]),
    ...(x.band ? [] : x.ticks).map(({ value }) =>
      rule(x.at(value), isScatter ? top : bottom, x.at(value), bottom + 5, 'grid'),
    ),
    ...drawLabels(bottom + GAP),
    title(chart.y.name, 0, fontSize * 0.7, 'start'),
    ...(hasTitle ? [title(chart.x.name, right, height - fontSize * 0.7, 'end')] : []),
  );
  return { x, y, right, top, bottom, node };
}
