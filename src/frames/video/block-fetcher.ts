import type { Attempt, RequestSettings } from '../../utilities/requests.js';
import { RangeStream } from './range-stream.js';
import { BLOCK_BYTES, type Blocks, type VideoFile } from './video-file.js';

/** Reading on through this much is quicker than a new request. */
const WORTH_READING_THROUGH = 8 * BLOCK_BYTES;

/** Fetches blocks of a file over one connection, which stays open for as long as it leads to what is needed. */
export class BlockFetcher {
  readonly #url: string;
  readonly #settings: RequestSettings;
  readonly #file: VideoFile;
  #stream?: RangeStream;
  /** The start of a block whose end has not arrived, and where those bytes end in the file. */
  #unfinished: Uint8Array<ArrayBuffer>[] = [];
  #position = 0;
  #hasRanges = false;
  #hasAnswered = false;

  constructor(url: string, settings: RequestSettings, file: VideoFile) {
    this.#url = url;
    this.#settings = settings;
    this.#file = file;
  }

  get hasRanges(): boolean {
    return this.#hasRanges;
  }

  /** Whether the server has ever sent some of the file. */
  get hasAnswered(): boolean {
    return this.#hasAnswered;
  }

  /** Works towards the first of these blocks, and returns as soon as the file has gained any. */
  async fetchOne(need: Blocks, { signal, heard }: Attempt): Promise<void> {
    const close = (): void => this.close();
    signal.addEventListener('abort', close);
    try {
      let hasGained = false;
      while (!hasGained) hasGained = await this.#readMore(need, heard);
    } catch (error) {
      if (!signal.aborted) this.close();
      throw error;
    } finally {
      signal.removeEventListener('abort', close);
    }
  }

  leadsTo(need: Blocks): boolean {
    return this.#streamTowards(need.start * BLOCK_BYTES) !== undefined;
  }

  close(): void {
    this.#stream?.close();
    this.#stream = undefined;
  }

  /** Returns whether the file has gained a block, or its size. */
  async #readMore(need: Blocks, heard: () => void): Promise<boolean> {
    const openStream = this.#streamTowards(need.start * BLOCK_BYTES);
    const stream = openStream ?? (await this.#open(need));
    const chunk = await stream.read();
    heard();
    if (chunk) return this.#take(chunk);

    this.#stream = undefined;
    if (!Number.isFinite(this.#file.size) || this.#file.size === 0) {
      this.#file.size = this.#position;
      this.#finishBlock();
      return true;
    }
    // A server may send less than it was asked for, and the next request then goes on from there.
    if (!openStream || !stream.isPartial) throw new Error('the server sent only a part of the file');
    return false;
  }

  #streamTowards(target: number): RangeStream | undefined {
    const stream = this.#stream;
    if (!stream || stream.position >= target + BLOCK_BYTES) return undefined;
    const isNear = target - stream.position <= WORTH_READING_THROUGH && Math.max(target, stream.position) < stream.end;
    return isNear || !this.#hasRanges ? stream : undefined;
  }

  async #open({ start, end }: Blocks): Promise<RangeStream> {
    this.close();
    const { size } = this.#file;
    const resumes = Math.floor(this.#position / BLOCK_BYTES) === start && this.#position < size;
    const stream = new RangeStream(
      resumes ? this.#position : start * BLOCK_BYTES,
      Number.isFinite(size) ? Math.min(size, end * BLOCK_BYTES) : Infinity,
    );
    this.#stream = stream;
    await stream.open(this.#url, this.#settings);
    this.#hasAnswered = true;
    this.#hasRanges = stream.isPartial;
    if (!Number.isFinite(size)) this.#file.size = stream.fileSize ?? Infinity;
    if (stream.position !== this.#position) this.#unfinished = [];
    this.#position = stream.position;
    return stream;
  }

  #take(chunk: Uint8Array<ArrayBuffer>): boolean {
    let hasGained = false;
    let rest = chunk;
    while (rest.length > 0 && this.#position < this.#file.size) {
      const part = rest.subarray(0, BLOCK_BYTES - (this.#position % BLOCK_BYTES));
      rest = rest.subarray(part.length);
      this.#unfinished.push(part);
      this.#position += part.length;
      const endsBlock = this.#position % BLOCK_BYTES === 0 || this.#position >= this.#file.size;
      if (endsBlock && this.#finishBlock()) hasGained = true;
    }
    return hasGained;
  }

  /** Returns whether the block was new. */
  #finishBlock(): boolean {
    const parts = this.#unfinished.splice(0);
    const index = Math.ceil(this.#position / BLOCK_BYTES) - 1;
    const isNew = parts.length > 0 && !this.#file.has(index);
    if (isNew) this.#file.add(index, new Blob(parts));
    return isNew;
  }
}
