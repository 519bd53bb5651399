import { engine } from '../engine/engine.js';
import type { Scroller } from '../engine/scroller.js';
import type { Range } from '../engine/subject.js';
import { interpolate } from '../utilities/math.js';
import { listenForArrows } from './arrow-keys.js';
import { StoryFeature } from './story-feature.js';
import { WheelGestures } from './wheel-gestures.js';
import { WheelStops } from './wheel-stops.js';

/** The hidden scroller of one measurement, and where it stops. */
interface Course {
  scroller: Scroller;
  stops: WheelStops;
}

/** A touch is `undecided` until it moves. It then belongs to the page, or is ours until it has `moved` a step. */
interface Swipe {
  startY: number;
  status: 'undecided' | 'page' | 'ours' | 'moved';
}

const SWIPE_PIXELS = 24;
/** For a wheel that reports lines rather than pixels. */
const PIXELS_A_LINE = 40;
const IDLE_MS = 500;
const DECAY_TICK_MS = 16;

/** `input="wheel"`: turns the wheel, touch and keys over a one-screen story into moves of its hidden scroller. */
export class WheelController extends StoryFeature<{ notches: number; decay: number }> {
  readonly #gestures = new WheelGestures();
  /** The level that the story is heading for. It has none at rest. */
  #goal: number | undefined;
  #idleTimer: number | undefined;
  /** The present wheel gesture began with a move of ours, so the rest of it must not scroll the page. */
  #ownsGesture = false;
  #swipe: Swipe = { startY: 0, status: 'page' };

  override hostLocated({ scroller }: Range): void {
    if (!this.layout.isWheel) return;
    const { root } = this.layout.parts;
    const screen = this.layout.isHorizontal ? scroller.width : scroller.viewport;
    const course = { scroller, stops: new WheelStops(this.story.model.restPositions, scroller.max, screen) };
    listenForArrows(this.host, (direction) => root.matches(':hover,:focus-within') && this.#move(course, direction));
    engine.listen(root, 'wheel', (event: WheelEvent) => this.#handleWheel(course, event));
    engine.listen(root, 'touchstart', (event: TouchEvent) => this.#startSwipe(event));
    engine.listen(root, 'touchmove', (event: TouchEvent) => this.#continueSwipe(course, event));
  }

  #handleWheel(course: Course, event: WheelEvent): void {
    const { deltaX, deltaY } = event;
    // Pinching sends wheel events with the control key, and a scroll that is under way cannot be cancelled.
    if (event.ctrlKey || !event.cancelable || Math.abs(deltaX) >= Math.abs(deltaY)) return;
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY : deltaY * PIXELS_A_LINE;
    const kind = this.#gestures.classify(pixels, event.timeStamp);
    if (kind !== 'continuation') {
      this.#ownsGesture = this.#move(course, Math.sign(deltaY), kind === 'notch' ? this.host.options.notches : 1);
    }
    if (this.#ownsGesture) event.preventDefault();
  }

  #startSwipe({ touches }: TouchEvent): void {
    const [finger] = touches;
    this.#swipe = { startY: finger.clientY, status: 'undecided' };
  }

  #continueSwipe(course: Course, event: TouchEvent): void {
    if (event.touches.length !== 1) return;
    const swipe = this.#swipe;
    const [finger] = event.touches;
    const distance = swipe.startY - finger.clientY;
    const direction = Math.sign(distance);
    if (swipe.status === 'undecided' && direction !== 0) {
      swipe.status = this.#findNextLevel(course, direction, 1) === undefined ? 'page' : 'ours';
    }
    if (swipe.status === 'undecided' || swipe.status === 'page') return;
    event.preventDefault();
    // One swipe moves one step.
    const isDue = swipe.status === 'ours' && Math.abs(distance) > SWIPE_PIXELS;
    if (isDue && this.#move(course, direction)) swipe.status = 'moved';
  }

  #findNextLevel({ scroller, stops }: Course, direction: number, notchesPerStop: number): number | undefined {
    return stops.levelAfter(this.#goal ?? stops.levelAt(scroller.readPosition()), direction, notchesPerStop);
  }

  /** Returns false at either end, where the page scrolls on instead. */
  #move(course: Course, direction: number, notchesPerStop = 1): boolean {
    const level = this.#findNextLevel(course, direction, notchesPerStop);
    if (level === undefined) return false;
    const lastStop = direction > 0 ? Math.floor(level) : Math.ceil(level);
    clearTimeout(this.#idleTimer);
    this.#idleTimer = self.setTimeout(() => this.#decay(course, level, lastStop, 0), IDLE_MS);
    this.#scrollTo(course, level);
    this.host.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
    return true;
  }

  /** Left idle, a part-made move drains back to the stop that it came from. */
  #decay(course: Course, level: number, lastStop: number, elapsed: number): void {
    const { decay = 0 } = this.host.options;
    if (decay > 0 && level !== lastStop) {
      this.#scrollTo(course, interpolate(level, lastStop, Math.min(1, elapsed / decay)), 'instant');
    }
    if (elapsed >= decay) {
      this.#goal = undefined;
      return;
    }
    this.#idleTimer = self.setTimeout(
      () => this.#decay(course, level, lastStop, elapsed + DECAY_TICK_MS),
      DECAY_TICK_MS,
    );
  }

  #scrollTo({ scroller, stops }: Course, level: number, behavior?: ScrollBehavior): void {
    this.#goal = level;
    scroller.scrollTo(stops.positionOf(level), behavior);
  }
}
