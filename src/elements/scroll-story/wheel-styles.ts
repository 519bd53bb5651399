import { css } from '@lit/reactive-element';

/** `input="wheel"`: one screen, with the steps in a hidden scroller. */
export const wheelStyles = css`
  @media screen {
    .wheel#frame {
      display: block;
      height: var(--_screen);
      overflow: hidden;
    }
    .wheel #grid {
      --_pin: 0px;
    }
    .wheel:focus-visible {
      outline: 3px solid CanvasText;
      outline-offset: -3px;
    }
    /* The stage would cover the outline, so it is drawn again on top. Two colours show on any picture. */
    .wheel:focus-visible #grid::after {
      content: '';
      grid-area: 1 / 1 / 2 / -1;
      position: sticky;
      top: 0;
      z-index: 2;
      box-sizing: border-box;
      height: var(--_screen);
      border: 3px solid CanvasText;
      box-shadow: inset 0 0 0 3px Canvas;
      pointer-events: none;
    }
    .wheel #steps {
      padding-block: 0;
      --_height: var(--_screen);
    }
  }
`;
