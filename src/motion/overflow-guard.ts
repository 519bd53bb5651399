// A layer that is shifted sideways must not make anything scroll sideways. Nor may the guard change what scrolls.
import { engine } from '../engine/engine.js';
import { hasOwnOverflow, overflows } from '../engine/overflow.js';
import { holdStyles } from '../engine/overrides.js';
import { hidesOverflow, pageElement, pageOverflowSource, viewportLength } from '../engine/page-box.js';
import type { Scroller } from '../engine/scroller.js';
import { zoomOf } from '../engine/zoom.js';

/** A body that is narrower than the page by this many pixels is a column, which layers may leave. */
const COLUMN_MARGINS = 40;

/** Until the next measurement, keeps a layer from making the box that it overflows scroll sideways. */
export function guardOverflow(layer: Element): void {
  const { clippingAncestor, container, axis } = engine.surroundingsOf(layer);
  if (clippingAncestor) guardBox(clippingAncestor);
  else if (axis === 'y') guardBox(container);
}

const guardBox = engine.cachePerMeasurement((box: Element): void => {
  const isTooWideByItself = overflows(box, 'x');
  if (isTooWideByItself) return;
  if (box === pageElement()) guardPage();
  else hideSideways(box);
});

/** Leaves the other axis as it is. `clip` would stop an element that only sets `overflow-x` from scrolling at all. */
function hideSideways(element: Element): void {
  if (hidesOverflow(element, 'x')) return;
  holdOverflow(element, getComputedStyle(element).overflowX === 'visible' ? 'clip' : 'hidden');
}

function guardPage(): void {
  const { documentElement: html, body } = document;
  const source = pageOverflowSource();
  const bodyHasOverflow = getComputedStyle(body).overflow !== 'visible';
  // Clipping `html` would take the body's overflow from the viewport, and make a scroll container of the body.
  if (source === body && bodyHasOverflow) return hideSideways(body);

  if (source === html) hideSideways(html);
  else clipRoot(engine.scrollerFor(html, 'y'));
  // Phones pan to whatever overflows the body, even when the viewport hides it.
  const isColumn = viewportLength(html, 'x') - body.offsetWidth * zoomOf(body) >= COLUMN_MARGINS;
  // With no doctype, a clipped body may stop being the element through which scripts scroll the page.
  if (!isColumn && !bodyHasOverflow && document.scrollingElement !== body) holdOverflow(body, 'clip');
}

/** A scroll lock on the body cannot reach the viewport past this clip, and may collapse the page until it is lifted. */
function clipRoot(page: Scroller): void {
  engine.after('measure', () => {
    const lift = holdStyles(pageElement(), { overflowX: 'clip' });
    engine.beforeRemeasure(() => {
      const isBodyLocked = document.body && hasOwnOverflow(document.body);
      const hasCollapsed = isBodyLocked && !overflows(pageElement(), 'y');
      lift();
      if (isBodyLocked) restyleBody();
      if (hasCollapsed) page.scrollTo(page.position, 'instant');
    });
  });
}

/** WebKit only looks again at whether the viewport takes the body's overflow when the body's own style changes. */
function restyleBody(): void {
  const undo = holdStyles(document.body, { outlineOffset: '1px' });
  document.body.getBoundingClientRect();
  undo();
}

/** An inline style would be saved, wiped or put back by the scroll locks that write to the same property. */
function holdOverflow(element: Element, overflowX: 'hidden' | 'clip'): void {
  engine.after('measure', () => engine.beforeRemeasure(holdStyles(element, { overflowX })));
}
