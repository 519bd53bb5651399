/** With no movement for this long, the playhead is at rest. */
const REST_MS = 120;
/** However slow decoding gets, it aims no more moves ahead than this. */
const MAX_LATENCY = 8;
/** How much the latest decode counts towards the average latency. */
const LATENCY_WEIGHT = 1 / 4;

/** Follows how fast the reader moves through a sequence, so that decoding can aim at where they will be. */
export class Playhead {
  readonly #onRest: () => void;
  #velocity = 0;
  #direction = 1;
  #moveCount = 0;
  #latency = 2;
  #restTimer?: number;

  constructor(onRest: () => void) {
    this.#onRest = onRest;
  }

  /** In frames for each move. It is 0 at rest. */
  get velocity(): number {
    return this.#velocity;
  }

  /** 1 or -1: the way of the last move, even at rest. */
  get direction(): number {
    return this.#direction;
  }

  get moveCount(): number {
    return this.#moveCount;
  }

  /** How many moves a decode takes. Unlike a time, this stays true when the screen drops frames. */
  get latency(): number {
    return this.#latency;
  }

  moveBy(frames: number): void {
    this.#velocity = this.#velocityAfter(frames);
    this.#direction = Math.sign(frames);
    this.#moveCount++;
    clearTimeout(this.#restTimer);
    this.#restTimer = self.setTimeout(() => this.#rest(), REST_MS);
  }

  /** Learns from a decode that has just ended. */
  recordDecode(moveCountAtStart: number): void {
    if (this.#velocity === 0) return;
    const moves = Math.min(MAX_LATENCY, this.#moveCount - moveCountAtStart);
    this.#latency += (moves - this.#latency) * LATENCY_WEIGHT;
  }

  #velocityAfter(frames: number): number {
    // One move alone may be a jump.
    if (this.#restTimer === undefined) return 0;
    const keepsDirection = frames * this.#velocity > 0;
    return keepsDirection ? (frames + this.#velocity) / 2 : frames;
  }

  #rest(): void {
    this.#velocity = 0;
    this.#restTimer = undefined;
    this.#onRest();
  }
}
