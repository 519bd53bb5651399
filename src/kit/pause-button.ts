import { css } from '@lit/reactive-element';
import { adoptStyleSheet, createElement } from '../utilities/dom.js';

const styles = css`
  button {
    position: fixed;
    inset: auto auto 12px 12px;
    z-index: 2147483647;
    display: grid;
    place-items: center;
    width: 44px;
    height: 44px;
    padding: 0;
    border: 1px solid #fff;
    border-radius: 50%;
    background: #222;
    color: #fff;
    cursor: pointer;
  }
  button::before {
    content: '';
    box-sizing: border-box;
    width: 14px;
    height: 16px;
    border-inline: 5px solid;
  }
  .paused::before {
    border: 8px solid transparent;
    border-left: 14px solid;
    border-right: 0;
    translate: 2px;
    forced-color-adjust: preserve-parent-color;
  }
  :focus-visible {
    outline: 2px solid #fff;
    box-shadow: 0 0 0 4px #222;
  }
  /* Like a skip link, it can be reached by keyboard even while it is out of sight. */
  .idle:not(:focus-visible) {
    clip-path: inset(50%);
  }
  @media print {
    button {
      display: none;
    }
  }
`;

/** The button in a corner of the screen that pauses and resumes every loop. */
export class PauseButton {
  readonly #host = createElement('div', { id: 'scroll-story-pause' });
  readonly #button = createElement('button', { part: 'button' });

  constructor(onPress: () => void) {
    const root = this.#host.attachShadow({ mode: 'open' });
    if (styles.styleSheet) adoptStyleSheet(root, styles.styleSheet);
    root.append(this.#button);
    this.#host.style.display = 'contents';
    this.#button.addEventListener('click', onPress);
  }

  /** It is `isIdle` while no loop is on screen. */
  show({ isPaused, isIdle }: { isPaused: boolean; isIdle: boolean }): void {
    this.#button.title = isPaused ? 'Play animations' : 'Pause animations';
    this.#button.ariaLabel = this.#button.title;
    this.#button.classList.toggle('paused', isPaused);
    this.#button.classList.toggle('idle', isIdle);
    // Before the body it is the first stop for Tab, and no router copies or replaces it.
    if (!this.#host.isConnected) document.documentElement.prepend(this.#host);
  }

  remove(): void {
    this.#host.remove();
  }
}
