import { css } from 'lit';

// The final text keeps its place, so nothing shifts, and it is what screen readers, find in page and print get.
export const styles = css`
  :host {
    display: inline-block;
    position: relative;
    font-variant-numeric: var(--counter-digits, tabular-nums);
  }
  #now {
    display: none;
  }
  @media screen {
    .counting #final {
      opacity: 0;
    }
    .counting #now {
      display: block;
      position: absolute;
      inset: 0;
      white-space: nowrap;
      color: var(--counter-color, inherit);
      pointer-events: none;
      -webkit-user-select: none;
      user-select: none;
    }
    #frame {
      display: block;
      position: relative;
    }
  }
`;
