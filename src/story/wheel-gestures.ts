/** Wheel events that are further apart than this belong to separate gestures. */
const GESTURE_GAP_MS = 150;
/** No hand turns a mouse wheel faster than one notch in this time. */
const LEAST_NOTCH_GAP_MS = 25;
/** A mouse wheel's notch is at least this many pixels, and a trackpad starts with less. */
const LEAST_NOTCH_PIXELS = 40;

/** `notch` is one click of a mouse wheel, `flick` starts a trackpad gesture, and `continuation` is the rest of one. */
export type WheelEventKind = 'notch' | 'flick' | 'continuation';

/** Tells a mouse wheel's notches from the stream of events that one trackpad flick sends. */
export class WheelGestures {
  #lastTime = -Infinity;
  #lastDelta = 0;
  /** The largest event of the present gesture. */
  #peak = 0;
  /** The size of a notch, for as long as the gesture looks like a mouse wheel's. */
  #notchSize: number | undefined;

  classify(delta: number, time: number): WheelEventKind {
    const size = Math.abs(delta);
    const pause = time - this.#lastTime;
    const isNewGesture = pause > GESTURE_GAP_MS || delta * this.#lastDelta < 0 || this.#isSecondFlick(size);
    this.#lastTime = time;
    this.#lastDelta = delta;
    this.#peak = isNewGesture ? size : Math.max(this.#peak, size);

    if (isNewGesture) this.#notchSize = size >= LEAST_NOTCH_PIXELS ? size : undefined;
    else if (this.#notchSize && size % this.#notchSize !== 0) this.#notchSize = undefined;

    if (this.#notchSize) return pause > LEAST_NOTCH_GAP_MS ? 'notch' : 'continuation';
    return isNewGesture ? 'flick' : 'continuation';
  }

  /** A second flick can begin while the first one's momentum is dying away. */
  #isSecondFlick(size: number): boolean {
    const lastSize = Math.abs(this.#lastDelta);
    return lastSize < this.#peak / 4 && size > lastSize * 2 + 10;
  }
}
