import { engine } from '../engine/engine.js';
import { fetchFile } from '../utilities/requests.js';

/** A file that has arrived, with its URL after redirects, or the reason why it has not. */
export type LoadedFile<Content> = ({ status: 'loaded'; url: string } & Content) | { status: 'failed'; problem: string };

/** Makes something of a file's bytes, or throws the reason why it cannot. */
export type FileOpener<Content> = (bytes: Uint8Array) => Content | Promise<Content>;

/** Loads one file at a time for an element, and has the page measured again when it arrives. */
export class FileLoader<Content extends object> {
  readonly #limit: number;
  readonly #open: FileOpener<Content>;
  #url: string | undefined;
  #file: LoadedFile<Content> | undefined;
  #request: AbortController | undefined;

  /** `limit` is the size of the largest file, in bytes. */
  constructor(limit: number, open: FileOpener<Content>) {
    this.#limit = limit;
    this.#open = open;
  }

  /**
   * The file at a URL: nothing at first, and the same object each time once it has arrived. Call it in `arrange`.
   * Another URL, or none, cancels the request.
   */
  get(url: string | undefined): LoadedFile<Content> | undefined {
    if (url !== this.#url) {
      this.#request?.abort();
      this.#url = url;
      this.#file = undefined;
      if (url) void this.#load(url);
    }
    return this.#file;
  }

  async #load(url: string): Promise<void> {
    this.#request = new AbortController();
    const { signal } = this.#request;
    const file = await this.#fetch(url, signal);
    if (signal.aborted) return;
    this.#file = file;
    engine.invalidate();
  }

  async #fetch(source: string, signal: AbortSignal): Promise<LoadedFile<Content>> {
    try {
      const { bytes, url } = await fetchFile(source, this.#limit, { signal });
      return { status: 'loaded', url, ...(await this.#open(bytes)) };
    } catch (error) {
      const hint = location.protocol === 'file:' ? '. A page opened from disk cannot read other files' : '';
      return { status: 'failed', problem: `cannot load "${source}": ${(error as Error).message}${hint}` };
    }
  }
}
