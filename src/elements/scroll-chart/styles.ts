import { css } from 'lit';
import { messageStyles } from '../../kit/index.js';

export const styles = [
  messageStyles,
  css`
    #frame {
      display: flex;
      flex-direction: column;
      justify-content: center;
      gap: 0.6em;
      position: relative;
      box-sizing: border-box;
      height: 100%;
      font: var(--chart-font, 0.8125rem/1.35 system-ui, sans-serif);
      break-inside: avoid;
      -webkit-print-color-adjust: exact;
      print-color-adjust: exact;
    }
    #frame > div:empty,
    .failed #plot {
      display: none;
    }
    #title {
      font-size: 1.25em;
      font-weight: 700;
    }
    #legend {
      display: flex;
      flex-wrap: wrap;
      gap: 0.2em 1.1em;
    }
    i {
      display: inline-block;
      width: 0.8em;
      height: 0.8em;
      margin-inline-end: 0.4em;
      forced-color-adjust: none;
    }
    #notes {
      white-space: pre-line;
    }
    #plot {
      position: relative;
      flex: 1 1 var(--chart-height, 22rem);
      min-height: 6rem;
      direction: ltr;
    }
    @media screen {
      :host([slot='stage']) #frame {
        padding: clamp(0.75rem, 4%, 2.5rem);
      }
      :host([slot='stage']) #plot {
        max-height: var(--chart-height, 34rem);
      }
    }
    svg {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      overflow: visible;
      font-variant-numeric: tabular-nums;
    }
    text {
      fill: currentcolor;
      stroke: none;
    }
    .name {
      font-weight: 600;
    }
    .grid {
      stroke: var(--chart-grid, color-mix(in srgb, currentcolor 16%, transparent));
      shape-rendering: crispedges;
    }
    .zero {
      stroke: currentcolor;
      shape-rendering: crispedges;
    }
    [part='line'],
    [part='dot'],
    .key {
      fill: none;
      stroke-width: 2.5;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
    [part='dot'] {
      stroke-width: 6.5;
    }
    [part='point'] {
      stroke-width: 10;
      stroke-linecap: square;
      stroke-opacity: 0.85;
    }
    @media screen {
      .dim {
        opacity: var(--chart-dim, 0.16);
      }
      .bar .dim {
        opacity: var(--chart-dim, 0.24);
        filter: grayscale(1);
      }
      [part='point'].dim {
        stroke-width: 7;
      }
      .ahead {
        opacity: 0.08;
      }
    }
    @media print {
      /* Light text turns dark, since a dark site's background is not printed. */
      #frame {
        background: #fff;
        color: #000;
      color: lch(from currentcolor min(l, max(10, (60 - l) * 999)) c h);
      }
      #plot {
        flex: none;
        width: min(100%, var(--_width, 100%));
        aspect-ratio: var(--_shape, 2);
      }
      #tip,
      #ring {
        display: none;
      }
      .dim-in-print {
        opacity: var(--chart-dim, 0.24);
      }
      .bar .dim-in-print {
        filter: grayscale(1);
      }
    }
    @media screen and (prefers-reduced-motion: no-preference) {
      .animated > * {
        transition: var(--chart-fade, 450ms);
        transition-property: opacity, filter, stroke-width;
      }
    }
    #tip,
    #ring {
      position: absolute;
      top: 0;
      left: 0;
      pointer-events: none;
    }
    #tip:not(:empty) {
      z-index: 1;
      box-sizing: border-box;
      max-width: min(100%, 18rem);
      padding: 0.4em 0.7em;
      border-radius: 4px;
      background: #1c1c1c;
      color: #fff;
      box-shadow: 0 0 0 1px #fff6;
      overflow-wrap: anywhere;
    }
    #tip:not(:empty) + #ring {
      margin: -7px;
      padding: 5px;
      border: 2px solid;
      border-radius: 50%;
    }
    .drawn ::slotted(table) {
      display: none !important;
    }
    .spoken-table ::slotted(table) {
      position: absolute !important;
      display: block !important;
      width: 1px !important;
      height: 1px !important;
      overflow: hidden !important;
      clip-path: inset(50%);
    }
  `,
];
