import { PermanentError, readBody, request } from '../utilities/requests.js';
import type { SourceOptions } from './source.js';

export const DAMAGED_PICTURE = 'the picture is damaged or cut short';

/** A page opened from disk cannot fetch, and `createImageBitmap` cannot decode an SVG blob. */
const NEEDS_IMAGE_ELEMENT = /^file:|\.svg$/;

// These match bytes that are read as Latin-1: the start mark of a file, with no end mark after it.
const UNFINISHED_JPEG = /^\xff\xd8(?!.*\xff\xd9)/s;
const UNFINISHED_PNG = /^.PNG(?!.*IEND)/s;
const START_MARK_BYTES = 4;
const END_MARK_BYTES = 16;

/** Loads one picture at a time: by `fetch` where it may, since blobs decode off the main thread, or else by `<img>`. */
export class PictureLoader {
  readonly #options: SourceOptions;
  /** What the first files showed about the host. */
  #method: 'unknown' | 'fetch' | 'image' = 'unknown';

  constructor(options: SourceOptions) {
    this.#options = options;
  }

  /** `frame` is the first frame that the file holds. */
  async load(url: string, frame: number, signal: AbortSignal): Promise<ImageBitmapSource> {
    const { loader } = this.#options;
    const result = await (loader ? loader(url, { frame, signal }) : this.#loadFromNetwork(url, signal));
    if (!(result instanceof Response)) return result;
    const file = await readBody(result);
    if (await isCutShort(file)) throw new PermanentError(DAMAGED_PICTURE);
    return file;
  }

  async #loadFromNetwork(url: string, signal: AbortSignal): Promise<Response | HTMLImageElement> {
    if (this.#method === 'image' || NEEDS_IMAGE_ELEMENT.test(url)) return this.#loadImage(url, signal);
    try {
      const response = await request(url, { ...this.#options, signal });
      this.#method = 'fetch';
      return response;
    } catch (error) {
      if (this.#method === 'fetch' || signal.aborted) throw error;
    }
    // A host without CORS headers looks like a network failure.
    const image = await this.#loadImage(url, signal);
    if (this.#method === 'unknown') this.#method = 'image';
    return image;
  }

  async #loadImage(url: string, signal: AbortSignal): Promise<HTMLImageElement> {
    const image = new Image();
    image.crossOrigin = this.#options.crossOrigin ?? null;
    image.referrerPolicy = this.#options.referrerPolicy ?? '';
    image.src = url;
    signal.addEventListener('abort', () => {
      if (!image.complete) image.src = '';
    });
    await image.decode();
    return image;
  }
}

/** Firefox and WebKit decode as much of a JPEG or PNG as there is, so its end mark is looked for first. */
async function isCutShort(file: Blob): Promise<boolean> {
  const bothEnds = new Blob([file.slice(0, START_MARK_BYTES), file.slice(-END_MARK_BYTES)]);
  // Phones append data after the mark, so a file that does not end with it is searched from start to end.
  return (await lacksEndMark(bothEnds)) && (await lacksEndMark(file));
}

async function lacksEndMark(file: Blob): Promise<boolean> {
  const bytes = new TextDecoder('latin1').decode(await file.arrayBuffer());
  return UNFINISHED_JPEG.test(bytes) || UNFINISHED_PNG.test(bytes);
}
