import { css } from '@lit/reactive-element';

/** Steps in a row: in a horizontal story, and in a scroller that scrolls sideways. */
export const rowStyles = css`
  @media screen {
    .horizontal #grid {
      height: calc(var(--_screen) + var(--_travel));
    }
    .horizontal #steps {
      overflow: hidden;
      --_most: 94%;
      --_overflow: auto;
    }
    :is(.horizontal, .sideways) #steps {
      display: flex;
      --_height: 0;
    }
    .horizontal #steps ::slotted(*) {
      flex: 0 0 100%;
      min-width: 0;
    }
    .sideways #steps ::slotted(*) {
      width: var(--_screen);
    }
  }
`;
