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
    .wheel #steps {
      padding-block: 0;
      --_height: var(--_screen);
    }
  }
`;
