import { engine } from '../engine/engine.js';
import type { Scroller } from '../engine/scroller.js';
import type { Task } from '../engine/tasks.js';
import {
  canUseTimeline,
  scrub,
  setClock,
  startAnimation,
  type AnimationPlan,
  type PlayingAnimation,
} from './animations.js';
import { KeyframeBuilder } from './keyframes.js';
import { planPlayback, type ClockDirection, type Track } from './playback.js';

/** Holds a layer's animations, which exist only while it is near the viewport. */
export class Player {
  #playing: PlayingAnimation[] = [];
  /** These undo the inline styles that custom properties need. */
  readonly #undos: Task[] = [];
  /** How long the clock had run when it was last read. It outlasts the animations. */
  #elapsed = 0;
  /** The direction that the animations on the clock were last given. There is none until they have been set. */
  #direction: ClockDirection | undefined = undefined;

  /** Whether the browser follows the scroll position by itself, so that `seek` has nothing to do. */
  get isAllNative(): boolean {
    return this.#playing.every(isNative);
  }

  /**
   * Reads the targets, and returns the write that makes their animations.
   * With a scroller, they run on its native timeline where there is one.
   */
  prepare(tracks: Track[], scroller?: Scroller): Task {
    this.#endAll();
    engine.beforeRemeasure(this.#endUnlessLayout);
    const timelineScroller = scroller && canUseTimeline(scroller, tracks) ? scroller : undefined;
    // Every target's own style is read before any animation hides it.
    const plans = this.#planAnimations(tracks, timelineScroller?.max);
    return () => {
      this.#playing = plans.map((plan) => startAnimation(plan, timelineScroller));
    };
  }

  /** `position` is for the animations that follow the scroll, and `direction` is for those on the clock. */
  seek(position: number, direction: ClockDirection): void {
    const isTurning = direction !== this.#direction;
    if (isTurning) this.#readClock();
    this.#direction = direction;
    for (const playing of this.#playing) {
      if (playing.mode === 'scrubbed') scrub(playing, position);
      else if (playing.mode === 'clock' && isTurning) setClock(playing, this.#elapsed, direction);
    }
  }

  /** Ends the animations. Those on the clock will start again from `elapsed`, or else from where they were. */
  stop(elapsed?: number): void {
    this.#endAll();
    this.#elapsed = elapsed ?? this.#elapsed;
  }

  #planAnimations(tracks: Track[], timelineEnd?: number): AnimationPlan[] {
    const builders = new Map<Element, KeyframeBuilder>();
    const plans: AnimationPlan[] = [];
    for (const track of tracks) {
      const playbacks = planPlayback(track, timelineEnd);
      track.targets.forEach((target, index) => {
        const builder = builders.get(target) ?? new KeyframeBuilder(target, this.#undos);
        builders.set(target, builder);
        for (const keyframeSet of builder.build(track.keys, track.perspective)) {
          plans.push({ target, keyframeSet, easing: track.easing, playback: playbacks[index] });
        }
      });
    }
    return plans;
  }

  #readClock(): void {
    if (this.#direction === undefined) return;
    const onClock = this.#playing.find(({ mode }) => mode === 'clock');
    this.#elapsed = Number(onClock?.animation.currentTime ?? this.#elapsed);
  }

  #releaseClock(): void {
    this.#readClock();
    this.#direction = undefined;
  }

  #endAll(): void {
    this.#releaseClock();
    for (const undo of this.#undos.splice(0)) undo();
    for (const { animation } of this.#playing) animation.cancel();
    this.#playing = [];
  }

  /** Animations that change layout stay through a measurement, since the rest of the page is measured round them. */
  readonly #endUnlessLayout = (): void => {
    this.#releaseClock();
    for (const { animation, affectsLayout } of this.#playing) {
      if (!affectsLayout) animation.cancel();
    }
    this.#playing = this.#playing.filter(({ affectsLayout }) => affectsLayout);
  };
}

function isNative({ mode }: PlayingAnimation): boolean {
  return mode === 'native';
}
