import { openOfflineStore } from '../../frames/offline-store.js';
import { openSource } from '../../frames/open-source.js';
import type { FrameSource, LoadProgress } from '../../frames/source.js';
import { videoDecoder } from '../../frames/video-decoder.js';
import { VIDEO } from '../../syntax/frame-urls.js';
import { quote } from '../../syntax/problems.js';
import { Chances } from '../../utilities/chances.js';
import { isPermanent } from '../../utilities/requests.js';
import type { FrameSequenceOptions } from './options.js';

/** After this many, failures still send events but no longer fill the console. */
const MAX_WARNINGS = 3;

/** What a session tells its sequence, until it is closed. */
export interface SessionListener {
  opened(source: FrameSource): void;
  failedToOpen(): void;
  /** What made the opening fail may have passed. */
  mayOpenAgain(): void;
  /** More has arrived or has failed. `fraction` is how much of the work is over. It falls when files are tried again. */
  settled(fraction: number): void;
}

/** One source from its opening to its closing. It sends the sequence's `load` and `error` events. */
export class SourceSession {
  readonly #host: FrameSequenceOptions;
  readonly #listener: SessionListener;
  readonly #chances: Chances;
  /** Each opening has its own, so that one that fails leaves nothing running. */
  #abort = new AbortController();
  #isClosed = false;
  #awaitsOpening = true;
  #hasFailedToOpen = false;
  #failureCount = 0;
  /** What the last `load` event said. */
  #announced = { loaded: 0, loadedBytes: 0, totalBytes: 0 };
  #lackedDecoder = false;

  constructor(host: FrameSequenceOptions, listener: SessionListener) {
    this.#host = host;
    this.#listener = listener;
    this.#chances = new Chances(host);
  }

  /** Whether `open` is due: at first, and at each chance after a failure that may pass. */
  get awaitsOpening(): boolean {
    return this.#awaitsOpening;
  }

  /** Whether this is a video that had to be seeked, and the script that could decode it has arrived since. */
  get isOutdated(): boolean {
    return this.#lackedDecoder && videoDecoder.open !== undefined;
  }

  async open(urls: string[]): Promise<void> {
    const [url] = urls;
    this.#awaitsOpening = false;
    this.#abort = new AbortController();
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
      await this.#recover(url, error);
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#abort.abort();
    this.#chances.cancel();
  }

  async #recover(url: string, error: unknown): Promise<void> {
    const isFinal = isPermanent(error);
    if (isFinal || !this.#hasFailedToOpen) this.#reportFailure(url, error);
    if (this.#isClosed) return;
    this.#hasFailedToOpen = true;
    this.#abort.abort();
    this.#listener.failedToOpen();
    if (isFinal) return;
    await this.#nextChance();
    this.#awaitsOpening = true;
    this.#listener.mayOpenAgain();
  }

  /** None comes once the session is closed. */
  #nextChance(): Promise<void> {
    const chance = this.#chances.next();
    if (this.#isClosed) this.#chances.cancel();
    return chance;
  }

  #openSource(urls: string[]): Promise<FrameSource> {
    const { sprite, first, pad, frames, crossorigin, referrerpolicy, offline } = this.#host.options;
    const [url] = urls;
    return openSource(
      { urls, sprite, first, pad, hasFailed: this.#hasFailedToOpen },
      {
        signal: this.#abort.signal,
        frames,
        crossOrigin: crossorigin,
        referrerPolicy: referrerpolicy,
        loader: this.#host.loader,
        // Frames that a loader makes from their numbers have no URL to be kept under.
        offlineStore: offline && url ? openOfflineStore(url) : undefined,
        progressed: (progress) => this.#reportProgress(progress),
        nextChance: () => this.#nextChance(),
        failed: (url, error) => this.#reportFailure(url, error),
      },
    );
  }

  #reportProgress({ fraction, ...detail }: LoadProgress): void {
    if (this.#abort.signal.aborted) return;
    const hasGrown = detail.loaded > this.#announced.loaded || detail.loadedBytes > this.#announced.loadedBytes;
    // When the last file fails, the estimate has to come down, or a loading bar would never be full.
    const hasEndedShort = detail.loadedBytes === detail.totalBytes && detail.totalBytes < this.#announced.totalBytes;
    if (hasGrown) this.#chances.reset();
    if (hasGrown || hasEndedShort) {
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
