import type { PropertyValues } from '@lit/reactive-element';
import { engine } from '../../engine/engine.js';
import type { Range } from '../../engine/subject.js';
import type { ScrollEvents } from '../../kit/events.js';
import { readPace, type GoToOptions } from '../go-to-options.js';
import { DebugController } from './debug-controller.js';
import { SequenceController } from './sequence-controller.js';
import { SequencePlayer } from './sequence-player.js';
import { SequenceView } from './sequence-view.js';
import { FrameSequenceOptions } from './options.js';
import { styles } from './styles.js';

export interface FrameDetail {
  frame: number;
}

export interface FrameLoadDetail {
  /** How many files have arrived. */
  loaded: number;
  total: number;
  loadedBytes: number;
  /** This is an estimate until every file has arrived. Both counts of bytes are 0 where the browser hides them. */
  totalBytes: number;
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
 * @fires {CustomEvent<FrameLoadDetail>} frame-sequence-load - Another file, or more of a video, has arrived.
 * @fires {CustomEvent<FrameErrorDetail>} frame-sequence-error - A file has failed.
 */
export class FrameSequence extends FrameSequenceOptions {
  static override styles = styles;
  static override arrangesEarly = true;

  readonly #view = new SequenceView(this);
  readonly #player: SequencePlayer = new SequencePlayer(this, this.#view);
  readonly #controller: SequenceController = new SequenceController(this, this.#view, this.#player);

  constructor() {
    super();
    this.addController(new DebugController(this, this.#player));
  }

  /** The frame on screen, from 0. It is -1 before any. */
  get frame(): number {
    return this.#player.frame;
  }

  /** How many frames there are. It is 0 until that is known. */
  get count(): number {
    return this.#player.count;
  }

  /** Scrolls to a frame, from 0. */
  goTo(frame: number, options?: GoToOptions): void {
    this.#controller.goTo(frame, readPace(this, options));
  }

  /** Fetches every frame now. The promise resolves when each has arrived or failed. */
  preloadAll(): Promise<void> {
    return this.#player.preloadAll();
  }

  /** Forgets what has been fetched and decoded, and deletes what `offline` has kept. The frame on screen stays. */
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
