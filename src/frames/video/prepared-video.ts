import type { DecodeContext, FrameSource, Size, SourceOptions } from '../source.js';
import type { DecoderClient } from './decoder-client.js';
import { FrameMaker } from './frame-maker.js';
import type { Reader } from './job-plan.js';
import type { VideoFacts } from './messages.js';
import { PreparedFrames } from './prepared-frames.js';
import type { VideoDownload } from './video-download.js';
import { VideoReport } from './video-report.js';

/** Frames are only made again for a box that has grown by more than this. */
const WORTH_MAKING_AGAIN = 1.15;

export interface OpenedVideo {
  url: string;
  facts: VideoFacts;
  download: VideoDownload;
  decoder: DecoderClient;
}

/** A video that is decoded once, in a worker, into picture files of the size of its box. Those scrub as any others do. */
export class PreparedVideo implements FrameSource {
  readonly count: number;
  readonly lanes = 2;
  readonly ahead = 5;
  onFrameMade?: (frame: number) => void;

  readonly #naturalSize: Size;
  readonly #download: VideoDownload;
  readonly #decoder: DecoderClient;
  readonly #prepared: PreparedFrames;
  readonly #maker: FrameMaker;
  readonly #signal: AbortSignal;

  constructor({ url, facts, download, decoder }: OpenedVideo, options: SourceOptions) {
    this.count = facts.count;
    this.#naturalSize = facts.size;
    this.#download = download;
    this.#decoder = decoder;
    this.#signal = options.signal;
    this.#prepared = new PreparedFrames(facts.playableCount);
    this.#maker = new FrameMaker(decoder, this.#prepared, {
      made: (frame) => this.onFrameMade?.(frame),
      lost: (loss) => report.loss(loss),
      advanced: () => report.progress(),
    });
    const report = new VideoReport(url, download, this.#maker, options);
    download.onProgress = () => report.progress();
    download.onFailure = (error) => report.networkFailure(error);
    if (facts.isCutShort) report.loss('missing');
  }

  has(frame: number): boolean {
    return this.#prepared.get(frame) !== undefined;
  }

  fitTo(scaleToFit: (natural: Size) => number): void {
    const natural = this.#naturalSize;
    const scale = Math.min(1, scaleToFit(natural));
    const width = Math.ceil(natural.width * scale) || 1;
    if (width <= this.#prepared.size.width * WORTH_MAKING_AGAIN) return;
    this.#prepared.size = { width, height: Math.round((width * natural.height) / natural.width) || 1 };
  }

  fetch(urgent: number[], all: boolean): void {
    const isOpen = !this.#signal.aborted;
    const reader = isOpen ? findReader(urgent, this.#prepared.count - 1) : undefined;
    this.#download.setWanted(reader !== undefined || all);
    this.#maker.want(reader, all && isOpen);
  }

  async decode(frame: number, context: DecodeContext): Promise<ImageBitmap | undefined> {
    const prepared = this.#prepared.get(frame);
    if (!prepared) return undefined;
    const sizing = context.sizing(this.#naturalSize.width, this.#naturalSize.height);
    // The box has shrunk, or the memory cap is tight.
    const isTooLarge = (sizing.resizeWidth ?? Infinity) < prepared.size.width;
    const bitmap = await this.#decoder.unpack(prepared.picture, isTooLarge ? sizing : {});
    if (!bitmap) this.#prepared.lose(frame);
    // A sharper picture may have been made in the meantime.
    if (this.#prepared.get(frame) === prepared) return bitmap;
    bitmap?.close();
    return undefined;
  }
}

/** The urgent frames start with the reader's. In motion the others lie ahead of it, and at rest on both sides. */
function findReader([frame, ...upcoming]: number[], lastFrame: number): Reader | undefined {
  if (frame === undefined) return undefined;
  if (frame > lastFrame) return { frame: lastFrame, direction: 0 };
  const later = upcoming.filter((each) => each > frame).length;
  const earlier = upcoming.filter((each) => each < frame).length;
  const isAtRest = Math.min(later, earlier) > 1;
  return { frame, direction: isAtRest ? 0 : Math.sign(later - earlier) };
}
