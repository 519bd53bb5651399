import type { Chart } from '../../charts/chart.js';
import { drawChart } from '../../charts/draw-chart.js';
import type { Drawing, DrawingArea, Mark } from '../../charts/drawing.js';
import { isHighlighted } from '../../charts/highlight.js';
import { beforeRemeasure, refresh } from '../../kit/index.js';
import { Memo } from '../../utilities/memo.js';
import type { Emphasis } from './chart-steps.js';
import type { Tooltip } from './tooltip.js';

/** More marks than this change at once, since a transition on each would stall the page. */
const MAX_ANIMATED_MARKS = 1000;

/** A fragment is used because a chart can have more marks than a call can have arguments. */
function collectNodes({ axes, marks }: Drawing): DocumentFragment {
  const nodes = new DocumentFragment();
  if (axes) nodes.append(axes);
  for (const mark of marks) nodes.append(mark.element);
  return nodes;
}

/** Keeps a chart's SVG up to date. It is painted as the reader scrolls, so it does not go through the template. */
export class PlotView {
  readonly #box: HTMLElement;
  readonly #svg: SVGSVGElement;
  readonly #tooltip: Tooltip;
  readonly #resizeObserver = new ResizeObserver(() => this.#refreshIfResized());
  readonly #drawnMarks = new Memo<Mark[]>();
  #area: DrawingArea = { width: 0, height: 0, font: '', fontSize: 0 };
  #marks: Mark[] = [];
  /** What the marks show. There is none while they are newly drawn. */
  #emphasis: Emphasis | undefined;

  constructor(box: HTMLElement, svg: SVGSVGElement, tooltip: Tooltip) {
    this.#box = box;
    this.#svg = svg;
    this.#tooltip = tooltip;
  }

  /** Reads the room and the font that the next drawing will have. */
  measure(): DrawingArea {
    const { fontSize, fontFamily } = getComputedStyle(this.#box);
    this.#area = {
      width: this.#box.clientWidth,
      height: this.#box.clientHeight,
      font: `${fontSize} ${fontFamily}`,
      fontSize: parseFloat(fontSize),
    };
    return this.#area;
  }

  /** The plot can change size while the page round it does not. This watches it until the next measurement. */
  watchSize(): void {
    this.#resizeObserver.observe(this.#box);
    beforeRemeasure(() => this.#resizeObserver.disconnect());
  }

  /** Draws the chart, unless it is already drawn just so. */
  draw(chart: Chart, stepCount: number): void {
    const { width, height, font } = this.#area;
    if (width === 0 || height === 0) return;
    this.#marks = this.#drawnMarks.get([chart, stepCount, width, height, font], () => this.#redraw(chart, stepCount));
  }

  emphasize(emphasis: Emphasis): void {
    if (emphasis === this.#emphasis) return;
    this.#emphasis = emphasis;
    for (const { element, names, revealStep = 0 } of this.#marks) {
      element.classList.toggle('dim', !isHighlighted(names, emphasis.highlight));
      element.classList.toggle('dim-in-print', !isHighlighted(names, emphasis.printedHighlight));
      element.classList.toggle('ahead', revealStep > emphasis.revealedUpTo);
    }
  }

  clear(): void {
    this.#svg.replaceChildren();
    this.#tooltip.clear();
  }

  #redraw(chart: Chart, stepCount: number): Mark[] {
    const drawing = drawChart(chart, this.#area, stepCount);
    const { width, height } = this.#area;
    this.#svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
    // Nothing is drawn again for a print job, so there the plot keeps this shape.
    this.#box.style.setProperty('--_width', `${width}px`);
    this.#box.style.setProperty('--_shape', `${width}/${height}`);
    this.#svg.classList.toggle('animated', drawing.marks.length <= MAX_ANIMATED_MARKS);
    this.#svg.replaceChildren(collectNodes(drawing));
    this.#tooltip.setChart(chart, drawing.placedPoints);
    this.#emphasis = undefined;
    return drawing.marks;
  }

  #refreshIfResized(): void {
    const { width, height } = this.#area;
    if (this.#box.clientWidth !== width || this.#box.clientHeight !== height) refresh();
  }
}
