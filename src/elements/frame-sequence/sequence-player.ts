import { engine } from '../../engine/engine.js';
import type { Task } from '../../engine/tasks.js';
import { FrameCache, type FrameRequest } from '../../frames/frame-cache.js';
import { joinMemoryBudget, leaveMemoryBudget } from '../../frames/memory-budget.js';
import { forgetOfflineFiles } from '../../frames/offline-store.js';
import { SeekingVideo } from '../../frames/seeking-video.js';
import type { FrameSource } from '../../frames/source.js';
import { MANIFEST, VIDEO } from '../../syntax/frame-urls.js';
import { haveSameItems } from '../../utilities/lists.js';
import type { FrameSequenceOptions } from './options.js';
import type { SequenceView } from './sequence-view.js';
import { SourceSession } from './source-session.js';

/** What the `frame` property holds while the poster shows. */
const NO_FRAME = -1;

/** What a sequence should show. */
export interface Wanted extends Omit<FrameRequest, 'position' | 'fetchesAll'> {
  /** How far through the frames to be. There is none while the sequence is far from the viewport. */
  fraction?: number;
}

export const NOTHING_WANTED: Wanted = { showsStills: false, scaleToFit: () => 1 };

/** Decides when a sequence's source opens and how much of it is fetched, and puts its frames on screen. */
export class SequencePlayer {
  readonly #host: FrameSequenceOptions;
  readonly #view: SequenceView;
  #urls?: string[];
  /** All that the source is opened from. When any of it changes, the source is opened again. */
  #identity: unknown[] = [];
  #session?: SourceSession;
  #source?: FrameSource;
  #cache?: FrameCache;
  #wanted = NOTHING_WANTED;
  #frame = NO_FRAME;
  #count = 0;
  /** Every file has arrived or failed, or there is none to fetch. */
  #isComplete = false;
  /** These resolve the promises of `preloadAll`. */
  readonly #preloads: Task[] = [];

  constructor(host: FrameSequenceOptions, view: SequenceView) {
    this.#host = host;
    this.#view = view;
  }

  get frame(): number {
    return this.#frame;
  }

  get count(): number {
    return this.#count;
  }

  get isSeekingVideo(): boolean {
    return this.#source instanceof SeekingVideo;
  }

  /** The URL of a frame, once the source is open and if the frame is a file of its own. */
  urlOf(frame: number): string | undefined {
    return this.#source?.pictureOf?.(frame);
  }

  /** Closes the source if it has changed, or if there is none. The next `play` opens the new one. */
  setSource(urls: string[] | undefined): void {
    const { frames, first, pad, sprite, crossorigin, referrerpolicy, offline } = this.#host.options;
    const settings = JSON.stringify({ urls, frames, first, pad, sprite, crossorigin, referrerpolicy, offline });
    const identity = [settings, this.#host.loader];
    if (!haveSameItems(identity, this.#identity) || this.#session?.isOutdated) this.#close();
    this.#identity = identity;
    this.#urls = urls;
    if (!urls) this.#complete();
  }

  play(wanted: Wanted): void {
    this.#wanted = wanted;
    this.#update();
  }

  preloadAll(): Promise<void> {
    return new Promise((resolve) => {
      if (this.#isComplete) resolve();
      else this.#preloads.push(resolve);
      this.#update();
    });
  }

  /** Forgets what has been fetched, and what has been kept for offline use in either orientation. */
  reopen(): void {
    const { src, srcPortrait } = this.#host.options;
    this.#close();
    for (const urls of [this.#urls, src, srcPortrait]) {
      const url = urls?.at(0);
      if (url) forgetOfflineFiles(url);
    }
    this.#update();
  }

  readonly #update = (): void => {
    const { fraction, ...request } = this.#wanted;
    const urls = this.#urls;
    const isNear = urls !== undefined && fraction !== undefined;
    const fetchesAll = this.#shouldFetchAll(isNear);

    if (isNear) joinMemoryBudget(this.#update, this.#host.options.memory);
    else leaveMemoryBudget(this.#update);
    // Nothing is fetched until it is needed.
    if (urls && (isNear || fetchesAll || opensWithoutFetching(urls))) this.#open(urls);
    if (!isNear) this.#showPoster();

    const position = isNear ? fraction * (this.#count - 1) : undefined;
    this.#cache?.request({ ...request, position, fetchesAll });
  };

  #shouldFetchAll(isNear: boolean): boolean {
    if (this.#preloads.length > 0) return true;
    const { preload } = this.#host.options;
    if (preload === 'near' || navigator.connection?.saveData) return false;
    return isNear || preload === 'all';
  }

  #open(urls: string[]): void {
    this.#session ??= new SourceSession(this.#host, {
      opened: (source) => this.#start(source),
      settled: (fraction) => this.#noteProgress(fraction),
      failedToOpen: () => {
        this.#showPoster();
        this.#view.showLoading(0);
        this.#complete();
      },
      mayOpenAgain: () => {
        this.#isComplete = false;
        this.#update();
      },
    });
    if (this.#session.awaitsOpening) void this.#session.open(urls);
  }

  #start(source: FrameSource): void {
    this.#source = source;
    this.#count = source.count;
    this.#cache = new FrameCache(source, (frame, bitmap) => this.#showFrame(frame, bitmap));
    this.#update();
    // Stills and snap positions depend on the count.
    engine.invalidate();
  }

  #noteProgress(fraction: number): void {
    if (fraction === 1) this.#complete();
    else this.#isComplete = false;
    this.#view.showLoading(this.#host.options.preload === 'near' ? 0 : fraction);
    this.#cache?.refresh();
  }

  #complete(): void {
    this.#isComplete = true;
    for (const resolve of this.#preloads.splice(0)) resolve();
  }

  /** The frame on screen stays. */
  #close(): void {
    this.#session?.close();
    this.#cache?.release();
    this.#session = undefined;
    this.#source = undefined;
    this.#cache = undefined;
    this.#isComplete = false;
    this.#count = 0;
    this.#view.showLoading(0);
  }

  #showFrame(frame: number, bitmap: ImageBitmap): void {
    this.#view.showBitmap(bitmap);
    if (frame !== this.#frame) this.#host.emitAfterFrame('frame', { frame });
    this.#frame = frame;
  }

  #showPoster(): void {
    this.#view.showPoster();
    this.#frame = NO_FRAME;
  }
}

/** A manifest or a video has to be fetched before its frames can be counted. */
function opensWithoutFetching([url]: string[]): boolean {
  return !VIDEO.test(url) && !MANIFEST.test(url);
}
