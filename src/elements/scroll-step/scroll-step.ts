import type { ScrollDetail } from '../../engine/types.js';
import type { ScrollEvents } from '../base/events.js';
import { attributes, type Flag } from '../base/attributes.js';
import { ScrollElement } from '../base/scroll-element.js';
import { behaveAsStep } from './behaviour.js';
import { SYNTAX } from './syntax.js';
import { styles } from './styles.js';

export interface StepDetail extends ScrollDetail {
  /** The step's place in its story, from 0. */
  index: number;
  name: string;
}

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
export class ScrollStep extends ScrollElement {
  static override styles = styles;
  static override properties = attributes(SYNTAX);

  /** The step's name, for `data-step`, `step`, links and events. */
  declare name?: string | null;
  /** This step's own trigger line: a fraction, a percentage or a length from the top of the viewport. */
  declare offset?: string | number | null;
  /** Sends events for the first pass only. */
  declare playOnce?: Flag | null;
  /** Actions that hold while the step is active, such as `add-class lit to #map; play video`. */
  declare whileActive?: string | null;
  /** Actions that hold from the step's start onward. */
  declare whenReached?: string | null;
  /** Moves the stage to a selector, or to `X% Y% SCALE`. */
  declare zoomTo?: string | null;
  /** What to light while the rest of the stage dims: a selector or, for a chart, categories or series. */
  declare highlight?: string | null;

  constructor() {
    super();
    this.follow(SYNTAX, behaveAsStep);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-step': ScrollStep;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-step', StepDetail> {}
}
