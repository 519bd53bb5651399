import {
  checkStatus,
  pause,
  PermanentError,
  readBytes,
  request,
  SILENCE_MS,
  typeOf,
  withRetries,
  type Attempt,
} from '../utilities/requests.js';
import { isCutShort } from './cut-short.js';
import { freshOrKept } from './fresh-or-kept.js';
import { imageOfBlob, loadImage } from './image-element.js';
import type { SourceOptions } from './source.js';

export const DAMAGED_PICTURE = 'the picture is damaged or cut short';

const SVG_NAME = /^data:image\/svg|\.svgz?([?#]|$)/i;
/** A hidden status may be a 503 that has already passed, so the picture is asked for a second time. */
const ASKS_BEFORE_REFUSAL = 2;
/** How long to wait for a first picture, which can then be used to ask whether its host is there. */
const WITNESS_WAIT_MS = 2000;

/** The host is there and has not given the picture. It hides its status, which is probably 404 but may be 503. */
export class RefusedError extends PermanentError {}

export interface LoadedPicture {
  picture: ImageBitmapSource;
  /** The size of its file. It is 0 where the browser hides that. */
  bytes: number;
}

/** What the files of one origin have shown about it. */
interface Host {
  method?: 'fetch' | 'image';
  /** The URL of a picture that has arrived. */
  witness?: string;
}

/** One picture's attempts. */
interface Job {
  url: string;
  host: Host;
  /** How often it has failed without a status. */
  failures: number;
}

/** Loads one picture at a time: by `fetch` where it may, since blobs decode off the main thread, or else by `<img>`. */
export class PictureLoader {
  readonly #options: SourceOptions;
  readonly #hosts = new Map<string, Host>();
  /** How long an `<img>` or an author's loader may take. */
  #patience = SILENCE_MS;

  constructor(options: SourceOptions) {
    this.#options = options;
  }

  /** `frame` is the first frame that the file holds. */
  async load(url: string, frame: number, attempts?: number): Promise<LoadedPicture> {
    const { offlineStore, signal } = this.#options;
    const job = { url, host: this.#hostOf(url), failures: 0 };
    const picture = await freshOrKept(url, offlineStore, (fewerAttempts) =>
      withRetries(signal, (attempt) => this.#loadOnce(job, frame, attempt), fewerAttempts ?? attempts),
    );
    job.host.witness = url;
    if (!(picture instanceof Blob)) return { picture, bytes: 0 };
    if (!picture.type.startsWith('image/svg')) return { picture, bytes: picture.size };
    // `createImageBitmap` cannot decode an SVG blob. If `<img>` cannot either, decoding will report it as damaged.
    return { picture: await imageOfBlob(picture).catch(() => picture), bytes: picture.size };
  }

  #hostOf(url: string): Host {
    const { origin } = new URL(url);
    const host = this.#hosts.get(origin) ?? {};
    this.#hosts.set(origin, host);
    return host;
  }

  async #loadOnce(job: Job, frame: number, attempt: Attempt): Promise<ImageBitmapSource> {
    const { loader } = this.#options;
    const result = await (loader
      ? this.#waitPatiently(attempt, loader(job.url, { frame, signal: attempt.signal }))
      : this.#loadFromNetwork(job, attempt));
    if (!(result instanceof Response)) return result;
    const bytes = await readBytes(result, Infinity, attempt.heard);
    if (isCutShort(bytes)) throw new PermanentError(DAMAGED_PICTURE);
    // The blob has one part, because Firefox cannot decode one whose first part is only a few bytes.
    return new Blob([bytes], { type: typeOf(result) });
  }

  /** Such work gives no sign of life. Each time that it is cut off, the next gets twice as long, so slow work ends. */
  async #waitPatiently<Result>(attempt: Attempt, work: Result | Promise<Result>): Promise<Result> {
    const patience = this.#patience;
    const extend = (): void => {
      this.#patience = Math.max(this.#patience, patience * 2);
    };
    attempt.allowSilence(patience);
    attempt.signal.addEventListener('abort', extend);
    try {
      return await work;
    } finally {
      attempt.signal.removeEventListener('abort', extend);
    }
  }

  async #loadFromNetwork(job: Job, attempt: Attempt): Promise<Response | HTMLImageElement> {
    const { url, host } = job;
    const settings = { ...this.#options, signal: attempt.signal };
    const triesFetch = this.#mayFetch(job);
    if (triesFetch) {
      try {
        const response = await request(url, settings);
        host.method = 'fetch';
        return response;
      } catch (error) {
        // No CORS headers, here or after a redirect, look like a network failure. One `<img>` tells them apart.
        job.failures++;
        if (job.failures > 1 || attempt.signal.aborted) throw error;
      }
    }
    try {
      const image = await this.#waitPatiently(attempt, loadImage(url, settings));
      if (triesFetch) host.method ??= 'image';
      return image;
    } catch (error) {
      job.failures++;
      // No network lies between the page and a file on disk.
      if (!url.startsWith('http')) throw new PermanentError((error as Error).message);
      if (job.failures === ASKS_BEFORE_REFUSAL) await this.#throwIfRefused(job, attempt);
      throw error;
    }
  }

  #mayFetch({ url, host }: Job): boolean {
    // An SVG file ends up in an `<img>`, so it is only worth fetching in order to keep it.
    if (SVG_NAME.test(url) && !this.#options.offlineStore) return false;
    return host.method !== 'image' && !url.startsWith('file:');
  }

  /** A failed `<img>` does not say why. A request for headers alone shows whether its host is in reach. */
  async #throwIfRefused({ url, host }: Job, { signal }: Attempt): Promise<void> {
    // The page's own host tells the status. Another is asked about a picture that it is known to have.
    const isOwnHost = new URL(url).origin === location.origin;
    if (!isOwnHost && !host.witness) await pause(WITNESS_WAIT_MS);
    const asked = isOwnHost ? url : (host.witness ?? url);
    const init = { method: 'HEAD', mode: 'no-cors', cache: 'no-store' } as const;
    const response = await request(asked, { ...this.#options, signal }, init);
    if (response.type === 'opaque') throw new RefusedError('the picture is missing, or its host refuses it');
    checkStatus(response);
  }
}
