import { Clock } from '../../kit/index.js';
import { clamp } from '../../utilities/math.js';

interface PlayheadSettings {
  shouldLoop: () => boolean;
  /** Called when the time, or whether it is playing, may have changed. */
  onChange: () => void;
}

/** The time in a scene, in seconds, and the clock that moves it on. */
export class Playhead {
  /** It is 0 while there is no scene. */
  duration = 0;
  readonly #settings: PlayheadSettings;
  readonly #clock = new Clock((elapsed) => this.#tick(elapsed / 1000));
  #time = 0;
  #isPlaying = false;
  #isVisible = false;

  constructor(settings: PlayheadSettings) {
    this.#settings = settings;
  }

  get time(): number {
    return this.#time;
  }

  get isPlaying(): boolean {
    return this.#isPlaying;
  }

  play(): void {
    if (this.#time >= this.duration) this.#time = 0;
    this.#isPlaying = true;
    this.#updateClock();
  }

  pause(): void {
    this.#isPlaying = false;
    this.#updateClock();
  }

  seek(seconds: number): void {
    // Before the script has arrived, there is no end to stop at.
    const end = this.duration > 0 ? this.duration : Infinity;
    this.#time = clamp(Number(seconds) || 0, 0, end);
    this.#settings.onChange();
  }

  /** The clock only runs while the scene can be seen. */
  setVisible(isVisible: boolean): void {
    this.#isVisible = isVisible;
    this.#updateClock();
  }

  #updateClock(): void {
    if (this.#isPlaying && this.#isVisible && this.duration > 0) this.#clock.start();
    else this.#clock.stop();
    this.#settings.onChange();
  }

  #tick(seconds: number): void {
    const time = this.#time + seconds;
    const loops = this.duration > 0 && this.#settings.shouldLoop();
    if (time < this.duration || loops) {
      this.seek(time % this.duration);
      return;
    }
    this.seek(time);
    this.pause();
  }
}
