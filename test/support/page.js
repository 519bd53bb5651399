// Each test gets a real page of its own, in an iframe, with the built script.
import { expect } from '@open-wc/testing';
import { readBarcode } from './barcode.js';
import { LOADER, pageOf, TAGS } from './markup.js';

export { expect };
export * from './markup.js';

const pages = [];

afterEach(() => {
  const errors = pages.splice(0).flatMap(({ iframe, spy }) => {
    iframe.remove();
    return spy?.errors ?? [];
  });
  expect(errors, 'uncaught errors').to.eql([]);
});

const post = async (path, body) => (await fetch(path, { method: 'POST', body })).json();

/** Serves a body at a new URL, which may be followed by any file name. */
export const serve = (body, type = 'text/html', headers = {}) =>
  post(`/fx/file?${new URLSearchParams({ 'content-type': type, ...headers })}`, body);

/** A new host of numbered frames. See fixture-server.js for its settings. */
export async function frameHost(settings = {}) {
  const url = await post('/fx/frames', JSON.stringify(settings));
  return { url, log: async () => (await fetch(`${url}log`)).json() };
}

export const otherOrigin = async () => (await fetch('/fx/other-origin')).json();

export const nextFrame = () => new Promise(requestAnimationFrame);

export async function until(condition, timeout = 8000) {
  for (const began = performance.now(); !(await condition()); await nextFrame()) {
    if (performance.now() - began > timeout) throw new Error(`This never came true: ${condition}`);
  }
}

export const renderedParent = (element) => element.assignedSlot ?? element.parentElement ?? element.parentNode?.host;

class Page {
  constructor(iframe) {
    this.iframe = iframe;
  }

  get window() {
    return this.iframe.contentWindow;
  }

  get document() {
    return this.iframe.contentDocument;
  }

  get spy() {
    return this.window?.spy;
  }

  get warnings() {
    return [...this.spy.warnings];
  }

  get max() {
    const { scrollHeight, clientHeight } = this.document.scrollingElement;
    return scrollHeight - clientHeight;
  }

  $ = (selector) => this.document.querySelector(selector);
  $$ = (selector) => [...this.document.querySelectorAll(selector)];
  #find = (target) => (typeof target === 'string' ? this.$(target) : target);
  rect = (target) => this.#find(target).getBoundingClientRect();
  style = (target) => this.window.getComputedStyle(this.#find(target));
  opacity = (target) => Number(this.style(target).opacity);
  states = (selector = 'scroll-step') => this.$$(selector).map((element) => element.getAttribute('state'));
  part = (target, name) => this.#find(target).shadowRoot.querySelector(`[part~=${name}]`);

  async frames(count = 2) {
    for (let i = 0; i < count; i++) await new Promise(this.spy?.nextFrame ?? requestAnimationFrame);
    // The engine's callback may come after this one in the same frame.
    await new Promise((resolve) => setTimeout(resolve));
  }

  async scroll(top, scroller = this.window) {
    scroller.scrollTo(typeof top === 'object' ? top : { top });
    await this.frames();
  }

  /** Scrolls a frame at a time, as a reader does. */
  async glide(top, stride = 50) {
    for (let at = this.window.scrollY; at !== top; await this.frames(1)) {
      at += Math.max(-stride, Math.min(stride, top - at));
      this.window.scrollTo(0, at);
    }
    await this.frames();
  }

  /** Waits until the page has stopped moving and running callbacks. */
  async rest(quietFrames = 15, scroller = this.document.scrollingElement ?? this.document.documentElement) {
    let [last, quiet] = ['', 0];
    await until(() => {
      const now = `${this.spy.callbacks} ${scroller.scrollTop}`;
      [last, quiet] = [now, now === last ? quiet + 1 : 0];
      return quiet >= quietFrames;
    });
  }

  /** Asserts that the page comes to rest, and that nothing then runs or writes. */
  async expectRest(frames = 8) {
    await this.rest(frames);
    const writes = [];
    const observer = new MutationObserver((records) => writes.push(...records));
    observer.observe(this.document, { subtree: true, attributes: true, childList: true });
    await this.frames(3);
    observer.disconnect();
    expect(writes.length, 'writes at rest').to.equal(0);
  }

  /** An element's rectangle in the window's pixels, which under CSS `zoom` is not what every browser reports. */
  shownRect(target) {
    const element = this.#find(target);
    let zoom = 1;
    for (let at = element; at && !('currentCSSZoom' in element); at = renderedParent(at)) zoom *= this.style(at).zoom;
    const { x, y, width, height } = element.getBoundingClientRect();
    const { scrollX, scrollY } = this.window;
    return new DOMRect((x + scrollX) * zoom - scrollX, (y + scrollY) * zoom - scrollY, width * zoom, height * zoom);
  }

  async resize(width, height) {
    Object.assign(this.iframe.style, { width: `${width}px`, height: `${height}px` });
    await until(() => this.window.innerHeight === height && this.window.innerWidth === width);
    await this.frames();
  }

  /** Takes the events so far. */
  events(filter = () => true) {
    return this.spy.events.splice(0).filter(filter);
  }

  /** Takes the steps' enter and exit events and the story's changes, in short form. */
  log() {
    return this.events(({ tag, phase }) => phase === 'change' || (tag === 'scroll-step' && phase !== 'progress')).map(
      ({ phase, name, skipped }) => `${phase} ${name}${skipped ? ' skipped' : ''}`,
    );
  }

  /** The number in the picture on a sequence's canvas. */
  shownFrame(sequence = 'frame-sequence') {
    const context = new OffscreenCanvas(120, 1).getContext('2d');
    context.drawImage(this.part(sequence, 'canvas'), 0, 0, 120, 1);
    return readBarcode(context.getImageData(0, 0, 120, 1).data);
  }

  async load(navigate) {
    await new Promise((resolve) => {
      this.iframe.onload = resolve;
      navigate();
    });
    // The loader's modules may arrive after the page has loaded.
    if (this.document.documentElement.outerHTML.includes(LOADER))
      await until(() => !this.$(`:is(${TAGS}):not(:defined)`));
    await this.frames(3);
    return this;
  }
}

export async function openUrl(url, { width = 800, height = 600 } = {}) {
  const iframe = document.createElement('iframe');
  const page = new Page(iframe);
  iframe.style.cssText = `position: fixed; top: 0; left: 0; border: 0; width: ${width}px; height: ${height}px`;
  iframe.src = url;
  pages.push(page);
  return page.load(() => document.body.append(iframe));
}

export async function open(body, options = {}) {
  return openUrl((await serve(pageOf(body, options), 'text/html', options.headers)) + (options.hash ?? ''), options);
}

/** Asserts that there is exactly one warning, and that it holds each of these. */
export function expectOneWarning(page, ...parts) {
  expect(page.warnings).to.have.length(1);
  expect(page.warnings[0]).to.match(/^\[scroll-story\] /);
  for (const part of parts) expect(page.warnings[0]).to.include(part);
}
