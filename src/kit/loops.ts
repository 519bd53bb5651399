// Whatever we set looping, the reader can pause. One button does that for the whole page.
import { engine } from '../engine/engine.js';
import { matchesMedia } from '../engine/queries.js';
import { shared } from '../engine/shared.js';
import { PauseButton } from './pause-button.js';

const REDUCED_MOTION = '(prefers-reduced-motion)';

class Loops {
  /** Until the reader has pressed the button, loops are paused just when the reader prefers reduced motion. */
  #choice: 'pause' | 'play' | undefined;
  #reducedMotion: MediaQueryList | undefined;
  #hasLoops = false;
  #button: PauseButton | undefined;
  readonly #present = new Set<object>();

  get arePaused(): boolean {
    this.#reducedMotion ??= matchMedia(REDUCED_MOTION);
    return this.#choice ? this.#choice === 'pause' : this.#reducedMotion.matches;
  }

  /** In `locate`: says that the page has a loop. When `arePaused` changes, the page is measured again. */
  readonly announce = engine.cachePerMeasurement<void, void>(() => {
    this.#hasLoops = true;
    // Asking this has the page measured again when the preference changes.
    matchesMedia(REDUCED_MOTION);
    engine.after('paint', this.#updateButton);
    engine.beforeRemeasure(() => {
      this.#hasLoops = false;
      engine.after('paint', this.#updateButton);
    });
  });

  /** Says whether a loop is being seen or heard, or would be if it were not paused. */
  setPresent(loop: object, isPresent: boolean): void {
    if (this.#present.has(loop) === isPresent) return;
    if (isPresent) this.#present.add(loop);
    else this.#present.delete(loop);
    engine.after('paint', this.#updateButton);
  }

  readonly #updateButton = (): void => {
    if (!this.#hasLoops) {
      this.#button?.remove();
      return;
    }
    this.#button ??= new PauseButton(() => this.#toggle());
    this.#button.show({ isPaused: this.arePaused, isIdle: this.#present.size === 0 });
  };

  #toggle(): void {
    this.#choice = this.arePaused ? 'play' : 'pause';
    engine.invalidate();
  }
}

export const loops = shared('loops', () => new Loops());
