import type { Scroller } from '../engine/scroller.js';
import type { Range } from '../engine/subject.js';
import { listenForKeys } from './arrow-keys.js';
import { StoryFeature } from './story-feature.js';

/** `keys`: the arrow keys go to the next or previous step, while the steps are on screen. */
export class KeysController extends StoryFeature<{ keys: boolean }> {
  override hostLocated({ scroller }: Range): void {
    // A wheel story has keys of its own.
    if (!this.host.options.keys || this.layout.isWheel) return;
    listenForKeys(self, this.host, ({ kind, direction }) => {
      return kind !== 'page' && this.#areStepsOnScreen(scroller) && this.story.moveBy(direction);
    });
  }

  #areStepsOnScreen({ element, isPage, position, viewport }: Scroller): boolean {
    const { span } = this.story.model;
    if (!span || position <= span.start - viewport / 2 || position >= span.end) return false;
    const { top, bottom } = element.getBoundingClientRect();
    return isPage || (bottom > 0 && top < innerHeight);
  }
}
