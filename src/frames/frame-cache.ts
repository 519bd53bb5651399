import { releaseBitmap } from './bitmaps.js';
import { planDecoding, surplusFrames, type DecodePlan } from './decode-plan.js';
import { framesToHold, nearest } from './frame-order.js';
import { chooseWidth, spareCapacity } from './frame-size.js';
import { Playhead } from './playhead.js';
import type { DecodeContext, FrameSource, Size } from './source.js';

/** The network is slower than the decoder, so it looks further ahead. */
const FETCH_AHEAD = 16;
/** How many frames are taken to fit in memory until the first one has told their size. */
const CAPACITY_AT_FIRST = 2;

/** What a sequence wants to show. */
export interface FrameRequest {
  /** In frames, not rounded. There is none while the sequence is far from the viewport. */
  position?: number;
  /** Under reduced motion, the frames on the way to the wanted one are not shown. */
  showsStills: boolean;
  fetchesAll: boolean;
  /** How many decoded frames to keep on each side of the reader. The default suits the source. */
  keepAhead?: number;
  keepBehind?: number;
  /** How much a picture of this size must be scaled by to fill its box in device pixels. */
  scaleToFit: (natural: Size) => number;
}

/** Puts a frame on screen, and takes over the bitmap. */
export type ShowFrame = (frame: number, bitmap: ImageBitmap) => void;

const NO_REQUEST: FrameRequest = { showsStills: false, fetchesAll: false, scaleToFit: () => 1 };

/** Keeps a few decoded frames round the playhead, within the memory budget, and shows the nearest. */
export class FrameCache {
  readonly #source: FrameSource;
  readonly #show: ShowFrame;
  readonly #playhead = new Playhead(() => this.refresh());
  readonly #held = new Map<number, ImageBitmap>();
  readonly #beingDecoded = new Set<number>();
  #request = NO_REQUEST;
  #plannedFrames: number[] = [];
  #shownFrame?: number;
  /** Whether the frame on screen was decoded for the box as it is now. */
  #isSharp = false;
  /** The size of the source's pictures, once one has been decoded. */
  #naturalSize?: Size;
  /** The width that frames are decoded at. */
  #width?: number;

  readonly #context: DecodeContext = {
    sizing: (width, height) => this.#chooseSizing({ width, height }),
  };

  constructor(source: FrameSource, show: ShowFrame) {
    this.#source = source;
    this.#show = show;
    source.onFrameMade = (frame) => this.#renew(frame);
  }

  request(request: FrameRequest): void {
    const from = this.#request.position;
    const to = request.position;
    const hasMoved = from !== undefined && to !== undefined && from !== to;
    if (hasMoved && !request.showsStills) this.#playhead.moveBy(to - from);
    this.#request = request;
    this.refresh();
  }

  /** Gives up every frame, and fetches no more. */
  release(): void {
    this.request({ ...this.#request, position: undefined, fetchesAll: false });
  }

  /** Acts on the last request again, as when another file has arrived. */
  refresh(): void {
    const { position, fetchesAll, scaleToFit } = this.#request;
    this.#source.fitTo?.(scaleToFit);
    if (position === undefined) {
      this.#empty();
      this.#source.fetch?.([], fetchesAll);
      return;
    }
    const wanted = Math.round(position);
    this.#fitToBox();
    this.#showNearest(wanted);
    const upcoming = framesToHold(position, this.#playhead.velocity, this.#source.count, FETCH_AHEAD);
    const plan = this.#plan(position);
    this.#source.fetch?.([wanted, ...upcoming, ...(plan.kept ?? [])], fetchesAll);
    this.#decodeAround(wanted, plan);
  }

  /** The source has a better picture of this frame than any that was decoded before. */
  #renew(frame: number): void {
    this.#drop(frame);
    if (frame === this.#shownFrame) this.#isSharp = false;
    this.refresh();
  }

  #empty(): void {
    this.#startAgainAt(undefined);
    this.#shownFrame = undefined;
    this.#plannedFrames = [];
  }

  /** Follows a change of the box or of the budget. What is on screen stays until it has been decoded again. */
  #fitToBox(): void {
    const width = this.#naturalSize && this.#widthFor(this.#naturalSize);
    if (width !== this.#width) this.#startAgainAt(width);
  }

  #startAgainAt(width: number | undefined): void {
    for (const frame of this.#held.keys()) this.#drop(frame);
    this.#isSharp = false;
    this.#width = width;
  }

  #widthFor(natural: Size): number {
    return chooseWidth(this.#source, natural, this.#request.scaleToFit(natural));
  }

  #showNearest(wanted: number): void {
    const held = [...this.#held.keys()];
    const shown = this.#shownFrame === undefined ? [] : [this.#shownFrame];
    // The frame on screen wins a tie only if it is sharp.
    const best = nearest(wanted, this.#isSharp ? [...shown, ...held] : [...held, ...shown]);
    if (best === undefined) return;
    const bitmap = this.#held.get(best);
    if (!bitmap) return;
    this.#isSharp = true;
    this.#shownFrame = best;
    this.#show(best, bitmap);
    this.#held.delete(best);
  }

  #plan(position: number): DecodePlan {
    return planDecoding(this.#source, {
      ...this.#request,
      position,
      playhead: this.#playhead,
      capacity: this.#capacity(),
    });
  }

  #decodeAround(wanted: number, plan: DecodePlan): void {
    this.#plannedFrames = plan.frames;
    for (const frame of surplusFrames(plan, [...this.#held.keys()], wanted)) this.#drop(frame);
    for (const frame of plan.due) {
      const hasFreeLane = this.#beingDecoded.size < plan.lanes;
      if (hasFreeLane && this.#wants(frame) && this.#source.has(frame)) void this.#decode(frame);
    }
  }

  #capacity(): number {
    if (!this.#naturalSize || !this.#width) return CAPACITY_AT_FIRST;
    return spareCapacity(this.#source, this.#naturalSize, this.#width);
  }

  async #decode(frame: number): Promise<void> {
    const moveCountAtStart = this.#playhead.moveCount;
    const widthAtStart = this.#width;
    this.#beingDecoded.add(frame);
    const bitmap = await this.#source.decode(frame, this.#context);
    this.#beingDecoded.delete(frame);
    this.#playhead.recordDecode(moveCountAtStart);
    if (bitmap) this.#keep(frame, bitmap);
    const isOutdated = widthAtStart !== undefined && widthAtStart !== this.#width;
    if (isOutdated) this.#drop(frame);
    this.refresh();
  }

  #chooseSizing(natural: Size): ImageBitmapOptions {
    this.#naturalSize = natural;
    this.#width = this.#widthFor(natural);
    return this.#width < natural.width ? { resizeWidth: this.#width, resizeQuality: 'medium' } : {};
  }

  #wants(frame: number): boolean {
    const isOnScreen = this.#isSharp && frame === this.#shownFrame;
    const isInHand = isOnScreen || this.#held.has(frame) || this.#beingDecoded.has(frame);
    return !isInHand && this.#plannedFrames.includes(frame);
  }

  #keep(frame: number, bitmap: ImageBitmap): void {
    this.#drop(frame);
    this.#held.set(frame, bitmap);
  }

  #drop(frame: number): void {
    const bitmap = this.#held.get(frame);
    if (bitmap) releaseBitmap(bitmap);
    this.#held.delete(frame);
  }
}
