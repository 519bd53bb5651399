// Where a layer can be seen, and so needs its animations.
import { engine } from '../../engine/engine.js';
import type { Scroller } from '../../engine/scroller.js';
import { EVERYWHERE, union, widen, type Span } from '../../utilities/span.js';
import { LAYER_SELECTOR } from './layer-owner.js';

/** Animations are made this share of the viewport early, since the compositor scrolls ahead of scripts. */
const LEAD_SHARE = 0.1;
/** A position right on an edge would start some animations in one frame and end others in the next. */
const BETWEEN_PIXELS = 0.1;

/** The positions at which a layer is on screen, given those at which it would be by itself. */
export function findOnScreenSpan(element: Element, ownSpan: Span, scroller: Scroller): Span {
  // A layer inside another is carried along by it.
  const outerLayer = element.parentElement?.closest(LAYER_SELECTOR);
  const outerSpan = outerLayer && engine.rangeOf(outerLayer)?.visible;
  // A range in another scroller says nothing of where this layer shows.
  if (engine.surroundingsOf(element).container !== scroller.element) return EVERYWHERE;
  return outerSpan ? union(ownSpan, outerSpan) : ownSpan;
}

/**
 * The positions at which a layer has animations, if its keys can carry it `reach` pixels from its place.
 * A frame in which any animation starts or ends is costly, so the layers in each screen do that together.
 * The edges lie halfway through screens, so that a page starts with little to make.
 */
export function animatedSpan(onScreen: Span, reach: number, viewport: number): Span {
  const { start, end } = widen(onScreen, reach + viewport * LEAD_SHARE);
  return {
    start: (Math.round(start / viewport) - 0.5) * viewport - BETWEEN_PIXELS,
    end: (Math.round(end / viewport) + 0.5) * viewport - BETWEEN_PIXELS,
  };
}
