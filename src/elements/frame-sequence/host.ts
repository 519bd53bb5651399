import type { SpriteGrid } from '../../frames/image-source.js';
import type { FrameLoader } from '../../frames/source.js';
import type { RangedElement } from '../../kit/ranged-element.js';
import type { PinOptions } from '../../story/pinning.js';
import type { FrameSnap } from '../../syntax/frame-urls.js';

export type Fit = 'cover' | 'contain' | 'fill' | 'none' | 'scale-down';

/** The parsed options that the parts of a sequence read. `FrameSequence` describes each. */
interface SequenceOptions extends PinOptions {
  readonly src?: string[];
  readonly srcPortrait?: string[];
  readonly frames?: number;
  readonly first?: number;
  readonly pad?: number;
  readonly sprite?: SpriteGrid;
  readonly unpinned?: boolean;
  readonly fit?: Fit;
  readonly position?: string;
  readonly preload?: 'auto' | 'all' | 'near';
  readonly memory?: number;
  readonly easing?: string;
  readonly snap?: FrameSnap;
  readonly crossorigin?: string;
  readonly referrerpolicy?: ReferrerPolicy;
}

/** A sequence, as its parts see it. */
export type SequenceHost = RangedElement & {
  readonly options: SequenceOptions;
  /** The count of frames as it was written, even if it is unreadable. */
  readonly frames?: unknown;
  readonly loader?: FrameLoader | null;
};
