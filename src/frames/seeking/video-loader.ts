import { checkStatus, isPermanent, PermanentError, request, type Attempt } from '../../utilities/requests.js';
import type { SourceOptions } from '../source.js';
import { HEADER_BYTES, isRecording, recordingType, streamRecording } from './recording.js';
import { CONNECTION_LOST, type VideoElement } from './video-element.js';

const NOT_FOUND = 404;
const UNPLAYABLE = 'this browser cannot play the video. Check that the file is whole, and export it as an MP4 in H.264';
const WEB_PAGE = /^\s*<(!doctype|html|\?xml)/i;

/** An answer whose first bytes have been read. */
interface Download {
  reader?: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>>;
  start?: Uint8Array<ArrayBuffer>;
  type: string;
}

/** Gets a video into its element: by its URL where it can, so that it shows before all of it has arrived. */
export class VideoLoader {
  readonly #element: VideoElement;
  readonly #url: string;
  readonly #options: SourceOptions;
  /** It is 0 where the browser hides it. */
  #size = 0;
  #isWhole = false;
  #hasBeenRefused = false;

  constructor(element: VideoElement, url: string, options: SourceOptions) {
    this.#element = element;
    this.#url = url;
    this.#options = options;
  }

  /** One try. A `<video>` does not say why it has failed, so the server is asked first. */
  async load(attempt: Attempt): Promise<void> {
    const { offlineStore } = this.#options;
    let download: Download | undefined;
    let file: Blob | undefined;
    try {
      download = await this.#begin(attempt);
      this.#element.isRecording = isRecording(download.start);
      if (offlineStore || recordingType(download.start)) file = await this.#finish(download, attempt);
      else void download.reader?.cancel().catch(() => {});
    } catch (error) {
      if (isPermanent(error)) throw error;
      file = await offlineStore?.read(this.#url);
      // A host without CORS headers looks like a network failure, and a `<video>` may still play from it.
      const mayLackCors = error instanceof TypeError && !download;
      if (!file && !mayLackCors) throw error;
    }
    if (file && (await this.#loadFile(file, attempt))) return;
    await this.#loadUrl(download !== undefined, attempt);
  }

  /** Says that the video is ready. A `<video>` fetches what it likes, and only tells how many seconds that is. */
  readonly reportReady = (): void => {
    const { buffered, duration } = this.#element.video;
    let seconds = 0;
    for (let range = 0; range < buffered.length; range++) seconds += buffered.end(range) - buffered.start(range);
    const share = this.#isWhole ? 1 : Math.min(1, seconds / duration || 0);
    const totalBytes = this.#size;
    this.#options.progressed({
      loaded: 1,
      total: 1,
      loadedBytes: Math.round(share * totalBytes),
      totalBytes,
      fraction: 1,
    });
  };

  async #loadUrl(isReadable: boolean, attempt: Attempt): Promise<void> {
    const element = this.#element;
    const hasLoaded = await this.#loadPictures(() => this.#url, attempt);
    if (hasLoaded && element.isSeekable) return;
    // Under any policy, WebKit's video sends no referrer, which a host may insist on.
    const mayNeedReferrer = isReadable && this.#options.referrerPolicy;
    if (!hasLoaded && !mayNeedReferrer) throw await this.#explainRefusal(isReadable, attempt);
    if (!isReadable) throw new PermanentError('the server must answer range requests or send CORS headers');
    // The element cannot get the parts that it wants, so the whole file is needed.
    const file = await this.#finish(await this.#begin(attempt), attempt);
    if (!(await this.#loadFile(file, attempt))) throw new PermanentError(UNPLAYABLE);
  }

  async #explainRefusal(isReadable: boolean, { signal }: Attempt): Promise<Error> {
    if (isReadable) {
      // The file is there, so once may be bad luck, but twice is the file's fault.
      const error = this.#hasBeenRefused ? new PermanentError(UNPLAYABLE) : new Error(CONNECTION_LOST);
      this.#hasBeenRefused = true;
      return error;
    }
    // Without CORS the status is hidden, but this still rejects unless the server answers.
    if (!this.#url.startsWith('file:')) {
      const { type } = await request(this.#url, { ...this.#options, signal }, { method: 'HEAD', mode: 'no-cors' });
      // The page's own host needs no CORS, so it was the network that failed.
      if (type !== 'opaque') return new Error(CONNECTION_LOST);
    }
    return new PermanentError('the video is missing, or this browser cannot play it');
  }

  async #loadFile(file: Blob, attempt: Attempt): Promise<boolean> {
    this.#size = file.size;
    this.#isWhole = (await this.#loadRecording(file, attempt)) || (await this.#loadBlob(file, attempt));
    return this.#isWhole;
  }

  async #loadRecording(file: Blob, attempt: Attempt): Promise<boolean> {
    const type = recordingType(new Uint8Array(await file.slice(0, HEADER_BYTES).arrayBuffer()));
    if (!type) return false;
    const bytes = await file.arrayBuffer();
    return this.#loadPictures(() => streamRecording(bytes, type), attempt);
  }

  #loadBlob(file: Blob, attempt: Attempt): Promise<boolean> {
    const url = URL.createObjectURL(file);
    this.#options.signal.addEventListener('abort', () => URL.revokeObjectURL(url));
    return this.#loadPictures(() => url, attempt);
  }

  /** A browser that lacks the codec of the pictures may still load the sound. */
  async #loadPictures(makeUrl: () => string, attempt: Attempt): Promise<boolean> {
    return (await this.#element.load(attempt, makeUrl)) && this.#element.video.videoWidth > 0;
  }

  async #begin({ signal, heard }: Attempt): Promise<Download> {
    const response = await request(this.#url, { ...this.#options, signal });
    if (response.status === NOT_FOUND) throw new PermanentError('the video is missing: the server answered 404');
    checkStatus(response);
    heard();
    this.#size = Number(response.headers.get('content-length'));
    const reader = response.body?.getReader();
    const first = await reader?.read();
    if (!first?.value) throw new PermanentError('the file is empty');
    if (WEB_PAGE.test(new TextDecoder().decode(first.value.subarray(0, HEADER_BYTES)))) {
      throw new PermanentError('the server sent a web page instead of a video. Use the address of the file itself');
    }
    return { reader, start: first.value, type: response.headers.get('content-type') ?? '' };
  }

  async #finish({ reader, start, type }: Download, { heard }: Attempt): Promise<Blob> {
    const chunks: BlobPart[] = [];
    let loadedBytes = 0;
    for (let chunk = start; chunk; chunk = (await reader?.read())?.value) {
      heard();
      chunks.push(chunk);
      loadedBytes += chunk.length;
      const totalBytes = Math.max(this.#size, loadedBytes);
      const fraction = loadedBytes / totalBytes;
      if (fraction < 1) this.#options.progressed({ loaded: 0, total: 1, loadedBytes, totalBytes, fraction });
    }
    const file = new Blob(chunks, { type });
    await this.#options.offlineStore?.write(this.#url, file);
    return file;
  }
}
