import { css } from '@lit/reactive-element';

/** Rules for the parents and grandchildren of our elements, which a shadow tree cannot reach. */
const styles = css`
  :where(:has(> plx-layer[cover])) {
    position: relative;
    isolation: isolate;
  }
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
  /* What the keyboard has reached is never left hidden. */
  plx-layer:has(:focus-visible),
  plx-layer:is([target], [stagger], [stagger-total]) :is(:focus-visible, :has(:focus-visible)) {
    opacity: 1 !important;
    filter: none !important;
    clip-path: none !important;
  }
`;

export function adoptPageStyles(element: Element): void {
  const sheets = (element.getRootNode() as Document).adoptedStyleSheets;
  if (sheets && !sheets.includes(styles.styleSheet!)) sheets.push(styles.styleSheet!);
}
