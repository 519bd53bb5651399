// The video script makes sources for the core script, so a change to these shapes needs a new `ENGINE_VERSION`.

export interface Size {
  width: number;
  height: number;
}

/** What a source may ask of the cache that it decodes for. */
export interface DecodeContext {
  /** How to scale a picture of this size as it is decoded. */
  sizing: (width: number, height: number) => ImageBitmapOptions;
}

/** Where frames come from: files, sprite sheets or a video. */
export interface FrameSource {
  readonly count: number;
  /** How many frames it can decode at once. */
  readonly lanes: number;
  /** How many decoded frames are worth holding. */
  readonly ahead: number;
  /** The size of the decoded pixels that the source itself holds. */
  readonly bytes?: number;
  /** How many frames those pixels are, if the source scales them down to fit in memory, as with a sprite sheet. */
  readonly framesHeld?: number;
  /** Whether scaling a frame to eighths of its size costs no main-thread time. */
  readonly scalesFreely?: boolean;
  /** Whether the frame can be decoded now. */
  has(frame: number): boolean;
  /** Resolves to nothing when the frame is no longer wanted, or is unusable, which the source reports itself. */
  decode(frame: number, context: DecodeContext): Promise<ImageBitmap | undefined>;
  /** The URL of a picture that is just this frame, if there is one. */
  pictureOf?(frame: number): string | undefined;
  /** Fetches the `urgent` frames in that order and then, if `all`, the rest. */
  fetch?(urgent: number[], all: boolean): void;
  /** For a source that makes its own frames: how much a picture must be scaled by to fill the box. */
  fitTo?(scaleToFit: (natural: Size) => number): void;
  /** The cache sets this. Such a source calls it when it has made a frame, for the first time or at a new size. */
  onFrameMade?: (frame: number) => void;
}

export interface LoadProgress {
  /** How many files have arrived. */
  loaded: number;
  total: number;
  loadedBytes: number;
  totalBytes: number;
  /** How much of the work is over, from 0 to 1. What has failed counts as over. */
  fraction: number;
}

/** Keeps files for a visit without a network. Neither method fails. */
export interface OfflineStore {
  read(url: string): Promise<Blob | undefined>;
  write(url: string, file: Blob): Promise<void>;
}

/** Replaces the network. It gets each file's URL, and the first frame that the file holds. */
export type FrameLoader = (
  url: string,
  request: { frame: number; signal: AbortSignal },
) => Response | ImageBitmapSource | Promise<Response | ImageBitmapSource>;

/** What a source is opened with. It closes when `signal` aborts. */
export interface SourceOptions {
  signal: AbortSignal;
  /** How many frames the author says there are. */
  frames?: number;
  crossOrigin?: string;
  referrerPolicy?: ReferrerPolicy;
  loader?: FrameLoader | null;
  /** There is one if the author has asked for the sequence to play offline. */
  offlineStore?: OfflineStore;
  /** Called whenever more has arrived or has failed. */
  progressed(progress: LoadProgress): void;
  /** Resolves when what has failed is worth another try, as when the browser is back online or the reader returns. */
  nextChance(): Promise<void>;
  /** Called when a file turns out to be unusable. */
  failed(url: string, error: unknown): void;
}
