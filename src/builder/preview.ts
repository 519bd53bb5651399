import { createElement } from '../utilities/dom.js';
import { findElement } from './find-element.js';

const WIDTHS = { desktop: 1200, phone: 375 };

export type PreviewWidth = keyof typeof WIDTHS;

/** Whether new markup is shown from its top, or at the scroll position of the old. */
export type PreviewScroll = 'from-top' | 'in-place';

type OnWarning = (message: string) => void;

/** Plays the markup in a page of its own, which is scaled down to fit its container. */
export class Preview {
  readonly #container: HTMLElement;
  readonly #iframe: HTMLIFrameElement;
  readonly #window: Window & typeof globalThis;
  #width: PreviewWidth = 'desktop';

  /** Resolves when the preview's page has loaded. */
  static async open(container: HTMLElement, onWarning: OnWarning): Promise<Preview> {
    const iframe = createElement('iframe', { src: 'preview.html', title: 'Preview' });
    container.append(iframe);
    await new Promise((resolve) => iframe.addEventListener('load', resolve));
    return new Preview(container, iframe, onWarning);
  }

  private constructor(container: HTMLElement, iframe: HTMLIFrameElement, onWarning: OnWarning) {
    this.#container = container;
    this.#iframe = iframe;
    this.#window = iframe.contentWindow as Window & typeof globalThis;
    new ResizeObserver(() => this.#fit()).observe(container);
    this.#forwardWarnings(onWarning);
    this.#disableLinks();
  }

  /** The HTML must have been sanitised. */
  show(html: string, scroll: PreviewScroll): void {
    const { document, scrollY, innerHeight } = this.#window;
    const top = scroll === 'from-top' ? 0 : scrollY;
    // New elements take a frame to reach their height, in which the page would lose its place.
    document.body.style.minHeight = `${top + innerHeight}px`;
    findElement('main', document).innerHTML = html;
    this.#window.scrollTo(0, top);
  }

  setWidth(width: PreviewWidth): void {
    this.#width = width;
    this.#fit();
  }

  #fit(): void {
    const width = WIDTHS[this.#width];
    const scale = Math.min(1, this.#container.clientWidth / width);
    const height = this.#container.clientHeight / scale;
    const { style } = this.#iframe;
    style.width = `${width}px`;
    style.height = `${height}px`;
    style.scale = String(scale);
  }

  #forwardWarnings(onWarning: OnWarning): void {
    const { console, document, HTMLImageElement } = this.#window;
    console.warn = (message: unknown) => onWarning(String(message).replace('[scroll-story] ', ''));
    const warnOfPicture = ({ target }: Event): void => {
      if (!(target instanceof HTMLImageElement)) return;
      onWarning(`The preview cannot load the picture "${target.getAttribute('src')}"`);
    };
    // A picture's error event does not bubble.
    document.addEventListener('error', warnOfPicture, { capture: true });
  }

  #disableLinks(): void {
    this.#window.addEventListener('click', (event) => {
      if ((event.target as Element).closest('a')) event.preventDefault();
    });
  }
}
