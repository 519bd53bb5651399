import { withRetries } from '../utilities/requests.js';
import { coarseToFine } from './frame-order.js';
import { PictureLoader } from './picture-loader.js';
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
  readonly #pictures = new Map<string, ImageBitmapSource>();
  #urgent: number[] = [];
  #fetchesAll = false;
  #inFlight = 0;
  #loaded = 0;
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
    this.#urgent.forEach((file, rank) => {
      const limit = rank === 0 ? MAX_IN_FLIGHT.wanted : MAX_IN_FLIGHT.urgent;
      if (this.#inFlight < limit) void this.#download(file);
    });
    while (this.#fetchesAll && this.#inFlight < MAX_IN_FLIGHT.background) {
      const file = this.#backlog.pop();
      if (file === undefined) return;
      void this.#download(file);
    }
  }

  async #download(file: number): Promise<void> {
    const url = this.#urls[file];
    if (this.#startedUrls.has(url)) return;
    this.#startedUrls.add(url);
    this.#inFlight++;
    try {
      const firstFrame = file * this.#framesPerFile;
      const picture = await withRetries(this.#options.signal, ({ signal }) =>
        this.#loader.load(url, firstFrame, signal),
      );
      this.#pictures.set(url, picture);
      this.#loaded++;
    } catch (error) {
      this.#failed++;
      this.#options.failed(url, error);
    }
    this.#inFlight--;
    const fraction = (this.#loaded + this.#failed) / this.#total;
    this.#options.progressed({ loaded: this.#loaded, total: this.#total, loadedBytes: 0, totalBytes: 0, fraction });
    this.#fillConnections();
  }
}
