import { create } from '../../src/engine/dom.js';

const WIDTHS = { desktop: 1200, phone: 375 };

export type Width = keyof typeof WIDTHS;

export interface Preview {
  /** Takes HTML that has been cleaned. */
  show(html: string, fromTop: boolean): void;
  setWidth(width: Width): void;
}

/** A page of its own in `screen`, scaled down to fit. */
export async function openPreview(screen: HTMLElement, onWarning: (message: string) => void): Promise<Preview> {
  const iframe = screen.appendChild(create('iframe', { src: 'preview.html', title: 'Preview' }));
  await new Promise((resolve) => iframe.addEventListener('load', resolve));
  const inner = iframe.contentWindow as Window & typeof globalThis;
  let width = WIDTHS.desktop;

  const fit = (): void => {
    const scale = Math.min(1, screen.clientWidth / width);
    Object.assign(iframe.style, { width: `${width}px`, height: `${screen.clientHeight / scale}px`, scale });
  };
  const noteMissing = ({ target }: Event): void => {
    if (target instanceof inner.HTMLImageElement)
      onWarning(`The preview cannot load the picture "${target.getAttribute('src')}"`);
  };
  new ResizeObserver(fit).observe(screen);
  inner.console.warn = (message: unknown) => onWarning(String(message).replace('[scroll-story] ', ''));
  inner.document.addEventListener('error', noteMissing, true);
  inner.addEventListener('click', (event) => (event.target as Element).closest('a') && event.preventDefault());

  return {
    show(html, fromTop) {
      const { body } = inner.document;
      const top = fromTop ? 0 : inner.scrollY;
      // New elements take a frame to reach their height, in which the page would lose its place.
      body.style.minHeight = `${top + inner.innerHeight}px`;
      body.querySelector('main')!.innerHTML = html;
      inner.scrollTo(0, top);
    },
    setWidth(name) {
      width = WIDTHS[name];
      fit();
    },
  };
}
