// One Web Animation in each of the three ways that it can be played.
import { textSign } from '../engine/direction.js';
import type { Scroller } from '../engine/scroller.js';
import { containerZoom, hasStandardZoom, zoomOf } from '../engine/zoom.js';
import { fractionAt, type Span } from '../utilities/span.js';
import type { KeyframeSet } from './keyframes.js';
import {
  planClock,
  roundLength,
  type ClockDirection,
  type ClockLengths,
  type Playback,
  type Track,
} from './playback.js';

/** A scrubbed animation never runs, so its duration only gives its time a scale. */
const SCRUBBED_DURATION = 1000;

/** All that is needed to make an animation, without reading the page again. */
export interface AnimationPlan {
  target: Element;
  keyframeSet: KeyframeSet;
  easing: string | undefined;
  playback: Playback;
}

interface Started {
  animation: Animation;
  affectsLayout: boolean;
}

type NativeAnimation = Started & { mode: 'native' };
type ScrubbedAnimation = Started & { mode: 'scrubbed'; span: Span; frameAt: KeyframeSet['frameAt'] };
type ClockAnimation = Started & { mode: 'clock'; lengths: ClockLengths };

export type PlayingAnimation = NativeAnimation | ScrubbedAnimation | ClockAnimation;

const timelines = new WeakMap<Scroller, AnimationTimeline>();

/** Whether a native timeline would follow the same positions as the engine does. */
export function canUseTimeline(scroller: Scroller, tracks: Track[]): boolean {
  // A collapsed page has no timeline.
  if (!self.ScrollTimeline || scroller.heldBy) return false;
  // With no doctype, a page may have no scrolling element for a timeline to follow.
  if (scroller.isPage && document.scrollingElement !== scroller.element) return false;
  // WebKit's timeline stays at its end in a container that `flex-direction` reverses.
  if (navigator.vendor.includes('Apple') && scroller.sign !== textSign(scroller.element, scroller.axis)) return false;
  // The pixels of a range are the window's in the older kind of zoom, and the target's own in the standard kind.
  const zoom = containerZoom(scroller.element);
  if (!hasStandardZoom()) return zoom === 1;
  return tracks.every(({ targets }) => targets.every((target) => zoomOf(target) === zoom));
}

/** The scroller's native timeline, where the browser has those. All of its layers share one. */
function timelineOf(scroller: Scroller): AnimationTimeline | undefined {
  if (self.ScrollTimeline && !timelines.has(scroller)) {
    timelines.set(scroller, new self.ScrollTimeline({ source: scroller.element, axis: scroller.axis }));
  }
  return timelines.get(scroller);
}

/** `scroller` is the one that a native playback was planned for. */
export function startAnimation(plan: AnimationPlan, scroller?: Scroller): PlayingAnimation {
  const { playback } = plan;
  const affectsLayout = plan.keyframeSet.kind === 'layout';
  switch (playback.mode) {
    case 'native': {
      const timeline = scroller && timelineOf(scroller);
      const { start, end } = playback.span;
      const animation = animate(plan, { timeline, rangeStart: `${start}px`, rangeEnd: `${end}px` });
      return { mode: 'native', animation, affectsLayout };
    }
    case 'scrubbed': {
      const animation = animate(plan, { duration: SCRUBBED_DURATION });
      animation.pause();
      return { mode: 'scrubbed', animation, affectsLayout, span: playback.span, frameAt: plan.keyframeSet.frameAt };
    }
    case 'clock': {
      const animation = animate(plan, playback.timing);
      animation.pause();
      // Browsers drop a finished animation as soon as a later one covers it.
      animation.persist();
      const total = Number(animation.effect?.getComputedTiming().endTime);
      return { mode: 'clock', animation, affectsLayout, lengths: { total, round: roundLength(playback.timing) } };
    }
  }
}

function animate({ target, keyframeSet, easing }: AnimationPlan, timing: KeyframeAnimationOptions): Animation {
  return target.animate(keyframeSet.keyframes, { fill: 'both', composite: keyframeSet.composite, easing, ...timing });
}

export function scrub({ animation, span, frameAt }: ScrubbedAnimation, position: number): void {
  animation.currentTime = fractionAt(span, position) * SCRUBBED_DURATION;
  if (!frameAt) return;
  // The effect's progress has the easing in it.
  const effect = animation.effect as KeyframeEffect;
  const frame = frameAt(Number(effect.getComputedTiming().progress));
  effect.setKeyframes([frame, frame]);
}

export function setClock({ animation, lengths }: ClockAnimation, elapsed: number, direction: ClockDirection): void {
  const { currentTime, playbackRate, isRunning } = planClock(lengths, elapsed, direction);
  animation.playbackRate = playbackRate;
  animation.currentTime = currentTime;
  if (isRunning) animation.play();
  else animation.pause();
}
