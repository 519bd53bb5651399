import { shared } from '../engine/shared.js';
import type { FrameSource, SourceOptions } from './source.js';

/** Resolves to nothing when the video has to be seeked instead. */
export type VideoOpener = (url: string, options: SourceOptions) => Promise<FrameSource | undefined>;

interface VideoDecoderSlot {
  /** The video script sets this. */
  open?: VideoOpener;
  /** The loader sets this. It fetches the video script, and resolves whether or not that arrives. */
  load?: () => Promise<void>;
}

/** Where the video script leaves its decoder for the core script, whichever loads first. */
export const videoDecoder = shared<VideoDecoderSlot>('video', () => ({}));
