// What the page and the worker say to each other about one video. The page has the network, and the worker the decoder.
import type { Size } from '../source.js';

export interface DecoderSettings {
  /** How many frames the author wants. */
  frames?: number;
  showsWideGamut: boolean;
}

/** What opening a video finds out. */
export interface VideoFacts {
  count: number;
  /** As it is shown, which is after any rotation. */
  size: Size;
  /** The file says that it goes on for longer than it does. */
  isCutShort: boolean;
  /** How many of the frames are in the file. */
  playableCount: number;
}

/** Frames to make pictures of, in rising order. */
export interface Job {
  /** `keyframes` makes, for each frame, the nearest one before it that needs next to no decoding. */
  kind: 'exact' | 'keyframes';
  frames: number[];
}

/** Why a frame cannot be had. */
export type Loss = 'missing' | 'damaged';

/** How one frame of a job came out. A skipped frame has neither a picture nor a loss. */
export interface Outcome {
  /** The frame of the job that this answers. */
  asked: number;
  frame: number;
  picture?: Blob;
  loss?: Loss;
}

export type ToWorker =
  | { type: 'open'; fileSize: number; settings: DecoderSettings }
  | { type: 'start'; jobId: number; job: Job; size: Size }
  | { type: 'skip'; toFrame: number }
  | { type: 'cancel' }
  | { type: 'bytes'; readId: number; bytes?: Blob }
  | { type: 'unpack'; unpackId: number; picture: Blob; sizing: ImageBitmapOptions }
  | { type: 'close' };

export type ToPage =
  | { type: 'opened'; facts?: VideoFacts }
  | { type: 'needs-page' }
  | { type: 'drop-reads' }
  | { type: 'bitmap'; unpackId: number; bitmap?: ImageBitmap }
  | { type: 'read'; readId: number; start: number; end: number }
  | { type: 'outcome'; jobId: number; outcome: Outcome };

/** Decodes one video for whoever holds the other end of the port. */
export type ServeDecoder = (port: MessagePort) => void;
