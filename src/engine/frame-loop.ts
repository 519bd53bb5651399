/**
 * How many frames follow the last movement. Smooth-scrolling libraries move the page from their own frame callback,
 * and its scroll event comes a frame late. A loop that is already running sees the move at once.
 */
const LINGER_FRAMES = 6;
/** A longer gap between frames means that the loop was at rest, and counts as one usual frame. */
const LONGEST_FRAME_MS = 100;
const USUAL_FRAME_MS = 16;
/** What waits on this runs as a microtask, and never leaves the JavaScript engine to be queued. */
const SETTLED = Promise.resolve();

/** Runs a callback in animation frames, only for as long as there is a reason to. */
export class FrameLoop {
  readonly #onFrame: (elapsed: number) => void;
  #isEnabled = false;
  #request: number | undefined = undefined;
  #lastTime = 0;
  #framesLeft = 0;
  #isInFrame = false;

  constructor(onFrame: (elapsed: number) => void) {
    this.#onFrame = onFrame;
  }

  get isFrameDue(): boolean {
    return this.#request !== undefined;
  }

  /** True during the callback, and while mutation observers are told what was written in it. */
  get isInFrame(): boolean {
    return this.#isInFrame;
  }

  /** When the present frame, or else the last one, began. */
  get frameTime(): number {
    return this.#lastTime;
  }

  /** The page has scrolled or changed since the last frame, so all the lingering frames are still to come. */
  get hasJustBeenProlonged(): boolean {
    return this.#framesLeft === LINGER_FRAMES;
  }

  enable(): void {
    this.#isEnabled = true;
  }

  disable(): void {
    this.#isEnabled = false;
    this.#cancel();
  }

  requestFrame(): void {
    if (this.#isEnabled) this.#request ??= requestAnimationFrame(this.#run);
  }

  /** Asking again puts our callback after that of every other library. */
  readonly requestLast = (): void => {
    this.#cancel();
    this.requestFrame();
  };

  /** Keeps the loop running for a few frames after the present one, or the one that is due. */
  linger(): void {
    this.#framesLeft = LINGER_FRAMES;
  }

  /** Makes sure that another frame follows the present one. */
  keepRunning(): void {
    this.#framesLeft = Math.max(this.#framesLeft, 1);
  }

  #cancel(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
  }

  readonly #leaveFrame = (): void => {
    this.#isInFrame = false;
  };

  readonly #run = (time: number): void => {
    const gap = time - this.#lastTime;
    this.#lastTime = time;
    this.#request = undefined;
    this.#isInFrame = true;
    this.#onFrame(gap > LONGEST_FRAME_MS ? USUAL_FRAME_MS : gap);
    void SETTLED.then(this.#leaveFrame);
    if (this.#framesLeft === 0) return;
    this.#framesLeft--;
    this.requestFrame();
  };
}
