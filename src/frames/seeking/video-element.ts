import type { Attempt } from '../../utilities/requests.js';
import { clamp } from '../../utilities/math.js';
import { isChromium } from '../chromium.js';
import type { SourceOptions } from '../source.js';
import { documentWithPolicy } from './referrer-policy.js';

/** How many screen frames to wait for a picture that may never be announced, as when it is the same one again. */
const FRAMES_OF_PATIENCE = 8;
/** Chromium announces the picture of every seek, so there it is worth waiting for longer. */
const FRAMES_OF_PATIENCE_IN_CHROMIUM = 40;
/** A video that gets nowhere for this long, and is not waiting for the network, never will. */
const STUCK_MS = 3000;
/** The same for playing, in screen frames, so that time in a hidden tab does not count. */
const STUCK_FRAMES = 240;
/** Browsers refuse to play at rates outside these. */
const SLOWEST_RATE = 1 / 16;
const FASTEST_RATE = 16;

export const CONNECTION_LOST = 'the connection to the server has failed';

/** What browsers offer for telling whether a video has sound. No two agree. */
interface AudioClues {
  webkitAudioDecodedByteCount?: number;
  mozHasAudio?: boolean;
  audioTracks?: { length: number };
}

/** A hidden tab has no frames, which is no silence of the server's. */
async function nextScreenFrame({ signal, heard }: Attempt): Promise<void> {
  const timer = setInterval(heard, STUCK_MS);
  await new Promise(requestAnimationFrame);
  clearInterval(timer);
  signal.throwIfAborted();
}

/** A `<video>` with promises. Each resolves to whether the file allowed it, and rejects when the network is at fault. */
export class VideoElement {
  readonly video: HTMLVideoElement & AudioClues;
  /** The time of the picture that the last seek arrived at, if the browser has told it. */
  pictureTime?: number;
  /** The file is known to state no duration. */
  isRecording = false;
  #makeUrl: () => string = () => '';
  /** The last thing that it was asked has failed, so it has to be loaded again. */
  #isSpoilt = false;

  constructor(options: SourceOptions) {
    const video = documentWithPolicy(options).createElement('video');
    video.muted = true;
    video.playsInline = true;
    video.preload = 'auto';
    video.crossOrigin = options.crossOrigin ?? null;
    this.video = video;
    options.signal.addEventListener('abort', () => this.#unload());
  }

  get hasAudio(): boolean {
    const { webkitAudioDecodedByteCount, mozHasAudio, audioTracks } = this.video;
    return Boolean(webkitAudioDecodedByteCount || mozHasAudio || audioTracks?.length);
  }

  get isSeekable(): boolean {
    const { seekable } = this.video;
    return seekable.length > 0 && seekable.end(0) > 0;
  }

  /** Where it could play on from. */
  get time(): number | undefined {
    return this.#isSpoilt ? undefined : this.video.currentTime;
  }

  /** `makeUrl` is called again for each reload. */
  load(attempt: Attempt, makeUrl: () => string): Promise<boolean> {
    this.#makeUrl = makeUrl;
    this.video.src = makeUrl();
    return this.#waitFor('loadedmetadata', attempt);
  }

  /** The file has loaded before, so it is not to blame for a failure. */
  async reload(attempt: Attempt): Promise<void> {
    if (!(await this.load(attempt, this.#makeUrl))) throw new Error(CONNECTION_LOST);
    // The first picture would otherwise be taken for that of the next seek.
    await this.#seekNow(0, attempt);
  }

  async seek(time: number, attempt: Attempt): Promise<boolean> {
    if (this.#isSpoilt || this.video.error) await this.reload(attempt);
    return this.#seekNow(time, attempt);
  }

  async #seekNow(time: number, attempt: Attempt): Promise<boolean> {
    const { video } = this;
    this.pictureTime = undefined;
    const callback = video.requestVideoFrameCallback?.((_, { mediaTime }) => {
      this.pictureTime = mediaTime;
    });
    try {
      video.currentTime = time;
      if (!(await this.#waitFor('seeked', attempt))) return false;
      // A browser can report the seek while it still holds the picture before.
      const patience = isChromium() ? FRAMES_OF_PATIENCE_IN_CHROMIUM : FRAMES_OF_PATIENCE;
      for (let frame = 0; frame < patience && this.pictureTime === undefined; frame++) await nextScreenFrame(attempt);
      // Chromium also reports a seek past the end of a file that is cut short, and then no picture comes.
      this.#isSpoilt = isChromium() && this.pictureTime === undefined;
      return !this.#isSpoilt;
    } finally {
      video.cancelVideoFrameCallback?.(callback);
    }
  }

  /** Plays up to a time, and slows down on the way so as to stop close to it. A higher `haste` brakes later. */
  async playTo(time: number, haste: number, attempt: Attempt): Promise<boolean> {
    const { video } = this;
    let lastTime = video.currentTime;
    let idleFrames = 0;
    this.#isSpoilt = true;
    try {
      while (video.currentTime < time) {
        if (this.#hasFailed() || video.ended || idleFrames > STUCK_FRAMES) return false;
        video.playbackRate = clamp((time - video.currentTime) * haste, SLOWEST_RATE * (haste / 2), FASTEST_RATE);
        // A refusal to play shows as a video that gets nowhere.
        if (video.paused) video.play().catch(() => {});
        // Chromium only keeps the picture of an unseen video up to date for someone who is waiting for it.
        video.requestVideoFrameCallback?.(() => {});
        await nextScreenFrame(attempt);
        const hasMoved = video.currentTime !== lastTime;
        if (hasMoved) attempt.heard();
        idleFrames = hasMoved || this.#isDownloading ? 0 : idleFrames + 1;
        lastTime = video.currentTime;
      }
      // A file that is cut short jumps to its end.
      this.#isSpoilt = video.ended && video.duration - time > 1 / haste;
      return !this.#isSpoilt;
    } finally {
      video.pause();
    }
  }

  #unload(): void {
    this.video.removeAttribute('src');
    this.video.load();
  }

  get #isDownloading(): boolean {
    return this.video.networkState === HTMLMediaElement.NETWORK_LOADING;
  }

  #hasFailed(): boolean {
    const { error } = this.video;
    if (error?.code === MediaError.MEDIA_ERR_NETWORK) throw new Error(CONNECTION_LOST);
    return error !== null;
  }

  async #waitFor(event: 'loadedmetadata' | 'seeked', { signal, heard }: Attempt): Promise<boolean> {
    const { video } = this;
    const finished = new AbortController();
    const listening = { signal: finished.signal };
    let timer: number | undefined;
    signal.throwIfAborted();
    this.#isSpoilt = true;
    const hasHappened = await new Promise<boolean>((resolve) => {
      // Firefox never ends a seek to the last pictures of a file that is cut short.
      const watch = (): void => {
        clearTimeout(timer);
        timer = self.setTimeout(() => (this.#isDownloading ? watch() : resolve(false)), STUCK_MS);
      };
      if (event === 'seeked' && !isChromium()) {
        watch();
        video.addEventListener('progress', watch, listening);
      }
      video.addEventListener('progress', heard, listening);
      video.addEventListener(event, () => resolve(true), listening);
      video.addEventListener('error', () => resolve(false), listening);
      signal.addEventListener('abort', () => resolve(false), listening);
    });
    finished.abort();
    clearTimeout(timer);
    // The next try would otherwise wait on the same silent request.
    if (signal.aborted) this.#unload();
    signal.throwIfAborted();
    heard();
    this.#isSpoilt = this.#hasFailed() || !hasHappened;
    return !this.#isSpoilt;
  }
}
