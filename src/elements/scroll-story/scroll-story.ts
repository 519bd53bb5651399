import { engine } from '../../engine/engine.js';
import { whileOnScreen } from '../../engine/geometry.js';
import { smoothingOf } from '../../engine/range-options.js';
import type { Range } from '../../engine/subject.js';
import type { ScrollEvents } from '../../kit/events.js';
import { option, type Choice, type Flag, type NumberOption, type Option, type OptionsOf } from '../../kit/option.js';
import { findSteps } from '../../kit/story-link.js';
import { TrackedElement } from '../../kit/tracked-element.js';
import { parseCheckedEasing } from '../../motion/validation.js';
import { CameraController } from '../../story/camera-controller.js';
import { KeysController } from '../../story/keys-controller.js';
import { LayoutController } from '../../story/layout-controller.js';
import { LinksController } from '../../story/links-controller.js';
import { MistakesController } from '../../story/mistakes-controller.js';
import { PrintController } from '../../story/print-controller.js';
import { layOutForPrint } from '../../story/print-layout.js';
import { RepairController } from '../../story/repair-controller.js';
import { SidewaysController } from '../../story/sideways-controller.js';
import { SnapController } from '../../story/snap-controller.js';
import { StageController } from '../../story/stage-controller.js';
import { StoryController } from '../../story/story-controller.js';
import type { StepChange } from '../../story/story-model.js';
import { asksForLayout } from '../../story/story-parts.js';
import { WheelController } from '../../story/wheel-controller.js';
import {
  oneOf,
  parseCount,
  parseFlag,
  parseOffset,
  parseSize,
  parseText,
  parseTime,
  type Quantity,
} from '../../syntax/values.js';
import { readPace, type GoToOptions } from '../go-to-options.js';
import { adoptPageStyles } from '../page-styles.js';
import type { ScrollStep } from '../scroll-step/scroll-step.js';
import { styles } from './styles.js';
import { TurnsController } from './turns-controller.js';

export interface StoryChangeDetail extends StepChange {
  element: ScrollStory;
}

export type { GoToOptions };

/** Each of these is one feature of a story, and adds itself to its host. */
const FEATURES = [
  StageController,
  CameraController,
  TurnsController,
  LinksController,
  WheelController,
  SidewaysController,
  SnapController,
  KeysController,
  MistakesController,
];

/**
 * Pins a stage while its steps scroll past.
 *
 * @tag scroll-story
 * @slot - The steps.
 * @slot stage - What is pinned. Children are stacked, and `data-step` shows one for certain steps only.
 * @csspart stage - The pinned box.
 * @csspart steps - The column, or row, of steps.
 * @cssprop [--story-stage-width=58%] - The stage's share of a side layout.
 * @cssprop [--story-fit=cover] - How pictures fill the stage, as `object-fit`.
 * @cssprop [--story-gap=4%] - The space between the stage and the steps.
 * @cssprop [--story-step-height] - The least height of a step. The default is 80% of the stage beside it, and 100% over it.
 * @cssprop [--story-card-width=32rem] - The greatest width of a step's text.
 * @cssprop [--story-card-background] - The background of a card over the stage. The default is white behind dark text, and near black behind light.
 * @cssprop [--story-fade=0.5s] - How long the stage takes to cross-fade and to zoom.
 * @cssprop [--story-dim=0.25] - The opacity of what `highlight` leaves out.
 * @fires {ScrollEvent} scroll-story-enter - The scroll position has entered the story's range.
 * @fires {ScrollEvent} scroll-story-exit - The scroll position has left the story's range.
 * @fires {ScrollEvent} scroll-story-progress - The story's progress has changed.
 * @fires {CustomEvent<StoryChangeDetail>} scroll-story-change - The current step has changed.
 */
export class ScrollStory extends TrackedElement {
  static override styles = styles;
  static override arrangesEarly = true;

  declare readonly options: OptionsOf<ScrollStory>;

