import { css } from '@lit/reactive-element';

export const styles = css`
  :host([cover]:not([cover='false'])) {
    position: absolute;
    inset: 0;
    z-index: -1;
    overflow: clip;
  }
  :host([effect*='marquee' i]) {
    overflow-x: clip;
  }
  .cover {
    display: block;
    position: absolute;
    inset: 0;
  }
  .cover::slotted(*) {
    display: block;
    width: 100% !important;
    height: 100% !important;
    margin: 0 !important;
    object-fit: cover;
  }
  @media screen {
    .marquee {
      display: flex;
      width: max-content;
    }
  }
`;
