import { css } from '@lit/reactive-element';
import { pinStyles } from '../../story/pin-styles.js';

export const styles = [
  pinStyles,
  css`
    div {
      height: 100%;
    }
    #stage {
      position: relative;
    }
    .filling #grid {
      --_fill: 100%;
    }
    #poster::slotted(*),
    canvas {
      display: block;
      width: 100%;
      height: var(--_fill);
      margin: 0 !important;
      object-fit: var(--_fit);
      object-position: var(--_position);
    }
    canvas,
    #stills {
      display: none;
    }
    @media print {
      div {
        height: auto;
      }
      #stage:not(:has(figure)),
      figure {
        break-inside: avoid;
      }
      #poster::slotted(*),
      canvas,
      img {
        height: auto !important;
        max-height: 80vh;
        object-fit: contain !important;
      }
      #overlay,
      #stills,
      img {
        display: block;
        width: 100%;
      }
      #overlay {
        break-before: avoid;
      }
      figure {
        margin: 0;
      }
      /* A caption that was placed over the picture would lie over other text. */
      :is(#overlay, figure slot)::slotted(*) {
        position: static !important;
      }
      /* A story has asked for the stills, to put each beside its step. */
      :host([data-story-print='wrapper']) :is(div, #stills) {
        display: contents;
      }
      :host([data-story-print='wrapper']) :is(#overlay, #loading) {
        display: none;
      }
      [data-story-print] {
        display: block;
        grid-area: var(--_print-area);
      }
      /* With no poster, the first still or else the frame on screen takes its place. */
      #frame:not(.has-poster) .drawn:not(:has(figure)) canvas {
        display: block;
      }
    }
    @media screen {
      #poster::slotted(*),
      canvas {
        min-height: 100%;
        max-height: 100%;
      }
      .drawn canvas {
        display: block;
      }
      /* A transparent frame must not show the poster through it. */
      .drawn #poster {
        visibility: hidden;
      }
      .has-poster canvas,
      #overlay {
        position: absolute;
        inset: 0;
        height: 100%;
      }
      #overlay {
        display: grid;
        place-items: center;
      }
      /* Overlays only share one place while they move or take turns. */
      .stacked #overlay::slotted(*) {
        grid-area: 1 / 1;
      }
      #loading {
        position: absolute;
        bottom: 0;
        width: 0;
        height: 3px;
        background: currentcolor;
      }
    }
  `,
];
