import type { Direction } from '../../engine/types.js';
import type { ScrollEvents } from '../base/events.js';
import { attributes, type Flag } from '../base/attributes.js';
import { ScrollElement } from '../base/scroll-element.js';
import type { ScrollStep } from '../scroll-step/scroll-step.js';
import { stepsOf } from '../scroll-step/story-link.js';
import { behaveAsStory } from './behaviour.js';
import { SYNTAX } from './syntax.js';
import { styles } from './styles.js';

export interface StoryChangeDetail {
  element: ScrollStory;
  /** The current step, from 0; -1 before the first. */
  index: number;
  previous: number;
  name: string;
  direction: Direction;
}

export interface GoToOptions {
  /** The default is `smooth`. */
  behavior?: ScrollBehavior;
}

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
export class ScrollStory extends ScrollElement {
  static override styles = styles;
  static override properties = attributes(SYNTAX);

  /** The trigger line: a fraction, a percentage or a length from the top of the viewport. The default is `0.5`. */
  declare offset?: string | number | null;
  /** Where the stage goes. The default is `stage-right`. Side layouts become `overlay` in a narrow story. */
  declare layout?: 'stage-right' | 'stage-left' | 'overlay' | 'horizontal' | null;
  /** The height of a story that has a stage and no steps. The default is `300vh`. */
  declare scrollLength?: string | number | null;
  /** Room for a fixed site header, as a length. */
  declare pinTop?: string | number | null;
  /** Comes to rest on a step. */
  declare snap?: Flag | null;
  /** Makes the arrow keys go to the next or previous step. */
  declare keys?: Flag | null;
  /** Keeps the current step's name in the URL hash, without adding history entries. */
  declare deepLinks?: Flag | null;
  /** With `wheel`, the story takes one screen, and wheel, touch or keys over it move one step at a time. */
  declare input?: 'scroll' | 'wheel' | null;
  /** With `input="wheel"`: wheel notches for each step. The default is 1. */
  declare notches?: number | `${number}` | null;
  /** With `input="wheel"`: the time in which progress towards the next step drains away when the wheel is idle. */
  declare decay?: string | number | null;

  readonly #behaviour = this.follow(SYNTAX, behaveAsStory);

  /** The current step, from 0: the last one whose start has been reached. It is -1 before the first. */
  get index(): number {
    return this.#behaviour.index();
  }

  /** The story's own steps, without those of a story inside it. */
  get steps(): ScrollStep[] {
    return stepsOf(this);
  }

  /** Scrolls to a step, by its index from 0 or its name. */
  goTo(indexOrName: number | string, options?: GoToOptions): void {
    this.#behaviour.goTo(indexOrName, options?.behavior);
  }

  /** Scrolls to the next step. */
  next(options?: GoToOptions): void {
    this.#behaviour.move(1, options?.behavior);
  }

  /** Scrolls to the previous step. */
  previous(options?: GoToOptions): void {
    this.#behaviour.move(-1, options?.behavior);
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
