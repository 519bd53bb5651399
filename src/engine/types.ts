import type { Smoothing } from '../syntax/timing.js';
import type { Scroller } from './scroller.js';
import type { Span } from './spans.js';

export type Direction = 'down' | 'up';
export type ScrollState = 'before' | 'active' | 'after';
export type Phase = 'enter' | 'exit' | 'progress';
export type Task = () => void;

/** What a measurement found for one subject. */
export interface Range {
  scroller: Scroller;
  /** Not yet cut to what can be scrolled. */
  span: Span;
  /** Positions outside the span at which the subject can be seen, and so wants to be painted. */
  seen?: Span;
  smooth?: Smoothing;
  /** The position at which a step reads best. */
  rest?: number;
  /** State follows the real position even while progress is smoothed. */
  prompt?: boolean;
  /** Progress never goes back. */
  once?: boolean;
  /** Where in the viewport the range starts and ends, for the debug view. */
  lines?: Span;
  /** A label, when the debug view is on. */
  debug?: string | false;
}

export interface Reading {
  state: ScrollState;
  progress: number;
  /** The scroll position after smoothing. */
  position: number;
  near?: boolean;
  /** This is where the reader arrived, not somewhere they scrolled to. */
  arrival?: boolean;
}

export interface ScrollDetail {
  element: Element;
  progress: number;
  direction: Direction;
  /** The whole range was jumped over. */
  skipped: boolean;
}

/** Something that the engine follows. The hooks are listed in the order of a frame. */
export interface Subject {
  element: Element;
  /** Reads, and returns a write when the subject's own layout has to change. `isLate` says that another write is already due. */
  arrange?(isLate: boolean): Task | false | undefined;
  /** Reads only. Returns nothing while the subject is inert, and `null` while it is hidden. */
  locate(): Range | null | undefined;
  /**
   * Writes. Gets no reading while the subject is inert, and when it is released. Returns `true` when the subject coasts:
   * it follows the position by itself, and needs no paint until its state or `near` changes.
   */
  paint(reading?: Reading): boolean | void;
  notify: (phase: Phase, detail: ScrollDetail) => void;
}
