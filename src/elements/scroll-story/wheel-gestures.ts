/** Wheel events further apart than this belong to separate gestures. */
const GESTURE_GAP_MS = 150;
/** A mouse wheel's notch is at least this many pixels, and a trackpad starts with less. */
const LEAST_NOTCH = 40;

/** `notch` is one click of a mouse wheel, and `flick` starts a trackpad gesture. The rest of a gesture is neither. */
export type WheelKind = 'notch' | 'flick' | false;

/** Tells a mouse wheel's notches from the stream of events that one trackpad flick sends. */
export function createWheelReader(): (delta: number, time: number) => WheelKind {
  let lastAt = -Infinity;
  let last = 0;
  /** The size of a notch, or 0 during a flick. */
  let notch = 0;
  let peak = 0;
  return (delta, time) => {
    const size = Math.abs(delta);
    const pause = time - lastAt;
    // A second flick can begin while the first one's momentum is dying away.
    const isNew =
      pause > GESTURE_GAP_MS || delta * last < 0 || (Math.abs(last) < peak / 4 && size > Math.abs(last) * 2 + 10);
    lastAt = time;
    last = delta;
    peak = Math.max(isNew ? 0 : peak, size);
    if (isNew) notch = size < LEAST_NOTCH ? 0 : size;
    else if (size % notch) notch = 0;
    return notch ? pause > 25 && 'notch' : isNew && 'flick';
  };
}
