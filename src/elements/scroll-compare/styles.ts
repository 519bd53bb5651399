import { css } from 'lit';

export const styles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) auto / 100%;
  }
  slot {
    display: block;
  }
  #frame ::slotted(*) {
    display: block;
    width: 100%;
    height: auto;
    margin: 0 !important;
  }
  #handle {
    display: none;
  }
  @media print {
    :host {
      break-inside: avoid;
    }
  }
  @media screen {
    .wiping {
      display: grid;
      grid-template: 100% / 100%;
      position: relative;
      overflow: clip;
      touch-action: pan-y pinch-zoom;
      --_line: var(--compare-color, #fff);
    }
    .wiping slot {
      grid-area: 1 / 1;
      min-height: 0;
    }
    #frame.wiping ::slotted(*) {
      box-sizing: border-box;
      height: 100%;
      object-fit: cover;
    }
    .wiping #before {
      clip-path: inset(0 0 0 var(--_at));
    }
    .wiping #after {
      clip-path: inset(0 calc(100% - var(--_at)) 0 0);
    }
    .vertical #before {
      clip-path: inset(var(--_at) 0 0);
    }
    .vertical #after {
      clip-path: inset(0 0 calc(100% - var(--_at)));
    }
    .wiping #handle {
      display: grid;
      place-items: center;
      position: absolute;
      inset: 0 auto 0 var(--_at);
      width: 44px;
      translate: -50%;
      background: linear-gradient(var(--_line) 0 0) center / 2px 100% no-repeat;
      cursor: ew-resize;
      outline: 0;
    }
    .vertical #handle {
      inset: var(--_at) 0 auto;
      width: auto;
      height: 44px;
      translate: 0 -50%;
      background-size: 100% 2px;
      cursor: ns-resize;
    }
    svg {
      width: var(--compare-handle, 36px);
      border-radius: 50%;
      background: var(--_line);
      box-shadow: 0 1px 6px #0008;
      fill: #222;
      touch-action: none;
    }
    .vertical svg {
      rotate: 90deg;
    }
    :focus-visible svg {
      outline: 3px solid #000;
      box-shadow: 0 0 0 6px #fff;
    }
  }
`;
