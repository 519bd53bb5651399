import { css } from 'lit';

export const styles = css`
  :host {
    position: sticky;
    top: var(--progress-top, 0);
    z-index: 10;
    pointer-events: none;
  }
  #frame {
    --_track: var(--progress-track, color-mix(in srgb, currentcolor 18%, transparent));
    color: var(--progress-color, inherit);
  }
  .bar {
    height: var(--progress-size, 4px);
    background: var(--_track);
  }
  .bar div {
    height: 100%;
    background: currentcolor;
    transform: scaleX(var(--_progress, 0));
    transform-origin: left;
    forced-color-adjust: preserve-parent-color;
  }
  .bar[data-direction='rtl'] div {
    transform-origin: right;
  }
  .ring svg {
    display: block;
    width: var(--progress-size, 2.5rem);
    margin-inline-start: auto;
    padding: 0.5rem;
    fill: none;
    stroke: var(--_track);
    stroke-width: 4;
    rotate: -90deg;
  }
  .ring [part='fill'] {
    stroke: currentcolor;
    stroke-dasharray: 1 2;
    stroke-dashoffset: calc(1px - var(--_progress, 0) * 1px);
  }
  .dots {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    padding: 0.25rem;
  }
  button {
    display: grid;
    place-items: center;
    min-width: 28px;
    min-height: 28px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    cursor: pointer;
    pointer-events: auto;
  }
  button::before {
    content: '';
    box-sizing: border-box;
    width: var(--progress-size, 12px);
    aspect-ratio: 1;
    border: 2px solid;
    border-radius: 50%;
    forced-color-adjust: preserve-parent-color;
  }
  [aria-current]::before {
    background: currentcolor;
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
