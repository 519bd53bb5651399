import { engine } from '../engine/engine.js';
import { decodeText } from '../syntax/decode-text.js';
import { fetchFile } from '../utilities/requests.js';

/** A file that has arrived, with its URL after redirects, or the reason why it has not. */
export type TextFile = { status: 'loaded'; text: string; url: string } | { status: 'failed'; problem: string };

async function fetchTextFile(source: string, limit: number, signal: AbortSignal): Promise<TextFile> {
  try {
    const { bytes, url } = await fetchFile(source, limit, { signal });
    return { status: 'loaded', text: decodeText(bytes), url };
  } catch (error) {
    const hint = location.protocol === 'file:' ? '. A page opened from disk cannot read other files' : '';
    return { status: 'failed', problem: `cannot load "${source}": ${(error as Error).message}${hint}` };
  }
}

/** Loads one text file at a time for an element, and has the page measured again when it arrives. */
export class TextFileLoader {
  readonly #limit: number;
  #url: string | undefined;
  #file: TextFile | undefined;
  #request: AbortController | undefined;

  /** `limit` is the size of the largest file, in bytes. */
  constructor(limit: number) {
    this.#limit = limit;
  }

  /**
   * The file at a URL: nothing at first, and the same object each time once it has arrived. Call it in `arrange`.
   * Another URL, or none, cancels the request.
   */
  get(url: string | undefined): TextFile | undefined {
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
    const file = await fetchTextFile(url, this.#limit, signal);
    if (signal.aborted) return;
    this.#file = file;
    engine.invalidate();
  }
}
