// What the engine asks of the things that it follows, and what it tells them.
import type { Smoothing } from '../syntax/timing.js';
import type { Span } from '../utilities/span.js';
import type { Scroller } from './scroller.js';
import type { Task } from './tasks.js';

export type Direction = 'down' | 'up';
export type ScrollState = 'before' | 'active' | 'after';
export type EventPhase = 'enter' | 'exit' | 'progress';

/** The scroll positions over which a subject is active, and how it wants to be followed. */
export interface Range {
  scroller: Scroller;
  /** It may reach beyond what can be scrolled. */
  span: Span;
  /** The positions at which the subject can be seen. It is painted there too, even outside its span. */
  visible?: Span;
  smoothing?: Smoothing;
  /** The position at which a step reads best. */
  restPosition?: number;
  /** While the reader is in this range, their place is their progress through it, which a resize keeps. */
  isLandmark?: boolean;
  /** The state follows the real position, even while progress is smoothed. */
  hasImmediateState?: boolean;
  /** Progress never goes back. */
  playsOnce?: boolean;
  /** The reader cannot be expected to scroll through the span while the subject is on screen, so nothing may wait for it. */
  isOutOfReach?: boolean;
  /** How far into the viewport the range starts and ends, for the debug view. */
  triggerLines?: Span;
  /** Shows the range in the debug view, under this name. */
  debugLabel?: string;
  /** What the debug view says after the state and the progress. */
  debugDetail?: () => string;
}

/** A subject's range or, if it has none, why: it is switched off (`inert`), or it is not rendered (`hidden`). */
export type Placement = Range | 'inert' | 'hidden';

/** Where the reader is, in relation to one range. The engine updates the same object from frame to frame. */
export interface Reading {
  readonly state: ScrollState;
  /** From 0 to 1. */
  readonly progress: number;
  /** The scroll position, after smoothing. */
  readonly position: number;
  /** The position is in the range, or where the subject is visible. */
  readonly isNear: boolean;
  /** This is where the reader arrived, rather than somewhere they scrolled to. */
  readonly isArrival: boolean;
}

export interface ScrollDetail {
  element: Element;
  progress: number;
  direction: Direction;
  /** The whole range was jumped over. */
  skipped: boolean;
}

/** Something that the engine follows. Its methods are listed in the order of a frame. */
export interface Subject {
  readonly element: Element;
  /**
   * Reads the page, and returns a write if the subject's own layout has to change.
   * `isWriteDue` says that another subject has already asked for one, so this will be called again.
   */
  arrange?(isWriteDue: boolean): Task | undefined;
  /** Reads the page to find the range. It must not write. */
  locate(): Placement;
  /** Writes. There is no reading while the subject is inert, or when it is released. */
  paint?(reading?: Reading): void;
  /** Asked after each paint. When it says no, the next paint waits until the state or `isNear` changes. */
  needsEveryFrame?(): boolean;
  notify(phase: EventPhase, detail: ScrollDetail): void;
}
