import { engine } from './engine.js';
import { isTimed, type Pace } from './place/glide.js';
import type { Spot } from './place/journey.js';
import type { Scroller } from './scroller.js';

/** Scrolling has ended after this long without a scroll event. */
const REST_MS = 160;
/** A position within this many pixels of a stop is on it. */
const TOLERANCE = 2;
/** In a long gap, a stop only attracts from this share of the viewport away. */
const LONG_GAP_REACH = 0.25;

export interface SnapSettings {
  /** The positions to rest on, in order and in the present layout. */
  findStops: () => number[];
  /** In a gap that is longer than this, the reader may stop anywhere but near its ends. */
  longGap?: number;
  pace: Pace;
}

/** A finger or a button is down. A press can outlast a measurement, so this is kept for the whole page. */
let isPressed = false;

function notePress({ type }: Event): void {
  isPressed = type === 'touchstart' || type === 'mousedown';
}

/**
 * The stop to go to from the present position, if any. There is none outside the first and last stop, and the reader
 * is never pulled back to the stop that they are leaving, so the page cannot trap them.
 */
function chooseStop({ position, viewport }: Scroller, origin: number, settings: SnapSettings): number | undefined {
  const { findStops, longGap = Infinity } = settings;
  const stops = findStops();
  const ahead = stops.find((stop) => stop > position - TOLERANCE);
  const behind = stops.findLast((stop) => stop < position + TOLERANCE);
  if (ahead === undefined || behind === undefined || ahead <= behind) return undefined;

  let stop = ahead - position < position - behind ? ahead : behind;
  if (Math.abs(origin - behind) < TOLERANCE) stop = ahead;
  else if (Math.abs(origin - ahead) < TOLERANCE) stop = behind;

  const attracts = ahead - behind < longGap || Math.abs(stop - position) < viewport * LONG_GAP_REACH;
  return attracts ? stop : undefined;
}

function goToStop(scroller: Scroller, stop: number, { findStops, pace }: SnapSettings): void {
  if (!isTimed(pace)) {
    scroller.scrollTo(stop);
    return;
  }
  const index = findStops().indexOf(stop);
  function find(): Spot | undefined {
    const position = findStops().at(index);
    return position === undefined ? undefined : { scroller, position };
  }
  engine.travel({ ...pace, find });
}

/** Until the next measurement, scrolls to a stop whenever scrolling has ended and no finger or button is down. */
export function snapToStops(scroller: Scroller, settings: SnapSettings): void {
  /** Where the reader last came to rest. */
  let origin = scroller.position;
  let timer: number | undefined;

  function waitForRest(): void {
    clearTimeout(timer);
    timer = self.setTimeout(settle, REST_MS);
  }

  function settle(): void {
    // The slow end of a glide may send no scroll event for a while.
    if (isPressed || engine.isGliding()) {
      waitForRest();
      return;
    }
    const stop = chooseStop(scroller, origin, settings);
    if (stop !== undefined) goToStop(scroller, stop, settings);
    origin = scroller.position;
  }

  engine.listen(scroller.eventTarget, 'scroll', waitForRest);
  engine.listen(self, 'touchstart touchend touchcancel mousedown mouseup dragend', notePress);
}
