import { css, type CSSResult } from '@lit/reactive-element';
import { engine } from '../engine/engine.js';
import { followRewrites } from '../engine/rewrites.js';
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
  plx-layer:focus-visible,
  plx-layer:focus-within:has(:focus-visible),
  plx-layer:is([target], [stagger], [stagger-total]) :is(:focus-visible, :has(:focus-visible)) {
    opacity: 1 !important;
    filter: none !important;
    clip-path: none !important;
    pointer-events: auto !important;
  }
  @media print {
    /* A marquee's content is written twice. */
    plx-layer[effect*='marquee' i] > [aria-hidden='true'] {
      display: none;
    }
  }
`;

/** Apart from the rest, because the browser tries it on every element of the page. */
const coverStyles = css`
  :where(:has(> plx-layer[cover])) {
    position: relative;
    isolation: isolate;

    /* A cover cannot be split between pages, and the text on it needs its own colours. */
    @media print {
      break-inside: avoid;
      -webkit-print-color-adjust: exact;
      print-color-adjust: exact;
    }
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

/** Gives an element's document or shadow root the rules that all the core elements need, and follows its rewrites. */
export function adoptPageStyles(element: Element): void {
  const root = element.getRootNode();
  adoptStylesIn(root);
  followRewrites(root);
}

export function adoptCoverStyles(layer: Element): void {
  adoptCoverStylesIn(layer.getRootNode());
}
