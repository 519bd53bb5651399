import { createElement } from '../utilities/dom.js';
import { contains, widen } from '../utilities/span.js';
import type { Scroller } from './scroller.js';
import type { Range } from './subject.js';
import type { Tracker } from './tracker.js';
import { containerZoom, windowRectOf, zoomOf } from './zoom.js';

const LABEL_STYLE = 'position:fixed;z-index:2147483647;pointer-events:none;font:12px/1.5 monospace';
const PANEL_STYLE = 'bottom:0;left:0;max-width:60ch;padding:1em;background:#111;color:#fff;white-space:pre-wrap';
const TRIGGER_LINE_STYLE = 'color:#e36;text-align:right';
/** One step's end is the next one's start, so their labels are kept apart. */
const EDGE_STYLES = { start: 'color:#28e', end: 'color:#28e;text-indent:42%' };

function createLabel(style: string, text: string): HTMLElement {
  const label = createElement('div', {}, text);
  label.style.cssText = `${LABEL_STYLE};${style}`;
  return label;
}

/** A line across the viewport, `offset` pixels into it, unless that is off screen. */
function drawLine(scroller: Scroller, offset: number, style: string, text: string): HTMLElement[] {
  if (offset < 0 || offset > scroller.viewport) return [];
  const side = scroller.isSideways ? 'left' : 'top';
  const { element } = scroller;
  const origin = scroller.isPage ? 0 : windowRectOf(element)[side];
  const distance = (scroller.sign < 0 ? scroller.viewport - offset : offset) * containerZoom(element);
  return [createLabel(`inset:0;${side}:${origin + distance}px;border-${side}:1px solid;${style}`, text)];
}

/** For each end of a range: its trigger line, and the point of the content that has to meet it. */
function drawEdges({ scroller, span, triggerLines, debugLabel }: Range): HTMLElement[] {
  if (!triggerLines) return [];
  return (['start', 'end'] as const).flatMap((edge) => {
    const line = triggerLines[edge];
    return [
      ...drawLine(scroller, line, TRIGGER_LINE_STYLE, 'trigger line'),
      ...drawLine(scroller, line + span[edge] - scroller.position, EDGE_STYLES[edge], `${debugLabel} ${edge}`),
    ];
  });
}

/** Draws trigger lines, live progress and warnings over the page, for authors who never open the console. */
export class DebugView {
  #trackers: Tracker[] = [];
  #overlay?: HTMLElement;

  get isOn(): boolean {
    return this.#trackers.length > 0;
  }

  /** Takes the trackers of a new measurement, of which it shows those that ask for it. */
  show(trackers: Tracker[]): void {
    this.#trackers = trackers.filter(({ range }) => range?.debugLabel);
  }

  hide(): void {
    this.#trackers = [];
    this.#overlay?.remove();
  }

  draw(warnings: string[]): void {
    const lines: HTMLElement[] = [];
    const rows: string[] = [];
    for (const { range, state, progress } of this.#trackers) {
      if (!range || !contains(widen(range.span, range.scroller.viewport), range.scroller.position)) continue;
      lines.push(...drawEdges(range));
      const row = `${range.debugLabel} ${state} ${progress.toFixed(2)}`;
      rows.push(range.debugDetail ? `${row}, ${range.debugDetail()}` : row);
    }
    const panel = createLabel(PANEL_STYLE, [...rows, ...warnings].join('\n'));
    this.#overlay?.remove();
    this.#overlay = createElement('div', { 'data-scroll-debug': '', inert: '' }, ...lines, panel);
    // The lines are placed in the window's pixels.
    this.#overlay.style.zoom = String(1 / zoomOf(document.documentElement));
    document.documentElement.append(this.#overlay);
  }
}
