import { clamp } from '../utilities/math.js';
import { clampTo, contains, EVERYWHERE, fractionAt, positionAt, scrollablePart, type Span } from '../utilities/span.js';
import { Smoother } from './smoothing.js';
import type { Direction, Placement, Range, Reading, ScrollState, Subject } from './subject.js';

/** What every tracker needs to know of the present frame. */
export interface Frame {
  /** Milliseconds since the frame before. */
  elapsed: number;
  /** The browser may still jump to a hash or a saved position. */
  isArriving: boolean;
  isRemeasured: boolean;
}

/**
 * What a fraction holds before its first value. If it started as a whole number, V8 would rebuild each tracker as the
 * reader reached it, and throw away the code that it had optimised. For the same reason every field has a first value.
 */
const NOT_YET = NaN;

function stateAt({ span, scroller }: Range, position: number): ScrollState {
  // A range that starts beyond the end of the page is passed there.
  const isPassedAtEnd = span.start > scroller.max && position >= scroller.max;
  if (position >= span.end || isPassedAtEnd) return 'after';
  return position >= span.start ? 'active' : 'before';
}

/** One subject's state, as a function of its range and the scroll position. It touches no DOM. */
export class Tracker implements Reading {
  readonly subject: Subject;
  placement: Placement = 'inert';
  /** The positions at which it is looked at in every frame. */
  window: Span = EVERYWHERE;

  state: ScrollState = 'before';
  progress = NOT_YET;
  position = 0;
  isNear = false;
  isArrival = false;
  direction: Direction = 'down';
  /** Its whole range was jumped over in the last frame. */
  wasSkipped = false;
  /** Its smoothed position has not reached the real one. */
  isCatchingUp = false;

  /** Something that its subject shows has changed in the last frame. */
  needsPaint = false;
  /** What its subject said after the last paint. */
  needsEveryFrame = true;

  /** Its subject has had an enter event and no exit. */
  hasEntered = false;
  /** The progress in its last progress event. */
  sentProgress = NOT_YET;

  #scrollable: Span = EVERYWHERE;
  /** It had a range in the frame before, so its state there can be compared. */
  #hadRange = false;
  #smoother: Smoother | undefined = undefined;

  constructor(subject: Subject) {
    this.subject = subject;
  }

  get range(): Range | undefined {
    return typeof this.placement === 'string' ? undefined : this.placement;
  }

  /** Takes what a measurement found, and works out what every frame needs of it. */
  place(placement: Placement): void {
    this.placement = placement;
    if (typeof placement === 'string') return;
    const { span, visible = span, smoothing, scroller } = placement;
    const lead = smoothing ? scroller.viewport : 0;
    // A range beyond either end of the page is met at that end.
    this.window = {
      start: Math.min(span.start - lead, visible.start, scroller.max),
      end: Math.max(span.end + lead, visible.end, 0),
    };
    this.#scrollable = scrollablePart(span, scroller.max);
  }

  /** Its subject has left the page. If it comes back, that is an arrival, and it still owes its exit event. */
  release(): void {
    this.placement = 'inert';
    this.#hadRange = false;
  }

  /** Has the next progress event sent even if the progress is as it was. */
  forgetSentProgress(): void {
    this.sentProgress = NOT_YET;
  }

  /** Brings it up to date with its scroller's position. */
  advance(frame: Frame): void {
    const { range, progress: lastProgress, position: lastPosition, isNear: wasNear } = this;
    const lastState = this.#hadRange ? this.state : 'before';
    this.isArrival = !this.#hadRange || frame.isArriving;
    if (range) this.#follow(range, lastState, frame.elapsed);
    else this.#reset();
    this.#hadRange = range !== undefined;

    const hasStateChanged = this.state !== lastState;
    const hasMoved = this.isNear && this.position !== lastPosition;
    this.needsPaint =
      frame.isRemeasured || hasStateChanged || this.isNear !== wasNear || (hasMoved && this.needsEveryFrame);

    const isJump = hasStateChanged && this.state !== 'active' && lastState !== 'active';
    this.wasSkipped = isJump && this.#hadRange && !this.isArrival && !this.hasEntered;

    const isGoingBack = hasStateChanged
      ? this.state === 'before' || lastState === 'after'
      : this.progress < lastProgress;
    this.direction = isGoingBack ? 'up' : 'down';
  }

  #follow(range: Range, lastState: ScrollState, elapsed: number): void {
    const { scroller } = range;
    // A range that plays once behaves as if the reader had stayed at the farthest point that they reached.
    const isHeld = range.playsOnce === true && lastState !== 'before';
    const leastProgress = isHeld ? this.progress : 0;
    const target = isHeld
      ? Math.max(scroller.position, positionAt(this.#scrollable, leastProgress))
      : scroller.position;

    this.isNear = contains(this.window, scroller.position);
    const gap = this.#gapTo(target, range, elapsed);
    this.isCatchingUp = gap !== 0;
    this.position = target + gap;

    this.state = stateAt(range, range.hasImmediateState ? target : clamp(this.position, 0, scroller.max));
    if (this.state === 'active') this.progress = Math.max(leastProgress, fractionAt(this.#scrollable, this.position));
    else this.progress = this.state === 'after' ? 1 : 0;
  }

  /** How far the smoothed position still is from the target. */
  #gapTo(target: number, { smoothing }: Range, elapsed: number): number {
    if (!smoothing || !this.isNear || this.isArrival) return 0;
    this.#smoother ??= new Smoother();
    return this.#smoother.shrink(clampTo(this.window, this.position) - target, smoothing, elapsed);
  }

  #reset(): void {
    this.state = 'before';
    this.progress = 0;
    this.position = 0;
    this.isNear = false;
    this.isCatchingUp = false;
  }
}
