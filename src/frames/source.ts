/** What a decoder may ask of the sequence that it decodes for. */
export interface Decoding {
  /** How to scale a picture of this size as it is decoded. */
  sizing(width: number, height: number): ImageBitmapOptions;
  /** Whether a frame that the decoder passes on its way is worth keeping. */
  wants(frame: number): boolean;
  keep(frame: number, bitmap: ImageBitmap): void;
}

/** Where frames come from: files, sprite sheets or a video. */
export interface FrameSource {
  count: number;
  /** How many frames it can decode at once. */
  lanes: number;
  /** How many decoded frames are worth holding. */
  ahead: number;
  /** Decoded pixels that the source itself holds. */
  bytes?: number;
  /** Whether scaling a frame to eighths of its size costs no main-thread time. */
  scalesFreely?: boolean;
  /** Whether the frame can be decoded now. */
  has(frame: number): unknown;
  /** Resolves to nothing when the frame is no longer wanted, or is unusable, which the source reports itself. */
  decode(frame: number, decoding: Decoding): Promise<ImageBitmap | void>;
  /** Fetches the `urgent` frames in that order and then, if `all`, the rest. */
  fetch?(urgent: number[], all: boolean): void;
}

/** Replaces the network. It gets each file's URL, and the first frame that the file holds. */
export type FrameLoader = (
  url: string,
  request: { frame: number; signal: AbortSignal },
) => Response | ImageBitmapSource | Promise<Response | ImageBitmapSource>;

/** What a source is opened with. It closes when `signal` aborts. */
export interface Opening {
  signal: AbortSignal;
  frames?: number;
  crossOrigin?: string;
  referrerPolicy?: ReferrerPolicy;
  loader?: FrameLoader | null;
  /** A file has arrived, or has failed for good. */
  settled(loaded: number, failed: number, total: number): void;
  failed(url: string, error: unknown): void;
}
