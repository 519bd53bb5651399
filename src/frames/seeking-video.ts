import { withRetries } from '../utilities/requests.js';
import { measureTiming, type Timing } from './seeking/timing.js';
import { VideoElement } from './seeking/video-element.js';
import { VideoLoader } from './seeking/video-loader.js';
import { VideoSeeker } from './seeking/video-seeker.js';
import type { DecodeContext, FrameSource, SourceOptions } from './source.js';
import { drawUpright } from './upright.js';

/** Frames from a `<video>`, by seeking. It has one lane, so only one seek is ever in flight. */
export class SeekingVideo implements FrameSource {
  readonly count: number;
  readonly lanes = 1;
  readonly ahead = 1;
  readonly #video: HTMLVideoElement;
  readonly #seeker: VideoSeeker;
  readonly #timing: Timing;
  readonly #url: string;
  readonly #options: SourceOptions;
  #hasReportedEnd = false;
  #isFailing = false;

  constructor(element: VideoElement, timing: Timing, url: string, options: SourceOptions) {
    this.count = timing.count;
    this.#video = element.video;
    this.#seeker = new VideoSeeker(element, timing.start);
    this.#timing = timing;
    this.#url = url;
    this.#options = options;
  }

  has(frame: number): boolean {
    return this.#timing.timeOf(frame) <= this.#seeker.end;
  }

  async decode(frame: number, context: DecodeContext): Promise<ImageBitmap | undefined> {
    const options = this.#options;
    const time = this.#timing.timeOf(frame);
    try {
      const isThere = await withRetries(options.signal, (attempt) => this.#seeker.reach(time, attempt));
      const bitmap = isThere ? this.#draw(context) : undefined;
      if (!isThere) this.#reportEnd();
      this.#isFailing = false;
      return bitmap;
    } catch (error) {
      if (options.signal.aborted) return undefined;
      if (!this.#isFailing) options.failed(this.#url, error);
      this.#isFailing = true;
      // The cache then asks for the frame that the reader has got to.
      await options.nextChance();
      return undefined;
    }
  }

  #draw(context: DecodeContext): ImageBitmap {
    const { videoWidth, videoHeight } = this.#video;
    const width = context.sizing(videoWidth, videoHeight).resizeWidth ?? videoWidth;
    return drawUpright(this.#video, width, Math.ceil((width * videoHeight) / videoWidth));
  }

  #reportEnd(): void {
    if (this.#hasReportedEnd) return;
    this.#hasReportedEnd = true;
    const seconds = (this.#seeker.end - this.#timing.start).toFixed(1);
    this.#options.failed(this.#url, new Error(`the video is damaged or cut short after ${seconds} seconds`));
  }
}

export async function openSeekingVideo(url: string, options: SourceOptions): Promise<FrameSource> {
  options.signal.throwIfAborted();
  const element = new VideoElement(options);
  const loader = new VideoLoader(element, url, options);
  const timing = await withRetries(options.signal, async (attempt) => {
    await loader.load(attempt);
    return measureTiming(element, attempt, options.frames);
  });
  loader.reportReady();
  element.video.onprogress = loader.reportReady;
  return new SeekingVideo(element, timing, url, options);
}
