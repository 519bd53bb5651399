import { ROLE_ATTRIBUTE } from '../../engine/ancestry.js';
import { engine } from '../../engine/engine.js';
import type { Task } from '../../engine/tasks.js';
import { releaseBitmap } from '../../frames/bitmaps.js';
import type { Size } from '../../frames/source.js';
import { createElement, isSlottable, updateAttribute } from '../../utilities/dom.js';
import type { FrameSequenceOptions } from './options.js';
import { PrintedStills } from './printed-stills.js';

/** Editors wrap an image in a paragraph or a link. */
const POSTER = ':scope>img,:scope>:is(picture,p,a)>img';
/** Where lazy-loading plug-ins keep the real URL while `src` holds a placeholder, and then `src` itself. */
const POSTER_URL_ATTRIBUTES = ['data-src', 'data-lazy-src', 'data-original', 'src'];

/** A sequence's shadow tree. It is built without a template, so that it works where Trusted Types forbid those. */
export class SequenceView {
  /** Its classes and variables lay the sequence out. */
  readonly root = createElement('div', { id: 'frame' });
  readonly stage = createElement('div', { id: 'stage', part: 'stage' });
  readonly printedStills: PrintedStills;

  readonly #host: Element;
  readonly #posterSlot = createElement('slot', { id: 'poster' });
  readonly #canvas = createElement('canvas', { part: 'canvas', role: 'img' });
  readonly #overlaySlot = createElement('slot', { id: 'overlay', part: 'overlay', [ROLE_ATTRIBUTE]: 'stage' });
  readonly #loadingBar = createElement('div', { id: 'loading', part: 'loading' });
  #drawnBitmap?: ImageBitmap;
  #isPrinting = false;

  constructor(host: FrameSequenceOptions) {
    this.#host = host;
    this.printedStills = new PrintedStills(host);
    this.stage.append(this.#posterSlot, this.#canvas, this.#overlaySlot, this.printedStills.root, this.#loadingBar);
    this.root.append(createElement('div', { id: 'grid' }, this.stage));
    // Slots by name would mean changing the author's nodes.
    host.attachShadow({ mode: 'open', slotAssignment: 'manual' }).append(this.root);
  }

  get isPinned(): boolean {
    return this.root.classList.contains('pinned');
  }

  /** The size of the picture's box in device pixels. A side that has no size yet takes it from the picture, so it has no limit. */
  measureStage(): Size {
    return {
      width: this.stage.clientWidth * devicePixelRatio || Infinity,
      height: this.stage.clientHeight * devicePixelRatio || Infinity,
    };
  }

  /** Slots the children and names the picture. Returns the poster's URL, when there is a poster. */
  slotChildren(): string | undefined {
    const poster = this.#host.querySelector(POSTER);
    const children = engine.watch(() => [...this.#host.childNodes]).filter(isSlottable);
    this.#posterSlot.assign(...children.filter((child) => child.contains(poster)));
    const overlays = children.filter((child) => !child.contains(poster));
    const left = this.#isPrinting ? this.printedStills.takeCaptions(overlays, poster !== null) : overlays;
    this.#overlaySlot.assign(...left);

    // The canvas takes the poster's name. The host cannot, as an image's children are hidden from screen readers.
    const alt = engine.watch(() => poster?.getAttribute('alt'));
    updateAttribute(this.#canvas, 'aria-label', alt);
    updateAttribute(this.#canvas, 'aria-hidden', alt ? undefined : 'true');

    const urls = engine.watch(() => POSTER_URL_ATTRIBUTES.map((name) => poster?.getAttribute(name)));
    return urls.find(Boolean)?.trim();
  }

  /** While the sequence is printed, its captions lie under their stills. */
  prepareForPrint(undos: Task[]): void {
    this.#isPrinting = true;
    this.slotChildren();
    this.printedStills.nameCaptions(undos);
    undos.push(() => {
      this.#isPrinting = false;
      this.slotChildren();
    });
  }

  /** Takes the bitmap's pixels, and leaves it closed. */
  showBitmap(bitmap: ImageBitmap): void {
    const canvas = this.#canvas;
    if (canvas.width !== bitmap.width || canvas.height !== bitmap.height) {
      canvas.width = bitmap.width;
      canvas.height = bitmap.height;
    }
    this.#transfer(bitmap);
  }

  showPoster(): void {
    if (this.#drawnBitmap) this.#transfer(undefined);
  }

  /** `fraction` runs from 0 to 1, where the bar goes away. */
  showLoading(fraction: number): void {
    this.#loadingBar.style.width = `${fraction < 1 ? fraction * 100 : 0}%`;
  }

  #transfer(bitmap: ImageBitmap | undefined): void {
    // CSS fits the canvas, so no pixel is drawn on the main thread and a resize never blanks it.
    this.#canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap ?? null);
    if (this.#drawnBitmap) releaseBitmap(this.#drawnBitmap);
    this.#drawnBitmap = bitmap;
    this.stage.classList.toggle('drawn', bitmap !== undefined);
  }
}
