import { checkStatus, PermanentError, request, type RequestSettings } from '../../utilities/requests.js';

const PARTIAL_CONTENT = 206;
const NO_SUCH_RANGE = 416;

/** One response with a part of a file, or with all of it if the server knows no ranges. */
export class RangeStream {
  /** Where the next byte lies in the file. */
  position: number;
  /** Where the response should end. */
  end: number;
  isPartial = false;
  /** The size of the whole file, if the response tells it. */
  fileSize?: number;

  readonly #abort = new AbortController();
  #reader?: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>>;

  constructor(start: number, end: number) {
    this.position = start;
    this.end = end;
  }

  async open(url: string, settings: RequestSettings): Promise<void> {
    const headers = { Range: `bytes=${this.position}-${Number.isFinite(this.end) ? this.end - 1 : ''}` };
    const response = await request(url, { ...settings, signal: this.#abort.signal }, { headers });
    if (response.status === NO_SUCH_RANGE && this.position === 0) throw new PermanentError('the file is empty');
    checkStatus(response);
    this.isPartial = response.status === PARTIAL_CONTENT;
    if (!this.isPartial) {
      this.position = 0;
      this.end = Infinity;
    }
    this.fileSize = this.#findFileSize(response.headers);
    this.#reader = response.body?.getReader();
  }

  /** The next bytes, or nothing at the end. */
  async read(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const chunk = (await this.#reader?.read())?.value;
    this.position += chunk?.length ?? 0;
    return chunk;
  }

  close(): void {
    this.#abort.abort();
  }

  #findFileSize(headers: Headers): number | undefined {
    // Both headers would count the compressed bytes.
    if ((headers.get('content-encoding') ?? 'identity') !== 'identity') return undefined;
    const stated = /\/(?<size>\d+)$/.exec(headers.get('content-range') ?? '')?.groups?.size;
    if (stated) return Number(stated);
    // Another site's `Content-Range` is usually hidden, which is why the first request has no end.
    const length = headers.get('content-length');
    return length && !Number.isFinite(this.end) ? this.position + Number(length) : undefined;
  }
}
