import { css, type CSSResultGroup } from '@lit/reactive-element';

/**
 * Some elements hand their height down to their shadow tree as `100%`. On a page with no doctype, a percentage skips
 * a block that has no height of its own, and takes the window's. It does not skip a grid.
 */
const percentageStyles = css`
  :host(:where(frame-sequence, scroll-chart, markdy-scene)),
  :host(frame-sequence) .has-poster:not(.pinned) #stage,
  :host(scroll-compare) .wiping slot {
    display: grid;
    grid-template: 100% / 100%;
  }
`;

export const quirksStyles: CSSResultGroup = globalThis.document?.compatMode === 'BackCompat' ? percentageStyles : [];
