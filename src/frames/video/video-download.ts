import { isPermanent, PermanentError, request, withRetries, type Attempt } from '../../utilities/requests.js';
import { PATIENCE_MS } from '../fresh-or-kept.js';
import type { SourceOptions } from '../source.js';
import { BlockFetcher } from './block-fetcher.js';
import { VideoFile, type Blocks } from './video-file.js';

/** The host sends no CORS headers, or may not, so only a `<video>` can play its files. */
export class UnreadableError extends PermanentError {}

/** Fetches the parts of a video that its decoder asks for, under the policy that all loading shares. */
export class VideoDownload {
  readonly file = new VideoFile();
  /** Called when more has arrived. */
  onProgress?: () => void;
  /** Called when a request has failed for the last time. Unless that is permanent, it goes on at the next chance. */
  onFailure?: (error: unknown) => void;

  readonly #url: string;
  readonly #options: SourceOptions;
  readonly #fetcher: BlockFetcher;
  #isWanted = true;
  #isRunning = false;
  #isStored = false;
  /** The present request was ended on purpose, which is no failure. */
  #hasHungUp = false;

  constructor(url: string, options: SourceOptions) {
    this.#url = url;
    this.#options = options;
    this.#fetcher = new BlockFetcher(url, options, this.file);
    options.signal.addEventListener('abort', () => this.#fetcher.close());
  }

  /** Whether a copy for offline use is still to be made. */
  get isStoring(): boolean {
    return this.#options.offlineStore !== undefined && !this.#isStored;
  }

  /** Resolves once the file's size is known. A server that does not state it has to send the whole file first. */
  async open(): Promise<void> {
    await this.#chooseFreshOrStored();
    let start = 0;
    while (!Number.isFinite(this.file.size)) {
      while (this.file.has(start)) start++;
      await withRetries(this.#options.signal, (attempt) => this.#fetchAtFirst({ start, end: Infinity }, attempt));
    }
    this.file.keepsAll = this.#options.offlineStore !== undefined || !this.#fetcher.hasRanges;
    this.file.onRead = () => this.#serveRead();
    void this.#run();
  }

  /** Nothing is fetched while the sequence is far from the reader. */
  setWanted(isWanted: boolean): void {
    if (isWanted === this.#isWanted) return;
    this.#isWanted = isWanted;
    if (isWanted) void this.#run();
    else this.#hangUp();
  }

  /** Where there is a stored copy, the network gets one short try. */
  async #chooseFreshOrStored(): Promise<void> {
    if (!(await this.#options.offlineStore?.read(this.#url))) return;
    const fetchPromptly = (attempt: Attempt): Promise<void> => {
      attempt.allowSilence(PATIENCE_MS);
      return this.#fetcher.fetchOne({ start: 0, end: Infinity }, attempt);
    };
    try {
      await withRetries(this.#options.signal, fetchPromptly, 1);
    } catch (error) {
      if (isPermanent(error)) throw error;
      await this.#useStoredCopy();
    }
  }

  async #fetchAtFirst(need: Blocks, attempt: Attempt): Promise<void> {
    try {
      await this.#fetcher.fetchOne(need, attempt);
    } catch (error) {
      // `fetch` gives the same error for a host without CORS headers as for a broken network.
      const mayLackCors = error instanceof TypeError && !this.#fetcher.hasAnswered && navigator.onLine;
      if (mayLackCors && (await this.#leadsToAnotherHost(attempt.signal))) throw new UnreadableError();
      throw error;
    }
  }

  async #leadsToAnotherHost(signal: AbortSignal): Promise<boolean> {
    if (new URL(this.#url).origin !== self.origin) return true;
    const response = await request(this.#url, { ...this.#options, signal }, { method: 'HEAD', redirect: 'manual' });
    return response.type === 'opaqueredirect';
  }

  async #useStoredCopy(): Promise<boolean> {
    const stored = await this.#options.offlineStore?.read(this.#url);
    // A copy of another size is of an older file, whose bytes must not be mixed with this one's.
    if (!stored || (Number.isFinite(this.file.size) && stored.size !== this.file.size)) return false;
    this.#isStored = true;
    this.file.fill(stored);
    return true;
  }

  /** A read that has to wait does not queue behind a request for some other part. */
  #serveRead(): void {
    const need = this.file.hasPendingReads ? this.#nextNeed() : undefined;
    if (need && !this.#fetcher.leadsTo(need)) this.#hangUp();
    void this.#run();
  }

  /** Without range requests, hanging up would mean starting the file again. Such a connection waits unread. */
  #hangUp(): void {
    if (!this.#fetcher.hasRanges) return;
    this.#hasHungUp = true;
    this.#fetcher.close();
  }

  #nextNeed(): Blocks | undefined {
    return this.#isWanted && !this.#options.signal.aborted ? this.file.nextNeed(this.isStoring) : undefined;
  }

  async #run(): Promise<void> {
    if (this.#isRunning) return;
    this.#isRunning = true;
    while (this.#nextNeed()) {
      const canGoOn = await this.#fetchWithRetries();
      if (!canGoOn) return;
    }
    this.#isRunning = false;
    if (this.isStoring && this.file.isWhole) await this.#store();
  }

  async #fetchWithRetries(): Promise<boolean> {
    try {
      await withRetries(this.#options.signal, (attempt) => this.#fetchNext(attempt));
    } catch (error) {
      if (!(await this.#useStoredCopy())) return this.#waitAfter(error);
    }
    this.onProgress?.();
    return true;
  }

  async #fetchNext(attempt: Attempt): Promise<void> {
    const need = this.#nextNeed();
    this.#hasHungUp = false;
    try {
      if (need) await this.#fetcher.fetchOne(need, attempt);
    } catch (error) {
      if (!this.#hasHungUp) throw error;
    }
  }

  async #waitAfter(error: unknown): Promise<boolean> {
    if (this.#options.signal.aborted) return false;
    const isFinal = isPermanent(error);
    this.onFailure?.(error);
    if (isFinal) this.file.fail();
    else await this.#options.nextChance();
    return !isFinal;
  }

  async #store(): Promise<void> {
    this.#isRunning = true;
    await this.#options.offlineStore?.write(this.#url, this.file.whole());
    this.#isStored = true;
    this.onProgress?.();
  }
}
