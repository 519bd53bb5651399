import type { Size } from '../source.js';

/** Beyond this many frames, only every second or third is kept throughout. The others are made near the reader. */
const MOST_KEPT_FRAMES = 1200;
/** Decoding more than this from end to end would take minutes, so only some of the keyframes are kept throughout. */
const MOST_DECODED_FRAMES = 3600;
/** The most that a video's picture files may weigh. */
const MOST_BYTES = 256 * 2 ** 20;
/** How many frames are kept besides those that are kept throughout, and the share of the bytes that they may count on. */
const MOST_EXTRA_FRAMES = 240;
const EXTRA_SHARE = 1 / 4;

/** The frames within this distance of the reader are always made, and never forgotten. */
export const NEARBY = 15;

export interface PreparedFrame {
  picture: Blob;
  size: Size;
}

/** The picture files that have been made of a video's frames. Its memory is bounded, however long the video is. */
export class PreparedFrames {
  readonly count: number;
  /** The size that frames are made at. A smaller one stands in until it has been made again. */
  size: Size = { width: 0, height: 0 };

  readonly #frames = new Map<number, PreparedFrame>();
  readonly #lost = new Set<number>();
  readonly #keptKeyframes = new Set<number>();
  #stride: number;
  #bytes = 0;

  constructor(count: number) {
    this.count = count;
    this.#stride = count > MOST_DECODED_FRAMES ? Infinity : Math.ceil(count / MOST_KEPT_FRAMES);
  }

  /** Every frame whose number divides by this is kept throughout. It is infinite for a very long video. */
  get stride(): number {
    return this.#stride;
  }

  get(frame: number): PreparedFrame | undefined {
    return this.#frames.get(frame);
  }

  /** Whether the frame has a picture of any size, or never will. */
  isSettled(frame: number): boolean {
    return this.#frames.has(frame) || this.#lost.has(frame);
  }

  needs(frame: number): boolean {
    const width = this.#frames.get(frame)?.size.width ?? 0;
    return frame >= 0 && frame < this.count && width < this.size.width && !this.#lost.has(frame);
  }

  lose(frame: number): void {
    this.#remove(frame);
    this.#lost.add(frame);
  }

  /** In a very long video, this frame is one of those that are kept throughout. */
  keepKeyframe(frame: number): void {
    if (this.#stride === Infinity) this.#keptKeyframes.add(frame);
  }

  /** Makes room by forgetting what lies furthest from the reader. */
  add(frame: number, prepared: PreparedFrame, readerAt: number): void {
    this.#remove(frame);
    this.#frames.set(frame, prepared);
    this.#bytes += prepared.picture.size;
    while (this.#weighKept() > MOST_BYTES * (1 - EXTRA_SHARE)) this.#keepHalfAsMany();

    const extras = [...this.#frames.keys()].filter((each) => !this.#isKept(each));
    const furthestFirst = extras.sort((a, b) => Math.abs(b - readerAt) - Math.abs(a - readerAt));
    for (const [dropped, each] of furthestFirst.entries()) {
      const fits = extras.length - dropped <= MOST_EXTRA_FRAMES && this.#bytes <= MOST_BYTES;
      // The frames round the reader would only be made again.
      if (fits || Math.abs(each - readerAt) <= NEARBY) return;
      this.#remove(each);
    }
  }

  #isKept(frame: number): boolean {
    return frame % this.#stride === 0 || this.#keptKeyframes.has(frame);
  }

  #weighKept(): number {
    let bytes = 0;
    for (const [frame, { picture }] of this.#frames) bytes += this.#isKept(frame) ? picture.size : 0;
    return bytes;
  }

  #keepHalfAsMany(): void {
    this.#stride *= 2;
    const everyOther = [...this.#keptKeyframes].filter((_, index) => index % 2 === 0);
    for (const frame of everyOther) this.#keptKeyframes.delete(frame);
  }

  #remove(frame: number): void {
    this.#bytes -= this.#frames.get(frame)?.picture.size ?? 0;
    this.#frames.delete(frame);
  }
}
