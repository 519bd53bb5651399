/** Files arrive and are kept in blocks. One takes a twentieth of a second at 10 Mbit/s. */
export const BLOCK_BYTES = 2 ** 16;
/** 128 MB. Beyond that, the blocks that were used longest ago are forgotten, if they can be fetched again. */
const MOST_BLOCKS = 2048;
/** Reading ahead doubles for as long as reads follow each other, up to 8 MB. */
const MOST_READ_AHEAD = 128;
/** The first megabyte is fetched while the decoder starts, since the first picture is in it. */
const FIRST_READ_AHEAD = 16;
/** A read this many blocks from the last still follows it, as when sound lies between two pictures. */
const FOLLOWING_GAP = 8;

/** Blocks from `start` up to but not including `end`. */
export interface Blocks {
  start: number;
  end: number;
}

interface PendingRead {
  blocks: Blocks;
  finish: (isThere: boolean) => void;
}

/** The parts of a video's file that have arrived, and which part is needed next. Blobs let a browser keep them on disk. */
export class VideoFile {
  /** It is infinite until it is known. */
  size = Infinity;
  /** Nothing is forgotten, because it could not be fetched again or is to be stored whole. */
  keepsAll = true;
  /** Called after each read, since that may change what is needed next. */
  onRead?: () => void;

  readonly #blocks = new Map<number, Blob>();
  readonly #everArrived = new Set<number>();
  #arrivedBytes = 0;
  #pendingReads: PendingRead[] = [];
  #lastRead: Blocks = { start: 0, end: 0 };
  #readAhead = FIRST_READ_AHEAD;
  #hasFailed = false;

  get arrivedBytes(): number {
    return this.#arrivedBytes;
  }

  get hasPendingReads(): boolean {
    return this.#pendingReads.length > 0;
  }

  get isWhole(): boolean {
    return this.#blocks.size === this.#blockCount;
  }

  get #blockCount(): number {
    return Math.ceil(this.size / BLOCK_BYTES);
  }

  has(index: number): boolean {
    return this.#blocks.has(index);
  }

  /** Waits for the bytes. It resolves to nothing if they will never come. */
  read(start: number, end: number): Promise<Blob | undefined> {
    const blocks = { start: Math.floor(start / BLOCK_BYTES), end: Math.ceil(end / BLOCK_BYTES) };
    this.#noteRead(blocks);
    return new Promise((resolve) => {
      const offset = blocks.start * BLOCK_BYTES;
      const finish = (isThere: boolean): void =>
        resolve(isThere ? this.#join(blocks).slice(start - offset, end - offset) : undefined);
      this.#pendingReads.push({ blocks, finish });
      this.#finishReads();
      this.onRead?.();
    });
  }

  whole(): Blob {
    return this.#join({ start: 0, end: this.#blockCount });
  }

  add(index: number, block: Blob): void {
    this.#blocks.set(index, block);
    if (!this.#everArrived.has(index)) this.#arrivedBytes += block.size;
    this.#everArrived.add(index);
    this.#finishReads();
    this.#forgetOldest();
  }

  /** Takes the whole file at once. */
  fill(file: Blob): void {
    this.size = file.size;
    this.keepsAll = true;
    for (let index = 0; index < this.#blockCount; index++) {
      this.add(index, file.slice(index * BLOCK_BYTES, (index + 1) * BLOCK_BYTES));
    }
  }

  /** Nobody is waiting for the pending reads any longer. */
  dropReads(): void {
    for (const { finish } of this.#pendingReads.splice(0)) finish(false);
  }

  /** No more will arrive. */
  fail(): void {
    this.#hasFailed = true;
    this.#finishReads();
  }

  /** The run of blocks to fetch next: for the latest read, then ahead of it, and then, if `all`, any other. */
  nextNeed(all: boolean): Blocks | undefined {
    const read = this.#pendingReads.at(-1)?.blocks ?? this.#lastRead;
    const start = this.#firstMissing({ start: read.start, end: read.end + this.#readAhead });
    if (start !== undefined) return this.#missingRun(start, Math.max(start + 1, read.end) + this.#readAhead);
    const other = all ? this.#firstMissing({ start: 0, end: Infinity }) : undefined;
    return other === undefined ? undefined : this.#missingRun(other, other + MOST_READ_AHEAD);
  }

  #firstMissing({ start, end }: Blocks): number | undefined {
    for (let index = start; index < Math.min(end, this.#blockCount); index++) {
      if (!this.has(index)) return index;
    }
    return undefined;
  }

  #missingRun(start: number, furthestEnd: number): Blocks {
    let end = start + 1;
    while (end < Math.min(furthestEnd, this.#blockCount) && !this.has(end)) end++;
    return { start, end };
  }

  #noteRead(blocks: Blocks): void {
    const last = this.#lastRead;
    const follows = blocks.start >= last.start && blocks.start <= last.end + FOLLOWING_GAP;
    if (!follows) this.#readAhead = 0;
    else if (blocks.end > last.end) this.#readAhead = Math.min(MOST_READ_AHEAD, this.#readAhead * 2 || 1);
    this.#lastRead = blocks;
    // A map keeps its order, so adding a block again makes it the last to be forgotten.
    for (let index = blocks.start; index < blocks.end; index++) {
      const block = this.#blocks.get(index);
      if (block && this.#blocks.delete(index)) this.#blocks.set(index, block);
    }
  }

  #finishReads(): void {
    this.#pendingReads = this.#pendingReads.filter(({ blocks, finish }) => {
      const isThere = this.#firstMissing(blocks) === undefined;
      if (isThere || this.#hasFailed) finish(isThere);
      return !isThere && !this.#hasFailed;
    });
  }

  #join({ start, end }: Blocks): Blob {
    return new Blob(Array.from({ length: end - start }, (_, offset) => this.#blocks.get(start + offset) ?? ''));
  }

  #forgetOldest(): void {
    if (this.keepsAll) return;
    for (const index of this.#blocks.keys()) {
      if (this.#blocks.size <= MOST_BLOCKS) return;
      const isAwaited = this.#pendingReads.some(({ blocks }) => index >= blocks.start && index < blocks.end);
      if (!isAwaited) this.#blocks.delete(index);
    }
  }
}
