import type { PropertyValues } from '@lit/reactive-element';
import { property } from 'lit/decorators/property.js';
import { engine } from '../../engine/engine.js';
import type { Range } from '../../engine/subject.js';
import type { SpriteGrid } from '../../frames/image-source.js';
import type { FrameLoader } from '../../frames/source.js';
import type { ScrollEvents } from '../../kit/events.js';
import { option, type Choice, type Flag, type NumberOption, type Option, type OptionsOf } from '../../kit/option.js';
import { RangedElement } from '../../kit/ranged-element.js';
import { parseCheckedEasing } from '../../motion/validation.js';
import { parseFrameSnap, parseUrlList, type FrameSnap } from '../../syntax/frame-urls.js';
import { oneOf, parseBytes, parseCount, parseFlag, parseSize, parseWhole, type Quantity } from '../../syntax/values.js';
import { parseCrossOrigin, parseObjectPosition, parseReferrerPolicy, parseSprite } from './parsers.js';
import { SequenceController } from './sequence-controller.js';
import { SequencePlayer } from './sequence-player.js';
import { SequenceView } from './sequence-view.js';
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

  declare readonly options: OptionsOf<FrameSequence>;

  /** The first frame, a pattern such as `f-####.jpg`, a `.json` manifest, a video, or a list of URLs. The default is the poster's URL. */
  @option(parseUrlList) src?: Option<string[], string>;
  /** How many frames there are. */
  @option(parseCount) frames?: NumberOption;
  /** The first number of a pattern. The default is 1. */
  @option(parseWhole) first?: NumberOption;
  /** How many digits a pattern's number has. */
  @option(parseWhole) pad?: NumberOption;
  /** Another source, for upright screens. */
  @option(parseUrlList) srcPortrait?: Option<string[], string>;
  /** `COLUMNS ROWS`, when each file is a sheet of frames. */
  @option(parseSprite) sprite?: Option<SpriteGrid, string>;
  /** Its height while it pins itself. The default is `300vh`. */
  @option(parseSize) scrollLength?: Option<Quantity>;
  /** Stays in the flow, and plays while it crosses the viewport. */
  @option(parseFlag) unpinned?: Flag;
  /** Room for a fixed site header, as a length. */
  @option(parseSize) pinTop?: Option<Quantity>;
  /** How frames fill the box, as `object-fit`. The default is `cover`. */
  @option(oneOf('cover', 'contain', 'fill', 'none', 'scale-down')) fit?: Choice<
    'cover' | 'contain' | 'fill' | 'none' | 'scale-down'
  >;
  /** Where frames sit in the box, as `object-position`. */
  @option(parseObjectPosition) position?: Option<string, string>;
  /** `auto` loads everything once it is near the viewport, `all` at once, and `near` only the frames about to be shown. */
  @option(oneOf('auto', 'all', 'near')) preload?: Choice<'auto' | 'all' | 'near'>;
  /** The cap on decoded pixels, shared by the page. The default is `128MB`. */
  @option(parseBytes) memory?: Option<number>;
  /** The curve of frames over progress: a CSS easing, or a name such as `ease-out-cubic`. */
  @option(parseCheckedEasing) easing?: Option<string, string>;
  /** Frames to come to rest on: `0 40 99`, or `every 10`. */
  @option(parseFrameSnap) snap?: Option<FrameSnap>;
  /** As on `<img>`. */
  @option(parseCrossOrigin, { bare: true }) crossorigin?: Option<
    'anonymous' | 'use-credentials',
    '' | 'anonymous' | 'use-credentials'
  >;
  /** As on `<img>`. */
  @option(parseReferrerPolicy) referrerpolicy?: Option<ReferrerPolicy, string>;
  /**
   * Replaces the network: a function from a URL and `{ frame, signal }` to a response, a blob or a picture.
   * @propertyOnly
   */
  @property({ attribute: false }) loader?: FrameLoader | null;

  readonly #view = new SequenceView(this);
  readonly #player: SequencePlayer = new SequencePlayer(this, this.#view);
  readonly #controller: SequenceController = new SequenceController(this, this.#view, this.#player);

  /** The frame on screen, from 0. It is -1 before any. */
  get frame(): number {
    return this.#player.frame;
  }

  /** How many frames there are. It is 0 until that is known. */
  get count(): number {
    return this.#player.count;
  }

  /** Scrolls to a frame, from 0. */
  goTo(frame: number, options?: { behavior?: ScrollBehavior }): void {
    this.#controller.goTo(frame, options?.behavior);
  }

  /** Fetches every frame now. The promise resolves when each has arrived or failed. */
  preloadAll(): Promise<void> {
    return this.#player.preloadAll();
  }

  /** Forgets what has been fetched and decoded. The frame on screen stays. */
  clearCache(): void {
    this.#player.reopen();
  }

  protected override locate(): Range {
    return this.#controller.locate();
  }

  protected override update(changed: PropertyValues<this>): void {
    super.update(changed);
    // Only options have the page measured again by themselves.
    if (changed.has('loader')) engine.invalidate();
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
