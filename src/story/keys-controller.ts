import type { Scroller } from '../engine/scroller.js';
import type { Range } from '../engine/subject.js';
import type { FrameController } from '../kit/frame-controller.js';
import { listenForArrows } from './arrow-keys.js';
import type { HostWith } from './host.js';
import type { LayoutController } from './layout-controller.js';
import type { StoryController } from './story-controller.js';

type Host = HostWith<{ keys: boolean }>;

/** `keys`: the arrow keys go to the next or previous step, while the steps are on screen. */
export class KeysController implements FrameController {
  readonly #host: Host;
  readonly #story: StoryController;
  readonly #layout: LayoutController;

  constructor(host: Host, story: StoryController, layout: LayoutController) {
    this.#host = host;
    this.#story = story;
    this.#layout = layout;
    host.addController(this);
  }

  hostLocated({ scroller }: Range): void {
    // A wheel story has keys of its own.
    if (!this.#host.options.keys || this.#layout.isWheel) return;
    listenForArrows(this.#host, (direction) => this.#areStepsOnScreen(scroller) && this.#story.moveBy(direction));
  }

  #areStepsOnScreen({ element, isPage, position, viewport }: Scroller): boolean {
    const { span } = this.#story.model;
    if (!span || position <= span.start - viewport / 2 || position >= span.end) return false;
    const { top, bottom } = element.getBoundingClientRect();
    return isPage || (bottom > 0 && top < innerHeight);
  }
}
