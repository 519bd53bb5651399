import type { FrameLoader } from '../../frames/source.js';
import type { ScrollEvents } from '../base/events.js';
import { attributes, type Flag } from '../base/attributes.js';
import { RangedElement } from '../base/ranged-element.js';
import { behaveAsSequence } from './behaviour.js';
import { SYNTAX } from './syntax.js';
import { styles } from './styles.js';

export interface FrameDetail {
  frame: number;
}

export interface FrameLoadDetail {
  /** How many files have arrived. */
  loaded: number;
  total: number;
}

export interface FrameErrorDetail {
  url: string;
  message: string;
}

/**
 * Scrubs numbered pictures, sprite sheets or a video as the page scrolls.
 *
 * @tag frame-sequence
 * @slot - The first `<img>` is the poster. Other children lie over the picture.
 * @csspart stage - The pinned box.
 * @csspart canvas - The picture.
 * @csspart overlay - The box that holds the other children.
 * @csspart loading - The bar that shows while frames load. It is in the text colour.
 * @fires {ScrollEvent} frame-sequence-enter - The scroll position has entered the sequence's range.
 * @fires {ScrollEvent} frame-sequence-exit - The scroll position has left the sequence's range.
 * @fires {ScrollEvent} frame-sequence-progress - The sequence's progress has changed.
 * @fires {CustomEvent<FrameDetail>} frame-sequence-frame - Another frame is on screen.
 * @fires {CustomEvent<FrameLoadDetail>} frame-sequence-load - Another file has arrived.
 * @fires {CustomEvent<FrameErrorDetail>} frame-sequence-error - A file has failed for good.
 */
export class FrameSequence extends RangedElement {
  static override styles = styles;
  static override properties = { ...attributes(SYNTAX), loader: { attribute: false } };

  /** The first frame, a pattern such as `f-####.jpg`, a `.json` manifest, a video, or a list of URLs. The default is the poster's URL. */
  declare src?: string | null;
  /** How many frames there are. */
  declare frames?: number | `${number}` | null;
  /** The first number of a pattern. The default is 1. */
  declare first?: number | `${number}` | null;
  /** How many digits a pattern's number has. */
  declare pad?: number | `${number}` | null;
  /** Another source, for upright screens. */
  declare srcPortrait?: string | null;
  /** `COLUMNS ROWS`, when each file is a sheet of frames. */
  declare sprite?: string | null;
  /** Its height while it pins itself. The default is `300vh`. */
  declare scrollLength?: string | number | null;
  /** Stays in the flow, and plays while it crosses the viewport. */
  declare unpinned?: Flag | null;
  /** Room for a fixed site header, as a length. */
  declare pinTop?: string | number | null;
  /** How frames fill the box, as `object-fit`. The default is `cover`. */
  declare fit?: 'cover' | 'contain' | 'fill' | 'none' | 'scale-down' | null;
  /** Where frames sit in the box, as `object-position`. */
  declare position?: string | null;
  /** `auto` loads everything once it is near the viewport, `all` at once, and `near` only the frames about to be shown. */
  declare preload?: 'auto' | 'all' | 'near' | null;
  /** The cap on decoded pixels, shared by the page. The default is `128MB`. */
  declare memory?: string | number | null;
  /** The curve of frames over progress: a CSS easing, or a name such as `ease-out-cubic`. */
  declare easing?: string | null;
  /** Frames to come to rest on: `0 40 99`, or `every 10`. */
  declare snap?: string | number | null;
  /** As on `<img>`. */
  declare crossorigin?: '' | 'anonymous' | 'use-credentials' | null;
  /** As on `<img>`. */
  declare referrerpolicy?: string | null;
  /**
   * Replaces the network: a function from a URL and `{ frame, signal }` to a response, a blob or a picture.
   * @propertyOnly
   */
  declare loader?: FrameLoader | null;

  readonly #behaviour = this.follow(SYNTAX, behaveAsSequence);

  /** The frame on screen, from 0. It is -1 before any. */
  get frame(): number {
    return this.#behaviour.frame();
  }

  /** How many frames there are. It is 0 until that is known. */
  get count(): number {
    return this.#behaviour.count();
  }

  /** Scrolls to a frame, from 0. */
  goTo(frame: number, options?: { behavior?: ScrollBehavior }): void {
    this.#behaviour.goTo(frame, options?.behavior);
  }

  /** Fetches every frame now. The promise resolves when each has arrived or failed. */
  preloadAll(): Promise<void> {
    return this.#behaviour.preloadAll();
  }

  /** Forgets what has been fetched and decoded. The frame on screen stays. */
  clearCache(): void {
    this.#behaviour.restart();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'frame-sequence': FrameSequence;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'frame-sequence'> {
    'frame-sequence-frame': CustomEvent<FrameDetail>;
    'frame-sequence-load': CustomEvent<FrameLoadDetail>;
    'frame-sequence-error': CustomEvent<FrameErrorDetail>;
  }
}
