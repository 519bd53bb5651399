import type { DrawingArea } from '../../charts/drawing.js';
import type { Highlight } from '../../charts/highlight.js';
import { invalidate, untilRemeasured } from '../../engine/engine.js';
import { matches } from '../../engine/queries.js';
import { resolveRange } from '../../engine/ranges.js';
import { showProblems } from '../base/messages.js';
import { currentIndex, type PlacedStep } from '../base/placed-steps.js';
import { remember } from '../base/remember.js';
import { emit, type Behaviour } from '../base/scroll-element.js';
import { ownSteps, readCues } from './cues.js';
import { createSource, type Loaded } from './source.js';
import type { ChartOptions } from './syntax.js';
import { createView, needsLegend } from './view.js';

type Canvas = DrawingArea & { steps: number };

export function behaveAsChart(options: ChartOptions): Behaviour {
  const { element } = options;
  const load = createSource(options);
  const view = createView();
  const { plot } = view;
  const [ifNewData, ifNewDrawing, ifNewLight] = [remember(), remember(), remember()];
  let loaded: Loaded | undefined;
  let canvas: Canvas | undefined;
  let steps: PlacedStep[] = [];
  let focusAt: ((index?: number) => Highlight) | undefined;
  let described = '';
  let describedData: Loaded | undefined | null = null;

  // The plot can change size while the page round it does not.
  const resizes = new ResizeObserver(() => {
    if (plot.clientWidth !== canvas?.width || plot.clientHeight !== canvas.height) invalidate();
  });

  const measure = (): Canvas => {
    const { fontSize, fontFamily } = getComputedStyle(plot);
    const [width, height] = [plot.clientWidth, plot.clientHeight];
    return {
      width,
      height,
      font: `${fontSize} ${fontFamily}`,
      fontSize: parseFloat(fontSize),
      steps: steps.length || 1,
    };
  };

  const announce = ({ chart, problems }: Loaded): void => {
    showProblems(element, view.message, problems, !chart);
    if (chart) queueMicrotask(() => emit(element, 'load', { points: chart.points.length }));
  };

  return {
    shadow: () => view.frame,

    arrange() {
      const next = (loaded = load());
      canvas = measure();
      resizes.observe(plot);
      untilRemeasured(() => resizes.disconnect());
      const title = options.label ?? next?.table?.caption?.textContent.trim() ?? '';
      const hasLegend = !!next?.chart && needsLegend(next.chart, canvas);
      if (next === describedData && described === `${hasLegend} ${title}`) return false;
      return () => {
        [describedData, described] = [next, `${hasLegend} ${title}`];
        view.describe(next, title, hasLegend);
        ifNewData([next], () => (next ? announce(next) : (view.message.textContent = '')));
      };
    },

    locate() {
      const range = resolveRange(options);
      steps = matches('print') ? [] : ownSteps(element);
      canvas = measure();
      focusAt = loaded?.chart && readCues(options, loaded.chart, steps);
      return range;
    },

    paint(reading) {
      const chart = loaded?.chart;
      if (!chart || !canvas?.width || !canvas.height) return;
      const drawn = ifNewDrawing(
        [chart, ...(Object.values(canvas) as unknown[])],
        () => (view.draw(chart, canvas!, canvas!.steps), {}),
      );
      const index = reading && steps.length ? Math.max(0, currentIndex(steps)) : undefined;
      ifNewLight([drawn, index, focusAt], () => view.light(focusAt?.(index) ?? 'all', index ?? Infinity));
    },
  };
}
