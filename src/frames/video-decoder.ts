import { shared } from '../engine/shared.js';
import type { FrameSource, SourceOptions } from './source.js';

/** Resolves to nothing when the video has to be seeked instead. */
export type VideoOpener = (url: string, options: SourceOptions) => Promise<FrameSource | undefined>;

/** Where the video script leaves its decoder for the core script, whichever loads first. */
export const videoDecoder = shared<{ open?: VideoOpener }>('video', () => ({}));
