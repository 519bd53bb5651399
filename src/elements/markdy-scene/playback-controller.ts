import {
  matchesMedia,
  placeStageSteps,
  prefersReducedMotion,
  shouldStayStill,
  type FrameController,
  type Range,
  type Reading,
  type ScrollElement,
  type Span,
} from '../../kit/index.js';
import type { Curve } from '../../scene/curves.js';
import type { SceneStills } from '../../scene/stills.js';
import type { Scene } from '../../scene/types.js';
import { contains, scrollablePart } from '../../utilities/span.js';
import { followChapters, followStills } from './chapters.js';
import { Playhead } from './playhead.js';

type Host = ScrollElement & { readonly options: { readonly autoplay?: boolean; readonly loop?: boolean } };

/** Decides what sets a scene's time: the scroll, the clock of `autoplay`, or a call of `play`, `pause` or `seek`. */
export class PlaybackController implements FrameController {
  readonly #host: Host;
  readonly #playhead: Playhead;
  #scene: Scene | undefined;
  #stills: SceneStills | undefined;
  #isStill = false;
  /** The time of the one still that stands for the whole scene. */
  #stillTime = 0;
  #wantsLessMotion = false;
  /** Whether the clock was last started by a script on its own, and not by something that the reader did. */
  #isUninvited = false;
  /** Whether `play` has been called since the scroll last set the time. */
  #wasAskedToPlay = false;
  #visibleSpan: Span | undefined;
  /** The time for each scroll position, when chapters follow steps. */
  #chapterTimes: Curve | undefined;
  /** Whether a call or the button has taken over. Without `autoplay`, the next scroll takes the scene back. */
  #isManual = false;
  #wasAutoplaying = false;
  #lastPosition: number | undefined;

  /** `onChange` is called when the time, or whether it is playing, may have changed. */
  constructor(host: Host, onChange: () => void) {
    this.#host = host;
    this.#playhead = new Playhead({ shouldLoop: () => host.options.loop ?? false, onChange });
    host.addController(this);
  }

  get time(): number {
    return this.#playhead.time;
  }

  get duration(): number {
    return this.#playhead.duration;
  }

  get isPlaying(): boolean {
    return this.#playhead.isPlaying;
  }

  /** Whether the scene shows a still picture, as under reduced motion. */
  get isStill(): boolean {
    return this.#isStill;
  }

  /** Whether the reader needs a button, because a script has started a loop. */
  get hasScriptedLoop(): boolean {
    return this.#wasAskedToPlay && Boolean(this.#host.options.loop);
  }

  setScene(scene: Scene | undefined, stills: SceneStills | undefined): void {
    this.#scene = scene;
    this.#stills = stills;
    this.#playhead.duration = scene?.meta.duration ?? 0;
  }

  play(): void {
    this.#wasAskedToPlay = true;
    this.#isUninvited = !navigator.userActivation.isActive;
    if (this.#mustWait) this.pause();
    else this.#start();
  }

  pause(): void {
    this.#isManual = true;
    this.#playhead.pause();
  }

  toggle(): void {
    this.#isUninvited = false;
    if (this.isPlaying) this.pause();
    else this.#start();
  }

  seek(seconds: number): void {
    this.#isManual = true;
    this.#playhead.seek(seconds);
  }

  hostLocated(range: Range): void {
    this.#isStill = shouldStayStill(range, { isTimed: this.#host.options.autoplay });
    this.#wantsLessMotion = prefersReducedMotion();
    if (this.#isStill) this.#stillTime = this.#stills?.fullestMoment({ start: 0, end: this.duration }) ?? 0;
    // A script may have called before the preference was known.
    if (this.#mustWait && this.isPlaying) {
      this.pause();
      this.seek(this.#stillTime);
    }
    this.#visibleSpan = range.visible;
    this.#chapterTimes = this.#findChapterTimes(range);
  }

  hostPaint(reading?: Reading): void {
    const { autoplay = false } = this.#host.options;
    if (!reading || (!autoplay && this.#hasScrolled(reading))) this.#isManual = false;
    this.#wasAskedToPlay &&= this.#isManual;
    this.#lastPosition = reading?.position;

    const isAutoplaying = autoplay && reading !== undefined && this.#scene !== undefined && !this.#isStill;
    if (!this.#isManual) {
      if (!isAutoplaying) this.#followScroll(reading);
      else if (!this.#wasAutoplaying) this.#playhead.play();
    }
    this.#wasAutoplaying = isAutoplaying;
    this.#playhead.setVisible(this.#isVisible(reading));
  }

  /** Under reduced motion, a loop waits for the reader. */
  get #mustWait(): boolean {
    return this.#wantsLessMotion && this.hasScriptedLoop && this.#isUninvited;
  }

  #start(): void {
    this.#isManual = true;
    this.#playhead.play();
  }

  #findChapterTimes({ span, scroller }: Range): Curve | undefined {
    const { step, start, end } = this.#host.options;
    const hasOwnRange = Boolean(step ?? start ?? end);
    if (!this.#scene || !this.#stills || hasOwnRange || matchesMedia('print')) return undefined;
    const steps = placeStageSteps(this.#host);
    const pinned = scrollablePart(span, scroller.max);
    if (this.#isStill) return followStills(this.#scene, steps, pinned, this.#stills);
    return followChapters(this.#scene, steps, pinned);
  }

  #hasScrolled({ position }: Reading): boolean {
    return this.#lastPosition !== undefined && position !== this.#lastPosition;
  }

  #isVisible(reading?: Reading): boolean {
    if (!reading || !this.#visibleSpan) return false;
    return contains(this.#visibleSpan, reading.position);
  }

  #followScroll(reading?: Reading): void {
    this.#playhead.pause();
    this.#playhead.seek(this.#timeFor(reading));
  }

  #timeFor(reading?: Reading): number {
    if (!reading) return this.duration;
    if (this.#chapterTimes) return this.#chapterTimes(reading.position);
    return this.#isStill ? this.#stillTime : this.duration * reading.progress;
  }
}
