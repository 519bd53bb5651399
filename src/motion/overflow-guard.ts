import { hasOverflow } from '../engine/ancestry.js';
import { after, untilRemeasured } from '../engine/engine.js';
import { restyle } from '../engine/overrides.js';
import { pageElement, type Scroller } from '../engine/scroller.js';

/** Keeps layers from making their scroller scroll sideways, unless it is too wide by itself and needs to. */
export function guardOverflow({ element, sideways, width }: Scroller): void {
  const { body } = document;
  if (sideways || element.scrollWidth > width + 1) return;
  let guarded = [element];
  if (element === pageElement()) {
    // Phones pan to whatever overflows the body, even when the viewport hides it. A narrow body is a column that
    // layers may leave.
    if (width - body.clientWidth < 40 && !hasOverflow(body)) guarded.push(body);
    // Clipping `html` would make a scroll container of a body that has overflow, which stops pinning.
    if (getComputedStyle(body).overflow !== 'visible' && !hasOverflow(body)) guarded = [body];
  }
  after('measure', () => guarded.forEach((each) => untilRemeasured(restyle(each, 'overflow-x', 'clip'))));
}
