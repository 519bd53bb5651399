import { create } from './dom.js';
import { untilRemeasured } from './measurement.js';
import { pageElement } from './scroller.js';
import { widen, within } from './spans.js';
import type { Tracker } from './tracker.js';

let overlay: HTMLElement | undefined;

function removeOverlay(): void {
  overlay?.remove();
}

function block(style: string, text: string): HTMLElement {
  const element = create('div', {}, text);
  element.style.cssText = `position:fixed;z-index:2147483647;pointer-events:none;font:12px/1.5 monospace;${style}`;
  return element;
}

/** Draws trigger lines, live progress and warnings over the page, for authors who never open the console. */
export function drawDebugView(trackers: Tracker[], warnings: string[]): void {
  const marks: HTMLElement[] = [];
  const rows: string[] = [];
  for (const { range, state, progress } of trackers) {
    if (!range || !within(widen(range.span, range.scroller.viewport), range.scroller.position)) continue;
    const { scroller, span, lines, debug } = range;
    const { element, sideways, position, viewport } = scroller;
    const side = sideways ? 'left' : 'top';
    const origin = element === pageElement() ? 0 : element.getBoundingClientRect()[side];
    const mark = (at: number, style: string, label: string): unknown =>
      within([0, viewport], at) &&
      marks.push(
        block(
          `inset:0;${side}:${origin + (sideways < 0 ? viewport - at : at)}px;border-${side}:1px solid;${style}`,
          label,
        ),
      );
    lines?.forEach((line, i) => {
      mark(line, 'color:#e36;text-align:right', 'trigger line');
      mark(line + span[i] - position, `color:#28e;text-indent:${i * 42}%`, `${debug} ${i ? 'end' : 'start'}`);
    });
    rows.push(`${debug} ${state} ${progress.toFixed(2)}`);
  }
  const panel = 'bottom:0;left:0;max-width:60ch;padding:1em;background:#111;color:#fff;white-space:pre-wrap';
  removeOverlay();
  overlay = create(
    'div',
    { 'data-scroll-debug': '', inert: '' },
    ...marks,
    block(panel, [...rows, ...warnings].join('\n')),
  );
  document.documentElement.append(overlay);
  untilRemeasured(removeOverlay);
}
