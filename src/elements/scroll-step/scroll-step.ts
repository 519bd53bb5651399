import { engine } from '../../engine/engine.js';
import type { EventPhase, Range, ScrollDetail } from '../../engine/subject.js';
import type { ScrollEvents } from '../../kit/events.js';
import { option, type Flag, type Option, type OptionsOf } from '../../kit/option.js';
import { ownerOf } from '../../kit/story-link.js';
import { TrackedElement } from '../../kit/tracked-element.js';
import { ActionsController, parseStepActions } from '../../story/actions-controller.js';
import { prepareActionsForPrint } from '../../story/print-actions.js';
import { RoomController } from '../../story/room-controller.js';
import { StepController } from '../../story/step-controller.js';
import { asksForLayout } from '../../story/story-parts.js';
import type { Action } from '../../syntax/actions.js';
import { parseFlag, parseOffset, parseText, type Quantity } from '../../syntax/values.js';
import { parseZoom, type Zoom } from '../../syntax/zoom.js';
import { createElement } from '../../utilities/dom.js';
import { styles } from './styles.js';

export interface StepDetail extends ScrollDetail {
  /** The step's place in its story, from 0. */
  index: number;
  name: string;
}

/** Every step of a story asks this. */
const hasCards = engine.cachePerMeasurement(asksForLayout);

/**
 * One step of a story. It is active from when its top reaches the trigger line until its bottom does.
 *
 * @tag scroll-step
 * @slot - The step's text.
 * @csspart card - The box round the text, in a story that has a layout.
 * @fires {CustomEvent<StepDetail>} scroll-step-enter - The step has become active.
 * @fires {CustomEvent<StepDetail>} scroll-step-exit - The step is no longer active.
 * @fires {CustomEvent<StepDetail>} scroll-step-progress - The step's progress has changed.
 */
export class ScrollStep extends TrackedElement {
  static override styles = styles;

  declare readonly options: OptionsOf<ScrollStep>;

  /** The step's name, for `data-step`, `step`, links and events. */
  @option(parseText) name?: Option<string, string>;
  /** This step's own trigger line: a fraction, a percentage or a length from the top of the viewport. */
  @option(parseOffset) offset?: Option<Quantity>;
  /** Sends events for the first pass only. */
  @option(parseFlag) playOnce?: Flag;
  /** Actions that hold while the step is active, such as `add-class lit to #map; play video`. */
  @option(parseStepActions) whileActive?: Option<Action[], string>;
  /** Actions that hold from the step's start onward. */
  @option(parseStepActions) whenReached?: Option<Action[], string>;
  /** Moves the stage to a selector, or to `X% Y% SCALE`. */
  @option(parseZoom) zoomTo?: Option<Zoom, string>;
  /** What to light while the rest of the stage dims: a selector or, for a chart, categories or series. */
  @option(parseText) highlight?: Option<string, string>;
  /**
   * Has no effect on this element.
   * @deprecated Only an element in a stage can follow a step.
   */
  @option(parseText) step?: Option<string>;

  readonly #step: StepController = new StepController(this);
  /** Most steps have no actions, so this is only made for those that do. */
  #actions: ActionsController | undefined = undefined;
  #hasExited = false;

  constructor() {
    super();
    new RoomController(this);
  }

  protected override createShadowContent(isInline: boolean): Node | undefined {
    return isInline || hasCards(ownerOf(this)) ? createElement('slot', { part: 'card' }) : undefined;
  }

  protected override locate(): Range | 'inert' {
    const { whileActive, whenReached } = this.options;
    if (whileActive || whenReached) {
      if (!this.#actions) this.#actions = new ActionsController(this);
      prepareActionsForPrint(this, [...(whileActive ?? []), ...(whenReached ?? [])]);
    }
    return this.#step.locate();
  }

  /** All that a step shows depends on its state alone. */
  protected override needsEveryFrame(): boolean {
    return false;
  }

  protected override notify(phase: EventPhase, detail: ScrollDetail): void {
    const isSpent = this.#hasExited && this.options.playOnce;
    if (phase === 'exit') this.#hasExited = true;
    if (isSpent) return;
    const stepDetail: StepDetail = Object.assign(detail, { index: this.#step.index, name: this.options.name ?? '' });
    this.emit(phase, stepDetail);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-step': ScrollStep;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-step', StepDetail> {}
}
