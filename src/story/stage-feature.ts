import { engine } from '../engine/engine.js';
import { matchesMedia, parseSelector, prefersReducedMotion } from '../engine/queries.js';
import { warnOfNoMatch } from '../engine/range-options.js';
import type { StepLink } from '../kit/story-link.js';
import { StoryFeature } from './story-feature.js';
import type { Settled } from './story-model.js';
import { selectInStage } from './story-parts.js';

/** A controller that shows in the stage something that the current step asks for. */
export abstract class StageFeature extends StoryFeature {
  /** How long a change of step takes, in milliseconds. */
  #duration = 0;
  #isBackFromPrint = false;

  /** Reads what each step asks for. It gets no steps when they should leave the stage alone. */
  protected abstract prepare(steps: StepLink[]): void;

  /** With no step, the stage shows as the author wrote it. */
  protected abstract show(step: StepLink | undefined, duration: number): void;

  override hostLocated(): void {
    // In print, and in a story that is plain blocks, all of the stage shows at once.
    const followsSteps = this.layout.current !== undefined && !matchesMedia('print');
    // The camera's transition takes its time from `--story-fade`, so the browser has done the parsing.
    const seconds = prefersReducedMotion()
      ? 0
      : parseFloat(getComputedStyle(this.layout.parts.camera).transitionDuration);
    this.#duration = seconds * 1000;
    this.prepare(followsSteps ? this.story.model.steps : []);
    engine.listen(self, 'beforeprint', () => this.#showForPrint(), { capture: true });
  }

  protected override storySettled({ isArrival }: Settled): void {
    const { current, ordered } = this.story.model;
    // Above the first step, the stage is already as that step wants it.
    this.show(current ?? ordered.at(0), isArrival || this.#isBackFromPrint ? 0 : this.#duration);
    this.#isBackFromPrint = false;
  }

  /** What a selector in one of a step's options matches in the stage. It warns if that is nothing. */
  protected findTargets(step: StepLink, option: string, selector: string): Element[] {
    try {
      const targets = selectInStage(this.host, parseSelector(selector));
      if (targets.length === 0) warnOfNoMatch(step, option, 'this in the stage');
      return targets;
    } catch (error) {
      step.warn((error as Error).message, option);
      return [];
    }
  }

  #showForPrint(): void {
    this.show(undefined, 0);
    this.#isBackFromPrint = true;
  }
}
