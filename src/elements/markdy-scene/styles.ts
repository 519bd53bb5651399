import { css } from 'lit';

// `--_u` is the size on screen of one pixel of the script.
export const styles = css`
  #frame {
    display: flex;
    flex-direction: column;
    position: relative;
    height: 100%;
    break-inside: avoid;
    --_width: 800;
    --_height: 400;
  }
  /* The scene keeps its shape, in a box that has a height of its own and in one that has none. */
  #screen:not([hidden]) {
    display: grid;
    place-items: center;
    flex: auto;
    width: 100%;
    min-height: 0;
    aspect-ratio: var(--_width) / var(--_height);
    container-type: size;
    --_u: min(100cqw / var(--_width), 100cqh / var(--_height));
  }
  #fitted {
    position: relative;
    width: calc(var(--_u) * var(--_width));
    height: calc(var(--_u) * var(--_height));
  }
  #stage,
  #world {
    position: absolute;
    inset: 0;
  }
  #stage {
    contain: strict;
    background-color: var(--scene-background, var(--_background));
    color: var(--scene-color, var(--_ink));
    font: calc(var(--_u) * 24) / 1.2 var(--scene-font, system-ui, sans-serif);
    -webkit-text-fill-color: currentcolor;
    forced-color-adjust: none;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  .light {
    --_ink: #1a1a1a;
  }
  .dark {
    --_ink: #f0f0f0;
  }
  .actor,
  .thrown {
    position: absolute;
    width: max-content;
  }
  .thrown,
  .bubble {
    z-index: 2147483647;
  }
  .body {
    position: relative;
    white-space: pre;
  }
  .body > *,
  .thrown > * {
    display: block;
    object-fit: contain;
  }
  i,
  iconify-icon:not(:defined) {
    outline: 1px dashed;
    background: #8884;
  }
  .box {
    width: calc(var(--_u) * 100);
    aspect-ratio: 1;
    background: currentcolor;
    color: #999;
  }
  .figure {
    width: calc(var(--_u) * 80);
    color: #ffdbac;
  }
  .figure svg {
    overflow: visible;
    fill: currentcolor;
    /* Some text fonts have faces of their own, in outline. */
    font-family: 'Apple Color Emoji', 'Segoe UI Emoji', 'Noto Color Emoji', sans-serif;
  }
  .figure path {
    stroke: currentcolor;
    stroke-width: 6;
    stroke-linecap: round;
  }
  .centred {
    max-width: 90%;
    translate: -50% -50%;
  }
  .caption {
    font-size: max(12px, var(--_u) * 28);
    font-weight: 700;
    text-align: center;
    white-space: normal;
  }
  .bubble:not(:empty) {
    position: absolute;
    left: 50%;
    width: max-content;
    max-width: 14.7em;
    padding: 0.3em 0.7em;
    border-radius: 0.8em;
    background: var(--scene-bubble, #fff);
    color: var(--scene-bubble-color, #1a1a1a);
    box-shadow: 0 0 0 1px #8888;
    font-size: max(11px, var(--_u) * 15);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .dark .bubble:not(:empty) {
    background: var(--scene-bubble, #262b38);
    color: var(--scene-bubble-color, #f0f0f0);
  }
  button {
    display: none;
  }
  ol {
    flex: 0 1 auto;
    margin: 0.5em 0;
    padding: 0;
    list-style: none;
    font-size: 0.85em;
  }
  ol:empty,
  #frame:not(.failed) ::slotted(pre),
  [aria-label='Play'] #pause,
  [aria-label='Pause'] #play {
    display: none !important;
  }
  @media print {
    #screen {
      max-height: 60vh;
    }
    /* Light text turns dark, since a dark site's background is not printed. */
    ol {
      background: #fff;
      color: #000;
      color: lch(from currentcolor min(l, max(10, (60 - l) * 999)) c h);
    }
  }
  @media screen {
    #frame:not(.still) ol {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .timed button,
    button.needed {
      display: block;
      position: absolute;
      inset: auto 8px 8px auto;
      width: 36px;
      height: 36px;
      padding: 7px;
      border: 1px solid #fff8;
      border-radius: 50%;
      background: #000a;
      fill: #fff;
      cursor: pointer;
    }
  }
`;
