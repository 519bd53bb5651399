import { hasOwnOverflow } from '../engine/ancestry.js';
import { engine } from '../engine/engine.js';
import { forceStyle } from '../engine/overrides.js';
import { pageElement, type Scroller } from '../engine/scroller.js';

/** A body that is narrower than the page by this many pixels is a column, which layers may leave. */
const COLUMN_MARGINS = 40;

/** Until the next measurement, keeps layers from making their scroller scroll sideways. */
export const guardOverflow = engine.cachePerMeasurement((scroller: Scroller): void => {
  const isTooWideByItself = scroller.element.scrollWidth > scroller.width + 1;
  if (scroller.isSideways || isTooWideByItself) return;
  const clipped = elementsToClip(scroller);
  engine.after('measure', () => {
    for (const element of clipped) engine.beforeRemeasure(forceStyle(element, 'overflow-x', 'clip'));
  });
});

function elementsToClip({ element, width }: Scroller): Element[] {
  const { body } = document;
  if (element !== pageElement() || hasOwnOverflow(body)) return [element];
  // Clipping `html` would make a scroll container of a body that has overflow, which stops pinning.
  if (getComputedStyle(body).overflow !== 'visible') return [body];
  // Phones pan to whatever overflows the body, even when the viewport hides it.
  const isColumn = width - body.clientWidth >= COLUMN_MARGINS;
  return isColumn ? [element] : [element, body];
}
