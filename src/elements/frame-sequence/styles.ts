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
    canvas {
      display: none;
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
      /* Without their animations, overlays that take turns would lie on top of each other. */
      .animated #overlay::slotted(*) {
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
