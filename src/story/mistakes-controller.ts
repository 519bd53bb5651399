import { engine } from '../engine/engine.js';
import { markupChecker } from '../kit/mistakes/markup-checker.js';
import { stepRole } from '../kit/story-link.js';
import { findStageMistakes } from './stage-mistakes.js';
import { StoryFeature } from './story-feature.js';

/** Has a story's children checked for mistakes, and again whenever their number changes. */
export class MistakesController extends StoryFeature {
  #checkedCount = 0;

  override hostLocated(): void {
    const { host } = this;
    // A child in a slot that does not exist is not rendered, so its arrival changes no layout.
    const count = engine.watch(() => host.childElementCount);
    if (count === this.#checkedCount) return;
    this.#checkedCount = count;
    markupChecker.checkContent(host, (story) => findStageMistakes(story, stepRole.selector));
  }
}
