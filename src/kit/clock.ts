/** After a hidden tab or a long task, play goes on from where it was. */
const LONGEST_TICK_MS = 250;

/** Calls `tick` in each animation frame with the milliseconds since the last, from `start()` until `stop()`. */
export class Clock {
  readonly #tick: (elapsed: number) => void;
  #request: number | undefined;
  #lastTime: number | undefined;

  constructor(tick: (elapsed: number) => void) {
    this.#tick = tick;
  }

  start(): void {
    this.#request ??= requestAnimationFrame(this.#run);
  }

  /** It may be called from within a tick. */
  stop(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#lastTime = undefined;
  }

  readonly #run = (time: number): void => {
    const elapsed = Math.min(LONGEST_TICK_MS, time - (this.#lastTime ?? time));
    this.#lastTime = time;
    this.#request = requestAnimationFrame(this.#run);
    this.#tick(elapsed);
  };
}
