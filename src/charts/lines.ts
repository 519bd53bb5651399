import { group, max, sort } from 'd3-array';
import { line } from 'd3-shape';
import { createSvg, fitText, textWidth } from '../utilities/svg.js';
import { drawAxes, label } from './axes.js';
import type { Chart } from './chart.js';
import { colourOf, COLOURS, dotsPath, inChunks, type Canvas, type Drawing, type Spot } from './drawing.js';
import { namesOf } from './focus.js';

const DASHES = ['', '7 5', '1 5'];
const LEAST_DOT_GAP = 9;
const LEAST_WIDTH_FOR_LABELS = 440;

const hasValue = (spot?: Spot): boolean => !!spot && !isNaN(spot.point.y);

/** Whether there is room to name each line at its end, instead of in a legend. */
export function hasDirectLabels({ type, groups }: Chart, { width }: Canvas): boolean {
  return type === 'line' && width >= LEAST_WIDTH_FOR_LABELS && groups.length <= COLOURS;
}

/** Moves labels apart, down and then back up, so that they stay in order and above `bottom`. */
function spread(ends: Spot[], gap: number, bottom: number): Map<number, number> {
  const sorted = sort(ends, (end) => end.top);
  const tops = sorted.map((end) => end.top);
  for (let i = 1; i < tops.length; i++) tops[i] = Math.max(tops[i], tops[i - 1] + gap);
  for (let i = tops.length - 1; i >= 0; i--) tops[i] = Math.min(tops[i], (tops[i + 1] ?? bottom + gap) - gap);
  return new Map(sorted.map((end, i) => [end.point.group, tops[i]]));
}

export function drawLines(chart: Chart, canvas: Canvas): Drawing {
  const { font, fontSize, width } = canvas;
  const names = hasDirectLabels(chart, canvas) ? chart.groups.map((name) => fitText(name, font, width / 4)) : [];
  const margin = max(names, (name) => textWidth(name, font));
  const { x, y, node, right, bottom } = drawAxes(chart, canvas, margin ? margin + 26 : undefined);
  const all = chart.points.map((point) => ({ left: x.at(point.x), top: y.at(point.y), point }));
  const series = group(all, (spot) => spot.point.group);
  const ends = margin ? [...series.values()].flatMap((spots) => spots.findLast(hasValue) ?? []) : [];
  const labelTops = spread(ends, fontSize * 1.2, bottom);
  const path = line<Spot>(
    (spot) => spot.left,
    (spot) => spot.top,
  )
    .defined(hasValue)
    .digits(1);
  const drawing: Drawing = { nodes: [node], marks: [], spots: all.filter(hasValue) };
  const add = (element: SVGElement, index: number, own: string[]): void => {
    element.style.stroke = colourOf(index);
    drawing.nodes.push(element);
    drawing.marks.push({ element, names: own });
  };
  for (const [index, spots] of series) {
    const own = chart.groups[index] ? namesOf(chart, spots[0].point).slice(0, 1) : [];
    const dashes = DASHES[Math.floor(index / COLOURS) % DASHES.length] || undefined;
    const strokes = inChunks(spots, 1).map((chunk) =>
      createSvg('path', { part: 'line', d: path(chunk) ?? '', 'stroke-dasharray': dashes }),
    );
    const top = labelTops.get(index);
    const key = top === undefined ? [] : [createSvg('path', { class: 'key', d: `M${right + 9} ${top}h7` })];
    const name = top === undefined ? [] : [label(names[index], right + 22, top, 'start', { part: 'value' })];
    add(createSvg('g', {}, ...strokes, ...key, ...name), index, own);
    // Where dots would run together, only a value between two gaps gets one.
    const isSparse = spots.length * LEAST_DOT_GAP <= width;
    const dotted = spots.filter(
      (spot, i) => hasValue(spot) && (isSparse || !(hasValue(spots[i - 1]) || hasValue(spots[i + 1]))),
    );
    for (const chunk of isSparse ? dotted.map((spot) => [spot]) : inChunks(dotted)) {
      add(
        createSvg('path', { part: 'dot', d: dotsPath(chunk) }),
        index,
        isSparse ? namesOf(chart, chunk[0].point) : own,
      );
    }
  }
  return drawing;
}
