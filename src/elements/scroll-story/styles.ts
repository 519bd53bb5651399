import { css } from '@lit/reactive-element';
import { pinStyles } from '../../story/pin-styles.js';
import { rowStyles } from './row-styles.js';
import { wheelStyles } from './wheel-styles.js';

export const styles = [
  pinStyles,
  css`
    div {
      display: contents;
    }
    /* A story inside a step must not take the outer story's layout. */
    #frame {
      --_fit: var(--story-fit, cover);
      --_step: initial;
      --_height: initial;
      --_card: initial;
      --_most: initial;
      --_overflow: initial;
      --_paper: initial;
      --_pointer: initial;
    }
    [name]::slotted(*) {
      max-width: 100%;
    }
    @media print {
      #grid.paired {
        display: grid;
        grid-template-columns: repeat(2, minmax(0, 1fr));
        gap: 1em 1.5em;
      }
    }
    @media screen {
      /* Where a parent gives only the width that is asked for, this asks for all of it, as a large picture would. */
      .pinned:not(.sideways)::after {
        content: '';
        display: grid;
        grid-template-columns: minmax(0, 100vw);
      }
      .pinned #camera {
        display: grid;
        grid-template: 100% / 100%;
        height: 100%;
        transition: transform var(--story-fade, 0.5s) ease-in-out;
      }
      .pinned [name]::slotted(*) {
        grid-area: 1 / 1;
        place-self: stretch;
        position: relative;
      }
      .pinned [name]::slotted(:is(img, video, canvas, svg, iframe, figure)) {
        width: 100%;
        height: 100%;
        max-height: 100%;
        margin: 0 !important;
        object-fit: var(--_fit);
      }
      .pinned #steps {
        display: block;
        grid-area: 1 / 1;
        z-index: 1;
        --_step: flex;
        --_card: block;
        --_side: 2rem;
        --_height: var(--story-step-height, var(--_screen));
      }

      .stage-right #grid {
        grid-template-columns: minmax(0, 1fr) var(--story-stage-width, 58%);
      }
      .stage-left #grid {
        grid-template-columns: var(--story-stage-width, 58%) minmax(0, 1fr);
      }
      .stage-right #stage,
      .stage-left #steps {
        grid-column: 2;
      }
      .beside #steps {
        padding: calc(var(--_screen) * 0.1) var(--story-gap, 4%);
        --_height: var(--story-step-height, calc(var(--_screen) * 0.8));
        --_side: 0px;
      }

      /* White behind dark text and near black behind light text, whatever the site's theme. */
      .cards #steps {
        pointer-events: none;
        --_paper: var(--story-card-background, lch(from currentcolor clamp(8, (56 - l) * 999, 100) 0 0 / 0.94));
      }
      @supports not (color: lch(from currentcolor l c h)) {
        .cards #steps {
          color: CanvasText;
          --_paper: var(--story-card-background, Canvas);
        }
      }
      /* A step lets clicks through to the stage, except on its card. Other children take them. */
      .cards #steps ::slotted(*) {
        pointer-events: var(--_pointer, auto);
      }
      .overlay #steps {
        padding-block: calc(var(--_screen) / 2);
      }
    }
  `,
  rowStyles,
  wheelStyles,
];
