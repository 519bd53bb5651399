// Lays out the labels along the x axis. Their height is needed before the plot's is known, so drawing comes later.
import { max } from 'd3-array';
import { clamp } from '../utilities/math.js';
import { fitText, textWidth, wrapText } from '../utilities/svg.js';
import { createLabel, LINE_HEIGHT, roundPixels, widestText, type DrawingArea } from './drawing.js';
import type { Scale } from './scales.js';

export interface XLabels {
  height: number;
  draw(top: number): Element[];
}

interface LevelLabel {
  /** The pixel of its tick. */
  left: number;
  lines: string[];
}

const MIN_LABEL_GAP = 8;
const CATEGORY_LABEL_GAP = 4;
const MAX_LINES = 3;
const MAX_CHARACTERS = 200;
/** Slanted labels may take this share of the drawing's height. */
const MAX_SLANTED_SHARE = 0.3;
/** A slanted label ends this many pixels to the right of its tick, and as many below it. */
const SLANT_OFFSET = 3;

/** Moves a label in from the edge of the drawing, if it would stick out. */
function keepInside({ left, lines }: LevelLabel, area: DrawingArea): LevelLabel {
  const halfWidth = widestText(lines, area.font) / 2;
  return { left: clamp(left, halfWidth, area.width - halfWidth), lines };
}

function dropOverlapping(labels: LevelLabel[], font: string): LevelLabel[] {
  const kept: LevelLabel[] = [];
  let previousRight = -Infinity;
  for (const label of labels) {
    const halfWidth = widestText(label.lines, font) / 2;
    if (label.left - halfWidth < previousRight + MIN_LABEL_GAP) continue;
    kept.push(label);
    previousRight = label.left + halfWidth;
  }
  return kept;
}

function levelLabels(labels: LevelLabel[], area: DrawingArea): XLabels {
  const lineHeight = area.fontSize * LINE_HEIGHT;
  const drawLines = ({ left, lines }: LevelLabel, top: number): Element[] => {
    return lines.map((line, row) =>
      createLabel(line, { x: left, y: top + (row + 0.5) * lineHeight, anchor: 'middle' }),
    );
  };
  return {
    height: max(labels, (label) => label.lines.length * lineHeight) ?? 0,
    draw: (top) => labels.flatMap((label) => drawLines(label, top)),
  };
}

function slantedLabels(scale: Scale, { font, fontSize, height }: DrawingArea): XLabels {
  const labels = scale.ticks.map((tick) => {
    const left = scale.pixelOf(tick.value);
    // At 45 degrees, a label reaches as far to the left as it does down.
    const reach = Math.min(height * MAX_SLANTED_SHARE, left);
    return { left, text: fitText(tick.label, font, reach * Math.SQRT2) };
  });
  const texts = labels.map((label) => label.text);
  return {
    height: widestText(texts, font) * Math.SQRT1_2 + fontSize * LINE_HEIGHT,
    draw(top) {
      return labels.map(({ left, text }) => {
        const end = `${roundPixels(left + SLANT_OFFSET)} ${roundPixels(top + SLANT_OFFSET)}`;
        return createLabel(text, { x: 0, y: 0, anchor: 'end' }, { transform: `translate(${end}) rotate(-45)` });
      });
    },
  };
}

function distanceBetweenTicks(scale: Scale): number {
  const [first, second] = scale.ticks;
  return second ? scale.pixelOf(second.value) - scale.pixelOf(first.value) : scale.bandWidth;
}

/** Category labels wrap if that makes all of them fit, and otherwise slant. */
function categoryLabels(scale: Scale, area: DrawingArea): XLabels {
  const room = distanceBetweenTicks(scale) - CATEGORY_LABEL_GAP;
  const wrapped = scale.ticks.map((tick) => ({
    left: scale.pixelOf(tick.value),
    lines: wrapText(tick.label.slice(0, MAX_CHARACTERS), area.font, room),
  }));
  const fits = ({ lines }: LevelLabel): boolean => {
    return lines.length <= MAX_LINES && lines.every((line) => textWidth(line, area.font) <= room);
  };
  if (!wrapped.every(fits)) return slantedLabels(scale, area);

  const labels = wrapped.map((label) => keepInside(label, area));
  return levelLabels(labels, area);
}

/** A number or a date can be told from its neighbours, so one that has no room is left out. */
function continuousLabels(scale: Scale, area: DrawingArea): XLabels {
  const labels = scale.ticks.map((tick) => keepInside({ left: scale.pixelOf(tick.value), lines: [tick.label] }, area));
  return levelLabels(dropOverlapping(labels, area.font), area);
}

export function layOutXLabels(scale: Scale, area: DrawingArea): XLabels {
  return scale.kind === 'band' ? categoryLabels(scale, area) : continuousLabels(scale, area);
}
