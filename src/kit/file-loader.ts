import type { ReactiveElement } from '@lit/reactive-element';
import { engine } from '../engine/engine.js';
import { Chances } from '../utilities/chances.js';
import { fetchFile, isPermanent, type FetchedFile } from '../utilities/requests.js';

/** A file that has arrived, with its URL after redirects, or the reason why it has not. */
export type LoadedFile<Content> = ({ status: 'loaded'; url: string } & Content) | { status: 'failed'; problem: string };

/** Makes something of a file's bytes, or throws the reason why it cannot. */
export type FileOpener<Content> = (bytes: Uint8Array) => Content | Promise<Content>;

/**
 * Loads one file at a time for an element, and has the page measured again when it arrives.
 * A file that has failed for a reason that may pass is tried again, and takes the failure's place if it arrives.
 */
export class FileLoader<Content extends object> {
  readonly #limit: number;
  readonly #open: FileOpener<Content>;
  readonly #host: ReactiveElement | undefined;
  readonly #chances: Chances;
  #mayRecover = false;
  #url: string | undefined;
  #file: LoadedFile<Content> | undefined;
  #request: AbortController | undefined;

  /** `limit` is the size of the largest file, in bytes. With a `host`, the later tries follow the reader's nearness to it. */
  constructor(limit: number, open: FileOpener<Content>, host?: ReactiveElement) {
    this.#limit = limit;
    this.#open = open;
    this.#host = host;
    this.#chances = new Chances(host);
    host?.addController({
      hostConnected: () => {
        if (this.#mayRecover) this.#start();
      },
      hostDisconnected: () => this.#chances.cancel(),
    });
  }

  /**
   * The file at a URL: nothing at first, and the same object each time once it has arrived. Call it in `arrange`.
   * Another URL, or none, cancels the request.
   */
  get(url: string | undefined): LoadedFile<Content> | undefined {
    if (url !== this.#url) {
      this.#url = url;
      this.#file = undefined;
      this.#mayRecover = false;
      this.#start();
    }
    return this.#file;
  }

  #start(): void {
    this.#request?.abort();
    this.#chances.cancel();
    this.#chances.reset();
    this.#request = new AbortController();
    if (this.#url) void this.#load(this.#url, this.#request.signal);
  }

  async #load(source: string, signal: AbortSignal): Promise<void> {
    let fetched: FetchedFile | undefined;
    try {
      // Once it has failed, each chance is a single request.
      fetched = await fetchFile(source, { signal, limit: this.#limit, attempts: this.#file ? 1 : undefined });
      const content = await this.#open(new Uint8Array(await fetched.blob.arrayBuffer()));
      if (signal.aborted) return;
      this.#mayRecover = false;
      this.#settle({ status: 'loaded', url: fetched.url, ...content });
    } catch (error) {
      if (signal.aborted) return;
      const isOnDisk = location.protocol === 'file:';
      const hint = isOnDisk ? '. A page opened from disk cannot read other files' : '';
      const problem = `cannot load "${source}": ${(error as Error).message}${hint}`;
      const isUnreadable = isOnDisk && !/^https?:/i.test(source);
      this.#mayRecover = !fetched && !isPermanent(error) && !isUnreadable;
      // The first failure stands for those that follow, so the element reports it once.
      if (!this.#file || !this.#mayRecover) this.#settle({ status: 'failed', problem });
      if (!this.#mayRecover || this.#host?.isConnected === false) return;
      await this.#chances.next();
      void this.#load(source, signal);
    }
  }

  #settle(file: LoadedFile<Content>): void {
    this.#file = file;
    engine.invalidate();
  }
}
