import { least } from 'd3-array';
import { html, nothing, render, type TemplateResult } from 'lit';
import type { Chart } from '../../charts/chart.js';
import type { PlacedPoint } from '../../charts/drawing.js';
import { readoutOf, type Readout } from '../../charts/readout.js';
import { clamp } from '../../utilities/math.js';

/** How near the pointer must be to a point, in pixels. */
const POINTER_REACH = 60;
/** The pixels between a point and its tooltip. */
const TIP_GAP = 14;
const MOVES_BY_KEY: Record<string, number | undefined> = { ArrowRight: 1, ArrowLeft: -1 };

function renderValues({ headings, cellsOf }: Readout, { point }: PlacedPoint): TemplateResult[] {
  return cellsOf(point).map((cell, index) => html`<div>${headings[index]}: <b>${cell}</b></div>`);
}

/** Shows the values of the point under the pointer, or of the one that the arrow keys have reached. */
export class Tooltip {
  readonly #plot: HTMLElement;
  readonly #tip: HTMLElement;
  /** It circles the point. */
  readonly #ring: HTMLElement;
  #readout: Readout | undefined;
  #points: PlacedPoint[] = [];
  /** A bar can be pointed at anywhere along its length. */
  #ignoresHeight = false;
  #shown: PlacedPoint | undefined;

  constructor(plot: HTMLElement, tip: HTMLElement, ring: HTMLElement) {
    this.#plot = plot;
    this.#tip = tip;
    this.#ring = ring;
    plot.addEventListener('pointermove', (event) => this.#showNearest(event));
    plot.addEventListener('pointerdown', (event) => this.#showNearest(event));
    plot.addEventListener('pointerleave', (event) => this.#handlePointerLeave(event));
    plot.addEventListener('pointercancel', () => this.#hide());
    plot.addEventListener('blur', () => this.#hide());
    plot.addEventListener('keydown', (event) => this.#handleKey(event));
  }

  setChart(chart: Chart, points: PlacedPoint[]): void {
    this.#hide();
    this.#readout = readoutOf(chart);
    this.#points = points;
    this.#ignoresHeight = chart.type === 'bar';
  }

  clear(): void {
    this.#hide();
    this.#points = [];
  }

  #showNearest({ clientX, clientY }: PointerEvent): void {
    const box = this.#plot.getBoundingClientRect();
    // A stage may be zoomed.
    const zoom = box.width / this.#plot.clientWidth;
    const pointerLeft = (clientX - box.x) / zoom;
    const pointerTop = (clientY - box.y) / zoom;
    const distanceTo = ({ left, top }: PlacedPoint): number => {
      return Math.hypot(left - pointerLeft, this.#ignoresHeight ? 0 : top - pointerTop);
    };

    const nearest = least(this.#points, distanceTo);
    if (nearest && distanceTo(nearest) < POINTER_REACH) this.#show(nearest);
    else this.#hide();
  }

  /** A finger leaves as soon as it lifts, which is just when the reader wants to look. */
  #handlePointerLeave(event: PointerEvent): void {
    if (event.pointerType !== 'touch') this.#hide();
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') this.#hide();
    const move = MOVES_BY_KEY[event.key];
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();

    const index = this.#shown ? this.#points.indexOf(this.#shown) + move : 0;
    const next = this.#points.at(clamp(index, 0, this.#points.length - 1));
    if (next) this.#show(next);
  }

  /** The tooltip is rendered at once, and not in the chart's next update, since its size decides where it goes. */
  #show(placed: PlacedPoint): void {
    if (placed === this.#shown || !this.#readout) return;
    this.#shown = placed;
    render(renderValues(this.#readout, placed), this.#tip);
    this.#moveTo(placed);
  }

  #hide(): void {
    if (!this.#shown) return;
    this.#shown = undefined;
    render(nothing, this.#tip);
  }

  #moveTo({ left, top }: PlacedPoint): void {
    const { offsetWidth: width, offsetHeight: height } = this.#tip;
    const tipLeft = clamp(left - width / 2, 0, this.#plot.clientWidth - width);
    const fitsAbove = top > height + TIP_GAP;
    const tipTop = fitsAbove ? top - height - TIP_GAP : top + TIP_GAP;
    this.#tip.style.translate = `${tipLeft}px ${tipTop}px`;
    this.#ring.style.translate = `${left}px ${top}px`;
  }
}
