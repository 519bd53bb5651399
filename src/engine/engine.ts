// The way in to everything that holds state. All copies of this library on a page use the first copy's engine.
import type { Surroundings } from './ancestry.js';
import type { Box } from './geometry.js';
import { Observer, type FramePhase } from './observer.js';
import type { Destination } from './place/journey.js';
import type { Axis, Scroller } from './scroller.js';
import { ENGINE_VERSION, findOtherVersions, shared } from './shared.js';
import type { Range, Subject } from './subject.js';
import type { Task } from './tasks.js';
import type { Culprit } from './warnings.js';

/** Copies of this library share this, and all that passes through it. Any change needs a new `ENGINE_VERSION`. */
export interface Engine {
  readonly version: number;

  /** Starts to follow a subject. `key` is what `release` and `rangeOf` know it by. */
  follow: (key: object, subject: Subject) => void;
  release: (key: object) => void;
  /** Has everything measured again in the next frame. */
  invalidate: () => void;
  /** Lets these subjects settle their own layout at once, rather than in the next frame. It costs a few layouts. */
  arrangeNow: (keys: object[]) => void;
  /** Whether `arrangeNow` is running, when a framework may not have finished with the element. */
  isArrangingEarly: () => boolean;
  /** Scrolls to a destination, and follows it while the layout settles. The reader's own input ends that. */
  travel: (destination: Destination) => void;
  isTravelling: () => boolean;
  /** Whether a scroll with a duration is under way. */
  isGliding: () => boolean;
  /** Says that a paint has changed something that may move the layout. */
  checkLayout: () => void;
  /** Runs a task once, when that part of this frame or the next is over. */
  after: (phase: FramePhase, task: Task) => void;
  /** Warns in the console and the debug view, once for each element and message. */
  warn: (element: Element, problem: string, culprit?: Culprit) => void;

  // The rest are for use while the page is measured, in `arrange` and `locate`.

  /** The range of another subject, unless that is inert, hidden or not followed. */
  rangeOf: (key: object) => Range | undefined;
  scrollerFor: (container: Element, axis: Axis) => Scroller;
  surroundingsOf: (element: Element) => Surroundings;
  boxOf: (element: Element, scroller: Scroller) => Box;
  /** Wraps a function so that it runs once for each key in a measurement. */
  cachePerMeasurement: <Key, Answer>(compute: (key: Key) => Answer) => (key: Key) => Answer;
  /** Reads something from the page, and has the page measured again when the answer, or an item of it, changes. */
  watch: <Answer>(read: () => Answer) => Answer;
  /** Listens until the next measurement, which listens again if there is still a reason to. */
  listen: <Heard extends Event>(
    target: EventTarget,
    types: string,
    listener: (event: Heard) => void,
    options?: AddEventListenerOptions,
  ) => void;
  /** Undoes something just before the next measurement, before printing, or when nothing is followed any more. */
  beforeRemeasure: (undo: Task) => void;
}

function warnOfOtherVersions(): void {
  const others = findOtherVersions();
  if (others.length === 0) return;
  console.warn(
    `[scroll-story] This page loads engine versions ${others.join(', ')} and ${ENGINE_VERSION}, ` +
      'whose elements cannot work together. Take every scroll-story script and import from the same release',
  );
}

function createEngine(): Engine {
  const observer = new Observer();
  const { measurement, ancestry, geometry, scrollers, layout } = observer;
  // Waiting for the first measurement also finds a copy that loads just after this one.
  observer.after('measure', warnOfOtherVersions);
  return {
    version: ENGINE_VERSION,
    follow: (key, subject) => observer.follow(key, subject),
    release: (key) => observer.release(key),
    invalidate: layout.invalidate,
    arrangeNow: (keys) => observer.arrangeNow(keys),
    isArrangingEarly: () => observer.isArrangingEarly,
    travel: (destination) => observer.places.travel(destination),
    isTravelling: () => observer.places.isTravelling,
    isGliding: () => observer.places.isGliding,
    checkLayout: layout.requestFullCheck,
    after: (phase, task) => observer.after(phase, task),
    warn: (element, problem, culprit) => observer.warn(element, problem, culprit),
    rangeOf: (key) => observer.rangeOf(key),
    scrollerFor: (container, axis) => scrollers.find(container, axis),
    surroundingsOf: (element) => ancestry.surroundingsOf(element),
    boxOf: (element, scroller) => geometry.boxOf(element, scroller),
    cachePerMeasurement: (compute) => measurement.cache(compute),
    watch: (read) => measurement.watch(read),
    listen: (target, types, listener, options) => measurement.listen(target, types, listener, options),
    beforeRemeasure: (undo) => measurement.onEnd(undo),
  };
}

export const engine = shared('engine', createEngine);
