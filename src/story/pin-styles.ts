import { css } from '@lit/reactive-element';

/** What stories and sequences share: a stage that stacks its content and pins, down the page or sideways. */
export const pinStyles = css`
  #frame {
    --_fill: auto;
  }
  @media screen {
    .pinned #grid {
      display: grid;
      grid-template-columns: 100%;
      isolation: isolate;
      --_fill: 100%;
    }
    .scene #grid {
      height: var(--_length);
    }
    .pinned #stage,
    .horizontal #steps {
      display: block;
      grid-area: 1 / 1;
      position: var(--_stick, sticky);
      top: var(--_pin);
      translate: var(--_hold, none);
      height: var(--_screen);
      max-height: 100%;
      overflow: clip;
    }
    /* This stage sticks in a scroller of its own, which a lock on the page does not touch. */
    .wheel #grid {
      --_stick: sticky;
      --_hold: none;
    }
    .sideways #grid {
      width: max-content;
      height: 100%;
    }
    .sideways.scene #grid {
      width: var(--_length);
    }
    .sideways #camera {
      width: 100%;
    }
    .sideways #steps {
      flex-direction: var(--_row, row);
    }
    .sideways #stage {
      inset: 0;
      width: var(--_screen);
      height: 100%;
      contain: size;
    }
  }
`;
