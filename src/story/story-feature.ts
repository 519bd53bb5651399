import type { Range } from '../engine/subject.js';
import type { FrameController } from '../kit/frame-controller.js';
import type { HostWith } from './host.js';
import type { LayoutController } from './layout-controller.js';
import type { StoryController } from './story-controller.js';
import type { Settled } from './story-model.js';

/** A controller for one feature of a story. `Options` are those of the story's options that it reads. */
export abstract class StoryFeature<Options = object> implements FrameController {
  protected readonly host: HostWith<Options>;
  protected readonly story: StoryController;
  protected readonly layout: LayoutController;

  constructor(host: HostWith<Options>, story: StoryController, layout: LayoutController) {
    this.host = host;
    this.story = story;
    this.layout = layout;
    host.addController(this);
    story.onSettle((settled) => this.storySettled?.(settled));
  }

  /** The story has been measured. What this sets up lasts until the next measurement. */
  abstract hostLocated(range: Range): void;

  /** The story has worked out its current step. */
  protected storySettled?(settled: Settled): void;
}
