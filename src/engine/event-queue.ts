import type { EventPhase } from './subject.js';
import type { Tracker } from './tracker.js';

/** An event that comes from crossing an end of a range. */
interface Crossing {
  tracker: Tracker;
  phase: EventPhase;
  /** How far behind the reader it happened. The farthest is sent first. */
  distance: number;
  /** At the same distance, one range's exit comes before the next one's entry. */
  tieBreak: 'first' | 'last';
}

/** Farther behind than any real position. */
const LONG_AGO = Number.MAX_SAFE_INTEGER;

function inTravelOrder(a: Crossing, b: Crossing): number {
  if (a.distance !== b.distance) return b.distance - a.distance;
  if (a.tieBreak === b.tieBreak) return 0;
  return a.tieBreak === 'first' ? -1 : 1;
}

/** How far the reader is from where they came into a tracker's range, and from where they went out of it. */
function distancesOf({ range, direction }: Tracker): { toEntry: number; toExit: number } {
  if (!range) return { toEntry: 0, toExit: 0 };
  const toStart = Math.abs(range.scroller.position - range.span.start);
  const toEnd = Math.abs(range.scroller.position - range.span.end);
  return direction === 'down' ? { toEntry: toStart, toExit: toEnd } : { toEntry: toEnd, toExit: toStart };
}

function send(tracker: Tracker, phase: EventPhase): void {
  const { subject, direction, wasSkipped: skipped } = tracker;
  const { element } = subject;
  // An earlier listener may have removed it.
  if (tracker.placement === 'inert' || !element.isConnected) return;
  // A range that was jumped over is entered at the end opposite to where it now stands.
  const progress = skipped && phase === 'enter' ? 1 - tracker.progress : tracker.progress;
  if (phase === 'progress') {
    if (progress === tracker.sentProgress) return;
    tracker.sentProgress = progress;
  } else {
    tracker.hasEntered = phase === 'enter';
  }
  try {
    subject.notify(phase, { element, progress, direction, skipped });
  } catch (error) {
    reportError(error);
  }
}

/** The events that one frame owes: entries and exits in the order of travel, and then the progress of what is active. */
export class EventQueue {
  #crossings: Crossing[] = [];
  /** Most frames have only these, and they need no sorting. */
  #active: Tracker[] = [];

  /** Adds whatever a tracker owes after it has advanced. */
  collect(tracker: Tracker, isRemeasured: boolean): void {
    const { hasEntered } = tracker;
    const isActive = tracker.state === 'active';
    if (tracker.placement === 'inert' || !(isActive || hasEntered || tracker.wasSkipped)) return;
    if (!hasEntered) this.#addEntry(tracker);
    if (isActive) this.#active.push(tracker);
    else this.#addExit(tracker, isRemeasured);
  }

  /** Sends the events. A listener that throws disturbs no other. */
  flush(): void {
    if (this.#crossings.length > 0) {
      for (const { tracker, phase } of this.#crossings.sort(inTravelOrder)) send(tracker, phase);
    }
    this.#active.forEach((tracker) => send(tracker, 'progress'));
    this.clear();
  }

  /** Drops the events. A later frame finds again those that are still owed. */
  clear(): void {
    this.#crossings = [];
    this.#active = [];
  }

  #addEntry(tracker: Tracker): void {
    if (tracker.isArrival) tracker.forgetSentProgress();
    this.#crossings.push({ tracker, phase: 'enter', distance: distancesOf(tracker).toEntry, tieBreak: 'last' });
  }

  #addExit(tracker: Tracker, isRemeasured: boolean): void {
    const { toEntry, toExit } = distancesOf(tracker);
    let distance = toExit;
    if (tracker.wasSkipped) distance = Math.min(toEntry, toExit);
    // When the layout moves, ranges are not crossed in one direction, so leaving simply comes first.
    else if (isRemeasured) distance = LONG_AGO;
    // A range that was jumped over must not be left before it is entered.
    const tieBreak = tracker.wasSkipped && distance === toEntry ? 'last' : 'first';
    this.#crossings.push(
      { tracker, phase: 'progress', distance, tieBreak },
      { tracker, phase: 'exit', distance, tieBreak },
    );
  }
}
