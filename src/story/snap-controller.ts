import { snapToStops } from '../engine/snapping.js';
import type { Range } from '../engine/subject.js';
import type { FrameController } from '../kit/frame-controller.js';
import type { HostWith } from './host.js';
import type { LayoutController } from './layout-controller.js';
import type { StoryController } from './story-controller.js';

type Host = HostWith<{ snap: boolean }>;

/** Steps that are more than this many screens apart hold text that the reader must be able to stop at. */
const LONG_GAP_SCREENS = 1.25;

/** `snap`: scrolling comes to rest on a step. */
export class SnapController implements FrameController {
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
    // A wheel story only ever moves from stop to stop.
    if (!this.#host.options.snap || this.#layout.isWheel) return;
    snapToStops(scroller, {
      findStops: () => this.#story.model.restPositions,
      longGap: this.#layout.isHorizontal ? Infinity : scroller.viewport * LONG_GAP_SCREENS,
    });
  }
}
