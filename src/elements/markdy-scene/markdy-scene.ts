import { attributes, type Flag } from '../base/attributes.js';
import type { ScrollEvents } from '../base/events.js';
import type { ErrorDetail } from '../base/messages.js';
import { RangedElement } from '../base/ranged-element.js';
import { behaveAsScene } from './behaviour.js';
import { styles } from './styles.js';
import { SYNTAX } from './syntax.js';

/**
 * An animated scene written in MarkdyScript. The default range is `center 80%` to `center 20%`.
 *
 * @tag markdy-scene
 * @slot - The script, in a `<pre>` or a `<script type="text/markdy">`, and anything to show under the scene.
 * @csspart stage - The box that the scene is drawn in.
 * @csspart actor - A figure, text, box or sprite.
 * @csspart caption - A caption.
 * @csspart bubble - A speech bubble.
 * @csspart button - The pause button of a scene with `autoplay`.
 * @csspart transcript - The scene's words, shown in print and under reduced motion.
 * @csspart message - What is wrong with the script.
 * @cssprop [--scene-background] - The background, instead of the script's `bg`.
 * @cssprop [--scene-color] - The colour of text. The default is dark or light, against the background.
 * @cssprop [--scene-font] - The font family.
 * @cssprop [--scene-bubble] - The background of speech bubbles.
 * @cssprop [--scene-bubble-color] - The colour of speech.
 * @fires {ScrollEvent} markdy-scene-enter - The scroll position has entered the scene's range.
 * @fires {ScrollEvent} markdy-scene-exit - The scroll position has left the scene's range.
 * @fires {ScrollEvent} markdy-scene-progress - The scene's progress has changed.
 * @fires {CustomEvent<{ duration: number }>} markdy-scene-load - The script has been read.
 * @fires {CustomEvent<{ message: string }>} markdy-scene-error - The script cannot be played.
 */
export class MarkdyScene extends RangedElement {
  static override styles = styles;
  static override properties = attributes(SYNTAX);

  /** The URL of a MarkdyScript file. Without it, the script is in a child. */
  declare src?: string | null;
  /** Plays on a clock while it is on screen, instead of following the scroll. */
  declare autoplay?: Flag | null;
  /** Starts again when play reaches the end. */
  declare loop?: Flag | null;
  /** What the scene shows, for screen readers. */
  declare label?: string | null;

  #behaviour = this.follow(SYNTAX, behaveAsScene);

  /** The scene's length in seconds. It is 0 until the script has been read. */
  get duration(): number {
    return this.#behaviour.playhead.duration;
  }

  /** The time that is on screen, in seconds. */
  get currentTime(): number {
    return this.#behaviour.playhead.time;
  }

  /** Plays on a clock. Without `autoplay`, that lasts until the next scroll. */
  play(): void {
    this.#behaviour.hold();
    this.#behaviour.playhead.play();
  }

  /** Stops the clock. */
  pause(): void {
    this.#behaviour.hold();
    this.#behaviour.playhead.pause();
  }

  /** Shows the scene at a time. Without `autoplay`, that holds until the next scroll. */
  seek(seconds: number): void {
    this.#behaviour.hold();
    this.#behaviour.playhead.seek(seconds);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'markdy-scene': MarkdyScene;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'markdy-scene'> {
    'markdy-scene-load': CustomEvent<{ duration: number }>;
    'markdy-scene-error': CustomEvent<ErrorDetail>;
  }
}
