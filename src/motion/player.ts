import { untilRemeasured } from '../engine/engine.js';
import type { Scroller } from '../engine/scroller.js';
import { along, fractionOf, type Span } from '../engine/spans.js';
import type { Task } from '../engine/types.js';
import type { Key } from '../syntax/declarations.js';
import { toBatches } from './keyframes.js';

export interface Track {
  keys: Key[];
  targets: Element[];
  span: Span;
  easing?: string;
  /** Set when it plays on a clock. */
  timing?: { duration: number; delay: number; iterations: number; direction: PlaybackDirection };
  /** How long each target waits: milliseconds on a clock, and otherwise a share of the span. */
  waits?: number[];
  perspective?: string;
}

/** `span` is set for an animation that is scrubbed by hand, and `length` for one on a clock. */
type Playing = [animation: Animation, affectsLayout: boolean, span?: Span | false, length?: number];

export interface Player {
  /** Reads, and returns the write that makes the animations. With a scroller, they run on its native timeline where there is one. */
  prepare(tracks: Track[], scroller?: Scroller | false): Task;
  /** `rate` is for those on a clock: 1 plays, -1 plays back and 0 holds. Returns whether all are native. */
  seek(position: number, rate: number): boolean;
  /** Ends the animations. Those on a clock will start again from `time`, or else from where they were. */
  stop(time?: number): void;
}

/** Holds a layer's animations, which exist only while it is near the viewport. */
export function createPlayer(): Player {
  const overrides: Task[] = [];
  let playing: Playing[] = [];
  let clock = 0;
  let round = Infinity;
  let lastRate: number | undefined;

  const readClock = (): void => {
    if (lastRate !== undefined) clock = Number(playing.find(([, , , length]) => length)?.[0].currentTime ?? clock);
  };
  // Animations that change layout stay through a measurement, since the rest of the page is measured round them.
  const suspend = (all?: boolean): void => {
    readClock();
    lastRate = undefined;
    if (all) overrides.splice(0).forEach((undo) => undo());
    playing = playing.filter(([animation, affectsLayout]) => (affectsLayout && !all) || animation.cancel());
  };

  return {
    prepare(tracks, scroller) {
      suspend(true);
      untilRemeasured(suspend);
      const taken = new Map<Element, Set<string>>();
      // Every target's own style is read before any animation hides it.
      const jobs = tracks.flatMap((track) =>
        track.targets.flatMap((target, i) => {
          taken.set(target, taken.get(target) ?? new Set());
          return toBatches(track.keys, target, taken.get(target)!, overrides, track.perspective).map(
            (batch) => [track, target, i, batch] as const,
          );
        }),
      );
      return () =>
        (playing = jobs.map(
          ([{ span, easing, timing, waits = [0] }, target, i, [keyframes, composite, affectsLayout]]) => {
            const wait = waits[i] ?? 0;
            const slack = Math.max(...waits) - wait;
            const part: Span = [along(span, wait), along(span, 1 - slack)];
            // A native range has to lie within what can be scrolled.
            const isNative =
              !timing &&
              scroller &&
              self.ScrollTimeline &&
              span[0] >= 0 &&
              span[1] <= scroller.max &&
              span[1] > span[0];
            const animation = target.animate(keyframes, {
              fill: 'both',
              composite,
              easing,
              ...(isNative
                ? {
                    timeline: (scroller.timeline ??= new self.ScrollTimeline!({
                      source: scroller.element,
                      axis: scroller.axis,
                    })),
                    rangeStart: `${part[0]}px`,
                    rangeEnd: `${part[1]}px`,
                  }
                : // Every target's animation is equally long, so that playing back mirrors the stagger.
                  timing
                  ? { ...timing, delay: timing.delay + wait, endDelay: slack }
                  : { duration: 1000 }),
            });
            if (!isNative) animation.pause();
            if (!timing) return [animation, affectsLayout, !isNative && part];
            // Browsers drop a finished animation as soon as a later one covers it.
            animation.persist();
            round = timing.iterations > 1 ? timing.duration * (timing.direction === 'normal' ? 1 : 2) : Infinity;
            return [animation, affectsLayout, false, Number(animation.effect!.getComputedTiming().endTime)];
          },
        ));
    },

    seek(position, rate) {
      const isTurning = rate !== lastRate;
      if (isTurning) readClock();
      lastRate = rate;
      for (const [animation, , span, length] of playing) {
        if (span) animation.currentTime = fractionOf(span, position) * 1000;
        if (!length || !isTurning) continue;
        // A loop that was passed starts afresh, and however long one has run, it only goes back through one round.
        const time = Math.min(clock, length) < Infinity ? Math.min(clock, length) : 0;
        animation.playbackRate = rate || 1;
        animation.currentTime = rate < 0 ? time % round || Math.min(time, round) : time;
        // `play()` at the end would rewind.
        if (rate > 0 ? time < length : rate && time) animation.play();
        else animation.pause();
      }
      return !playing.some(({ 2: span, 3: length }) => span || length);
    },

    stop(time) {
      suspend(true);
      clock = time ?? clock;
    },
  };
}