  /** The trigger line: a fraction, a percentage or a length from the top of the viewport. The default is `0.5`. */
  @option(parseOffset) offset?: Option<Quantity>;
  /** Where the stage goes. The default is `stage-right`. Side layouts become `overlay` in a narrow story. */
  @option(oneOf('stage-right', 'stage-left', 'overlay', 'horizontal')) layout?: Choice<
    'stage-right' | 'stage-left' | 'overlay' | 'horizontal'
  >;
  /** The height of a story that has a stage and no steps. The default is `300vh`. */
  @option(parseSize) scrollLength?: Option<Quantity>;
  /** Room for a fixed site header, as a length. */
  @option(parseSize) pinTop?: Option<Quantity>;
  /** Comes to rest on a step. */
  @option(parseFlag) snap?: Flag;
  /** How long `snap` takes to get there. Without this or `snap-easing`, the browser decides. */
  @option(parseTime) snapDuration?: Option<number>;
  /** The curve that `snap` moves on: a CSS easing, or a name such as `ease-out-cubic`. */
  @option(parseCheckedEasing) snapEasing?: Option<string, string>;
  /** Makes the arrow keys go to the next or previous step. */
  @option(parseFlag) keys?: Flag;
  /** Keeps the current step's name in the URL hash, without adding history entries. */
  @option(parseFlag) deepLinks?: Flag;
  /** With `wheel`, the story takes one screen, and wheel, touch or keys over it move one step at a time. */
  @option(oneOf('scroll', 'wheel')) input?: Choice<'scroll' | 'wheel'>;
  /** With `input="wheel"`: wheel notches for each step. The default is 1. */
  @option(parseCount) notches?: NumberOption;
  /** With `input="wheel"`: the time in which progress towards the next step drains away when the wheel is idle. */
  @option(parseTime) decay?: Option<number>;
  /**
   * Has no effect on this element.
   * @deprecated Only an element in a stage can follow a step.
   */
  @option(parseText) step?: Option<string>;

  readonly #layout: LayoutController;
  readonly #story: StoryController;

  constructor() {
    super();
    // The repair comes first, since the layout depends on what the story's children are.
    new RepairController(this);
    this.#layout = new LayoutController(this);
    this.#story = new StoryController(this, this.#layout);
    for (const Feature of FEATURES) new Feature(this, this.#story, this.#layout);
    new PrintController(this, (undos) => layOutForPrint(this, this.#layout.parts.grid, undos));
  }

  /** The current step, from 0: the last one whose start has been reached. It is -1 before the first. */
  get index(): number {
    return this.#story.model.index;
  }

  /** The story's own steps, without those of a story inside it. */
  get steps(): ScrollStep[] {
    return findSteps(this) as ScrollStep[];
  }

  /** Scrolls to a step, by its index from 0 or its name. */
  goTo(indexOrName: number | string, options?: GoToOptions): void {
    this.#story.goTo(indexOrName, readPace(this, options));
  }

  /** Scrolls to the next step. */
  next(options?: GoToOptions): void {
    this.#story.moveWhenReady(1, readPace(this, options));
  }

  /** Scrolls to the previous step. */
  previous(options?: GoToOptions): void {
    this.#story.moveWhenReady(-1, readPace(this, options));
  }

  protected override createShadowContent(isInline: boolean): Node | undefined {
    return isInline || asksForLayout(this) ? this.#layout.parts.root : undefined;
  }

  protected override arrange(): void {
    adoptPageStyles(this);
  }

  /** A story's range is where it is pinned or else, with no stage, from its first step to its last. */
  protected override locate(): Range {
    const layout = this.#layout;
    const scroller = this.#story.findStepScroller();
    this.#story.locateSteps();
    const visible = whileOnScreen(engine.boxOf(layout.isWheel ? layout.parts.root : this, scroller));
    const span = layout.locatePin(scroller) ?? this.#story.model.span ?? visible;
    return { scroller, span, visible, isLandmark: true, smoothing: smoothingOf(this.options.smooth) };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-story': ScrollStory;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-story'> {
    'scroll-story-change': CustomEvent<StoryChangeDetail>;
  }
}
