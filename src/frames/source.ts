// The video script makes sources for the core script, so a change to these shapes needs a new `ENGINE_VERSION`.

export interface Size {
  width: number;
  height: number;
}

/** What a source may ask of the cache that it decodes for. */
export interface DecodeContext {
  /** How to scale a picture of this size as it is decoded. */
  sizing: (width: number, height: number) => ImageBitmapOptions;
  /** Whether a frame that the decoder passes on its way is worth keeping. */
  wants: (frame: number) => boolean;
  keep: (frame: number, bitmap: ImageBitmap) => void;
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
  /** Called whenever a file has arrived or has failed for good, with the counts of files so far. */
  settled(loaded: number, failed: number, total: number): void;
  /** Called when a file turns out to be unusable. */
  failed(url: string, error: unknown): void;
}
