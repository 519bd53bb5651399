import { coarseToFine } from './frame-order.js';
import { PictureLoader } from './picture-loader.js';
import { Setbacks } from './setbacks.js';
import type { SourceOptions } from './source.js';

/** Browsers open six connections to an HTTP/1 host. Two stay free for urgent files, and one of those for the wanted one. */
const MAX_IN_FLIGHT = { wanted: 6, urgent: 5, background: 4 };

/** Fetches a sequence's files in order of need, and keeps them compressed. Files are known by their place in `urls`. */
export class Downloads {
  readonly #urls: string[];
  readonly #framesPerFile: number;
  readonly #options: SourceOptions;
  readonly #loader: PictureLoader;
  /** A list may repeat a file to hold a frame, so this can be less than its length. */
  readonly #total: number;
  /** The files still to be fetched in the background. The next one is at the end. */
  readonly #backlog: number[];
  readonly #startedUrls = new Set<string>();
  /** Files that have failed, and may be tried again. */
  readonly #postponed: number[] = [];
  readonly #setbacks = new Setbacks();
  readonly #reportedUrls = new Set<string>();
  readonly #pictures = new Map<string, ImageBitmapSource>();
  #urgent: number[] = [];
  #fetchesAll = false;
  /** Whether a chance to try again has been asked for, and has not come yet. */
  #isWaiting = false;
  #inFlight = 0;
  #loaded = 0;
  #loadedBytes = 0;
  /** How many files have failed for good. */
  #failed = 0;

  constructor(urls: string[], framesPerFile: number, options: SourceOptions) {
    this.#urls = urls;
    this.#framesPerFile = framesPerFile;
    this.#options = options;
    this.#loader = new PictureLoader(options);
    this.#total = new Set(urls).size;
    this.#backlog = coarseToFine(urls.length).reverse();
  }

  /** The picture, if it has arrived. */
  get(url: string): ImageBitmapSource | undefined {
    return this.#pictures.get(url);
  }

  /** Forgets a picture that is unusable. It is not fetched again. */
  discard(url: string): void {
    this.#pictures.delete(url);
  }

  /** Fetches the `urgent` files, of which the first is the wanted one, and then the rest if `all`. */
  fetch(urgent: number[], all: boolean): void {
    this.#urgent = urgent;
    this.#fetchesAll = all;
    this.#fillConnections();
  }

  #fillConnections(): void {
    if (this.#options.signal.aborted) return;
    if (this.#setbacks.isOutage) {
      this.#probe();
      return;
    }
    this.#urgent.forEach((file, rank) => {
      const limit = rank === 0 ? MAX_IN_FLIGHT.wanted : MAX_IN_FLIGHT.urgent;
      // Files that keep failing would take every connection from those that can arrive.
      const isHopeful = rank === 0 || this.#setbacks.countOf(this.#urls[file]) < 2;
      if (isHopeful && this.#inFlight < limit) void this.#download(file);
    });
    while (this.#fetchesAll && this.#inFlight < MAX_IN_FLIGHT.background) {
      const file = this.#backlog.pop();
      if (file === undefined) return;
      void this.#download(file);
    }
  }

  /** In an outage, each chance is spent on one file. It is the one that has failed least, in case others are just bad. */
  #probe(): void {
    if (this.#isWaiting || this.#inFlight > 0) return;
    const files = this.#fetchesAll ? [...this.#urgent, ...this.#backlog] : this.#urgent;
    const failuresOf = (file: number): number => this.#setbacks.countOf(this.#urls[file]);
    const unstarted = files.filter((file) => !this.#startedUrls.has(this.#urls[file]));
    const file = unstarted.sort((a, b) => failuresOf(a) - failuresOf(b)).at(0);
    if (file !== undefined) void this.#download(file);
  }

  async #download(file: number): Promise<void> {
    const url = this.#urls[file];
    if (this.#startedUrls.has(url)) return;
    this.#startedUrls.add(url);
    // While others are failing, one request is enough. If it fails too, that is no news, and the file has its turn later.
    const isTrial = this.#setbacks.isFailing || this.#reportedUrls.has(url);
    this.#inFlight++;
    try {
      const { picture, bytes } = await this.#loader.load(url, file * this.#framesPerFile, isTrial ? 1 : undefined);
      this.#pictures.set(url, picture);
      this.#loaded++;
      this.#loadedBytes += bytes;
      if (this.#setbacks.isOutage) this.#requeue();
      this.#setbacks.noteAnswer();
    } catch (error) {
      this.#noteFailure(file, error, isTrial);
    }
    this.#inFlight--;
    this.#reportProgress();
    this.#fillConnections();
  }

  #noteFailure(file: number, error: unknown, isTrial: boolean): void {
    const url = this.#urls[file];
    const wasOutage = this.#setbacks.isOutage;
    const verdict = this.#setbacks.noteFailure(url, error);
    if (verdict === 'final') this.#failed++;
    else this.#postponed.push(file);
    if (verdict === 'may-pass') void this.#awaitChance();

    const isNews = verdict !== 'may-pass' || !(isTrial || wasOutage);
    if (!isNews || this.#reportedUrls.has(url)) return;
    this.#reportedUrls.add(url);
    this.#options.failed(url, error);
  }

  async #awaitChance(): Promise<void> {
    if (this.#isWaiting) return;
    this.#isWaiting = true;
    await this.#options.nextChance();
    this.#isWaiting = false;
    // Unless the network is down, the files that have failed are not held against each other.
    if (!this.#setbacks.isOutage) this.#setbacks.noteAnswer();
    this.#requeue();
    this.#reportProgress();
    this.#fillConnections();
  }

  /** Puts the postponed files behind those that have not been tried. */
  #requeue(): void {
    const files = this.#postponed.splice(0);
    for (const file of files) this.#startedUrls.delete(this.#urls[file]);
    this.#backlog.unshift(...files);
  }

  #reportProgress(): void {
    const loaded = this.#loaded;
    const loadedBytes = this.#loadedBytes;
    const total = this.#total;
    const remaining = total - loaded - this.#failed - this.#postponed.length;
    const totalBytes = loadedBytes + Math.ceil((remaining * loadedBytes) / (loaded || 1));
    // An outage fails the rest for now, so that nobody waits for them.
    const isHalted = this.#setbacks.isOutage && this.#isWaiting && this.#inFlight === 0;
    const fraction = isHalted ? 1 : 1 - remaining / total;
    this.#options.progressed({ loaded, total, loadedBytes, totalBytes, fraction });
  }
}
