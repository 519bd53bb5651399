import type { Scroller } from '../engine/scroller.js';
import { interpolate } from '../utilities/math.js';
import type { WheelStops } from './wheel-stops.js';

const IDLE_MS = 500;
const DECAY_TICK_MS = 16;
/** Positions are rounded by up to this many pixels. */
const TOLERANCE = 2;

/** The hidden scroller of one measurement, and where it stops. */
export interface Course {
  scroller: Scroller;
  stops: WheelStops;
}

/** A move of ours, which may still be under way. */
interface Journey {
  level: number;
  /** The positions that it runs between. */
  from: number;
  to: number;
}

/** Moves a wheel story's hidden scroller from level to level. Anyone else may move it too, and then has the last word. */
export class WheelMover {
  readonly #readDecay: () => number;
  #course: Course;
  #journey: Journey | undefined;
  #idleTimer: number | undefined;

  /** `readDecay` gives the time in which a part-made move drains away. */
  constructor(course: Course, readDecay: () => number) {
    this.#course = course;
    this.#readDecay = readDecay;
  }

  /** Takes the course of a new measurement. */
  setCourse(course: Course): void {
    this.#course = course;
    const journey = this.#journey;
    if (journey && Math.abs(course.stops.positionOf(journey.level) - journey.to) > TOLERANCE) this.#journey = undefined;
  }

  /** Once a move has arrived, any other position is somebody else's doing. */
  noteScroll(): void {
    const journey = this.#journey;
    if (journey && Math.abs(this.#course.scroller.readPosition() - journey.to) <= TOLERANCE) journey.from = journey.to;
  }

  /** Whether there is anything further in a direction, 1 or -1. */
  canMove(direction: number): boolean {
    return this.#findNextLevel(direction, 1) !== undefined;
  }

  move(direction: number, notchesPerStop: number): void {
    const level = this.#findNextLevel(direction, notchesPerStop);
    if (level === undefined) return;
    const lastStop = direction > 0 ? Math.floor(level) : Math.ceil(level);
    clearTimeout(this.#idleTimer);
    this.#idleTimer = self.setTimeout(() => this.#decay(level, lastStop, 0), IDLE_MS);
    this.#scrollTo(level);
  }

  /** Jumps to the end from which a reader who goes in this direction starts. */
  rewind(direction: number): void {
    const { scroller } = this.#course;
    this.#journey = undefined;
    scroller.scrollTo(direction > 0 ? 0 : scroller.max, 'instant');
  }

  /** The level that the story is heading for, if its real position is still on the way there. */
  #findGoal(): number | undefined {
    if (!this.#journey) return undefined;
    const { level, from, to } = this.#journey;
    const position = this.#course.scroller.readPosition();
    const isOnTheWay = position >= Math.min(from, to) - TOLERANCE && position <= Math.max(from, to) + TOLERANCE;
    return isOnTheWay ? level : undefined;
  }

  #findNextLevel(direction: number, notchesPerStop: number): number | undefined {
    const { scroller, stops } = this.#course;
    return stops.levelAfter(this.#findGoal() ?? stops.levelAt(scroller.readPosition()), direction, notchesPerStop);
  }

  /** Left idle, a part-made move drains back to the stop that it came from. */
  #decay(level: number, lastStop: number, elapsed: number): void {
    const decay = this.#readDecay();
    const isDraining = decay > 0 && level !== lastStop && this.#findGoal() !== undefined;
    if (isDraining) this.#scrollTo(interpolate(level, lastStop, Math.min(1, elapsed / decay)), 'instant');
    if (!isDraining || elapsed >= decay) {
      this.#journey = undefined;
      return;
    }
    this.#idleTimer = self.setTimeout(() => this.#decay(level, lastStop, elapsed + DECAY_TICK_MS), DECAY_TICK_MS);
  }

  #scrollTo(level: number, behavior?: ScrollBehavior): void {
    const { scroller, stops } = this.#course;
    this.#journey = { level, from: scroller.readPosition(), to: stops.positionOf(level) };
    scroller.scrollTo(this.#journey.to, behavior);
  }
}
