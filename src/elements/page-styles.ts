import { css, type CSSResult } from '@lit/reactive-element';
import { engine } from '../engine/engine.js';
import { adoptStyleSheet } from '../utilities/dom.js';

/** Rules for the parents and grandchildren of our elements, which a shadow tree cannot reach. */
const styles = css`
  :where(scroll-story > [slot='stage'], plx-layer[cover] > *, frame-sequence > *):where(picture, figure) > img {
    display: block;
    width: 100%;
    height: var(--_fill, 100%);
    object-fit: var(--_fit, cover);
  }
  :where(scroll-story, scroll-step, plx-layer, frame-sequence) > p:empty,
  :where(scroll-story, frame-sequence) > br {
    display: none;
  }
  /* Firefox would scroll the page to keep a moving layer still. */
  plx-layer {
    overflow-anchor: none;
  }
  /* What the keyboard has reached is never left hidden. The quick :focus-within spares most layers the slow :has(). */
  plx-layer:focus-within:has(:focus-visible),
  plx-layer:is([target], [stagger], [stagger-total]) :is(:focus-visible, :has(:focus-visible)) {
    opacity: 1 !important;
    filter: none !important;
    clip-path: none !important;
  }
`;

/** Apart from the rest, because the browser tries it on every element of the page. */
const coverStyles = css`
  :where(:has(> plx-layer[cover])) {
    position: relative;
    isolation: isolate;
  }
`;

/** Many elements share a root, so each root is looked at once in a measurement. */
function createAdopter(rules: CSSResult): (root: Node) => void {
  return engine.cachePerMeasurement((root) => {
    if (rules.styleSheet) adoptStyleSheet(root, rules.styleSheet);
  });
}

const adoptStylesIn = createAdopter(styles);
const adoptCoverStylesIn = createAdopter(coverStyles);

/** Gives an element's document or shadow root the rules that all the core elements need. */
export function adoptPageStyles(element: Element): void {
  adoptStylesIn(element.getRootNode());
}

export function adoptCoverStyles(layer: Element): void {
  adoptCoverStylesIn(layer.getRootNode());
}
