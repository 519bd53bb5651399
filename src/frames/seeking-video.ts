import { readBody, request } from '../utilities/requests.js';
import type { DecodeContext, FrameSource, SourceOptions } from './source.js';
import { drawUpright } from './upright.js';

/** A `<video>` does not tell its frame rate. */
const ASSUMED_FRAMES_PER_SECOND = 30;
/** How long to wait for a picture that may never be announced, as when it is the same one again. */
const PRESENTATION_TIMEOUT_MS = 150;

/** Frames from a `<video>`, by seeking. It has one lane, so only one seek is ever in flight. */
class SeekingVideo implements FrameSource {
  readonly count: number;
  readonly lanes = 1;
  readonly ahead = 1;
  readonly #video: HTMLVideoElement;
  readonly #onFailure: (error: unknown) => void;
  #hasFailed = false;

  constructor(video: HTMLVideoElement, count: number, onFailure: (error: unknown) => void) {
    this.count = count;
    this.#video = video;
    this.#onFailure = onFailure;
  }

  has(): boolean {
    return !this.#hasFailed;
  }

  async decode(frame: number, context: DecodeContext): Promise<ImageBitmap | undefined> {
    try {
      await this.#seekTo(frame);
      const { videoWidth, videoHeight } = this.#video;
      const width = context.sizing(videoWidth, videoHeight).resizeWidth ?? videoWidth;
      return drawUpright(this.#video, width, Math.ceil((width * videoHeight) / videoWidth));
    } catch (error) {
      this.#hasFailed = true;
      this.#onFailure(error);
      return undefined;
    }
  }

  async #seekTo(frame: number): Promise<void> {
    const video = this.#video;
    const presented = new Promise((resolve) => video.requestVideoFrameCallback?.(resolve));
    // This aims at the middle of the frame's time, since its edges round either way.
    video.currentTime = ((frame + 0.5) / this.count) * video.duration;
    await nextEvent(video, 'onseeked');
    // Chromium can report the seek while it still holds the picture before.
    const timedOut = new Promise((resolve) => setTimeout(resolve, PRESENTATION_TIMEOUT_MS));
    await Promise.race([presented, timedOut]);
  }
}

export async function openSeekingVideo(url: string, options: SourceOptions): Promise<FrameSource> {
  const video = createVideo(url, options);
  await nextEvent(video, 'onloadedmetadata');
  if (!isSeekable(video)) {
    // The server does not answer range requests, so the whole file is needed.
    const file = await readBody(await request(url, options));
    video.src = URL.createObjectURL(file);
    await nextEvent(video, 'onloadedmetadata');
  }
  const estimatedCount = Math.round(video.duration * ASSUMED_FRAMES_PER_SECOND) || 1;
  options.progressed({ loaded: 1, total: 1, loadedBytes: 0, totalBytes: 0, fraction: 1 });
  return new SeekingVideo(video, options.frames ?? estimatedCount, (error) => options.failed(url, error));
}

function createVideo(url: string, { crossOrigin, signal }: SourceOptions): HTMLVideoElement {
  const video = document.createElement('video');
  video.muted = true;
  video.playsInline = true;
  video.preload = 'auto';
  video.crossOrigin = crossOrigin ?? null;
  video.src = url;
  signal.addEventListener('abort', () => {
    if (video.src !== url) URL.revokeObjectURL(video.src);
    video.src = '';
  });
  return video;
}

function isSeekable({ seekable }: HTMLVideoElement): boolean {
  return seekable.length > 0 && seekable.end(0) > 0;
}

function nextEvent(video: HTMLVideoElement, handler: 'onloadedmetadata' | 'onseeked'): Promise<Event> {
  return new Promise((resolve, reject) => {
    video[handler] = resolve;
    video.onerror = () => reject(new Error('the video is missing, or this browser cannot play it'));
  });
}
