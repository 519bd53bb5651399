import { openSource } from '../../frames/open-source.js';
import type { FrameSource, LoadProgress } from '../../frames/source.js';
import { videoDecoder } from '../../frames/video-decoder.js';
import { VIDEO } from '../../syntax/frame-urls.js';
import { quote } from '../../syntax/problems.js';
import type { FrameSequenceOptions } from './options.js';

/** After this many, failures still send events but no longer fill the console. */
const MAX_WARNINGS = 3;

/** What a session tells its sequence, until it is closed. */
export interface SessionListener {
  opened(source: FrameSource): void;
  failedToOpen(): void;
  /** Another file has arrived or has failed for good. `fraction` is how many of all the files have. */
  settled(fraction: number): void;
}

/** One source from its opening to its closing. It sends the sequence's `load` and `error` events. */
export class SourceSession {
  readonly #host: FrameSequenceOptions;
  readonly #listener: SessionListener;
  readonly #abort = new AbortController();
  #failureCount = 0;
  /** What the last `load` event said. */
  #announced = { loaded: 0, loadedBytes: 0 };
  #lackedDecoder = false;

  constructor(host: FrameSequenceOptions, listener: SessionListener) {
    this.#host = host;
    this.#listener = listener;
  }

  /** Whether this is a video that had to be seeked, and the script that could decode it has arrived since. */
  get isOutdated(): boolean {
    return this.#lackedDecoder && videoDecoder.open !== undefined;
  }

  async open(urls: string[]): Promise<void> {
    const [url] = urls;
    const { signal } = this.#abort;
    try {
      if (VIDEO.test(url)) {
        // Waiting for a decoder that can be had saves opening the video twice.
        if (!videoDecoder.open && videoDecoder.load) await videoDecoder.load();
        signal.throwIfAborted();
        this.#lackedDecoder = !videoDecoder.open;
      }
      const source = await this.#openSource(urls);
      signal.throwIfAborted();
      this.#listener.opened(source);
    } catch (error) {
      this.#reportFailure(url, error);
      if (!signal.aborted) this.#listener.failedToOpen();
    }
  }

  close(): void {
    this.#abort.abort();
  }

  #openSource(urls: string[]): Promise<FrameSource> {
    const { sprite, first, pad, frames, crossorigin, referrerpolicy } = this.#host.options;
    return openSource(
      { urls, sprite, first, pad },
      {
        signal: this.#abort.signal,
        frames,
        crossOrigin: crossorigin,
        referrerPolicy: referrerpolicy,
        loader: this.#host.loader,
        progressed: (progress) => this.#reportProgress(progress),
        nextChance: () => new Promise((resolve) => addEventListener('online', () => resolve(), { once: true })),
        failed: (url, error) => this.#reportFailure(url, error),
      },
    );
  }

  #reportProgress({ fraction, ...detail }: LoadProgress): void {
    if (this.#abort.signal.aborted) return;
    if (detail.loaded > this.#announced.loaded || detail.loadedBytes > this.#announced.loadedBytes) {
      this.#announced = detail;
      this.#host.emit('load', detail);
    }
    this.#listener.settled(fraction);
  }

  #reportFailure(url: string, error: unknown): void {
    if (this.#abort.signal.aborted) return;
    const message = messageOf(error);
    this.#failureCount++;
    if (this.#failureCount <= MAX_WARNINGS) this.#host.warn(`cannot use ${quote(url)}: ${message}`);
    this.#host.emit('error', { url, message });
  }
}

/** An author's loader may throw anything. */
function messageOf(error: unknown): string {
  return (error as Partial<Error> | null | undefined)?.message ?? String(error);
}
