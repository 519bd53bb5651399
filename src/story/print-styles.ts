import { css } from '@lit/reactive-element';

/** The attribute that gives an author's element its part in a printed story. It is there only while printing. */
export const PRINT_ATTRIBUTE = 'data-story-print';

/** Rules for what is inside stories and sequences. Their document or shadow root gets them when it is first printed. */
export const printStyles = css`
  @media print {
    /* Browsers leave backgrounds out, and turn light text pale grey. Here it turns dark, and dark text stays as it is. */
    :where(scroll-story, frame-sequence) {
      background-color: #fff !important;
      -webkit-text-fill-color: #000;
    }
    @supports (color: lch(from currentcolor l c h)) {
      :where(scroll-story, frame-sequence) {
        -webkit-text-fill-color: lch(from currentcolor min(l, max(10, (60 - l) * 999)) c h);
      }
    }
    :where(scroll-story, frame-sequence) :where(:not(:empty, svg, svg *)) {
      background-color: transparent !important;
      text-shadow: none !important;
    }
    :where(frame-sequence :not(:empty)) {
      background-image: none !important;
    }
    /* Text on a cover is printed over that picture. */
    :where(scroll-story, frame-sequence) :where(:has(> plx-layer[cover])) {
      -webkit-text-fill-color: currentcolor;
    }
    /* The background of a drawing, or of a box with nothing in it, is part of the picture. */
    :where(scroll-story, frame-sequence) :where(svg, :empty, [style*='url(']:not(:has(*))) {
      -webkit-print-color-adjust: exact;
      print-color-adjust: exact;
    }
    :where(scroll-story, frame-sequence) :where(img, video) {
      max-width: 100%;
    }
    :where(scroll-story, frame-sequence) :where(img, video):where([width][height]) {
      height: auto;
    }
    :where(scroll-story > [slot='stage'], scroll-story [data-story-print='picture']) {
      position: relative !important;
      inset: auto !important;
      max-width: 100%;
      break-inside: avoid;
    }
    :where(scroll-story > [slot='stage'], scroll-story [data-story-print='picture']):where(img, video, canvas, svg) {
      display: block;
      height: auto !important;
      max-height: 60vh;
      object-fit: contain !important;
    }
    :where(scroll-story > div[slot='stage'], scroll-story div[data-story-print='picture']):where([data-step]:empty, [style*='url(']:not(:has(*))) {
      aspect-ratio: 16 / 9;
    }
    :where(scroll-story > [slot='stage']:not([data-story-print])) {
      margin-block-end: 1em;
    }
    :where(scroll-story scroll-step) {
      break-inside: avoid;
    }
    /* Pages often dim the steps that are not active. */
    :where(scroll-story scroll-step, scroll-story scroll-step > *),
    :where(scroll-story scroll-step)::part(card) {
      opacity: 1 !important;
      transition: none !important;
    }
    :where(scroll-story > [slot='stage'] > :is(img, video):only-child) {
      height: auto !important;
    }

    [data-story-print] {
      grid-area: var(--_print-area) !important;
      align-self: start !important;
      min-width: 0;
    }
    [data-story-print='picture'] {
      box-sizing: border-box;
      width: 100% !important;
      margin: 0 !important;
    }
    [data-story-print='wrapper'] {
      display: contents !important;
    }
    [data-story-print='absent'] {
      display: none !important;
    }
  }
`;
