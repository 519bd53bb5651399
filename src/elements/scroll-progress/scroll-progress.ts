import { attributes } from '../base/attributes.js';
import type { ScrollEvents } from '../base/events.js';
import { RangedElement } from '../base/ranged-element.js';
import { behaveAsProgress } from './behaviour.js';
import { styles } from './styles.js';
import { SYNTAX } from './syntax.js';

/**
 * Shows how far the reader has got. It sticks to the top of the viewport while its parent is on screen.
 *
 * @tag scroll-progress
 * @csspart track - The box of the bar, the ring or the dots.
 * @csspart ring - The whole circle of a ring.
 * @csspart fill - The part of the bar or ring that has been read.
 * @csspart dot - The button for one step.
 * @csspart current - The button for the current step.
 * @cssprop [--progress-color] - The colour of the fill and the dots. The default is the text colour.
 * @cssprop [--progress-track] - The colour of what is left to read.
 * @cssprop [--progress-size] - The height of the bar (4px), or the width of the ring (2.5rem) or a dot (12px).
 * @cssprop [--progress-top=0] - How far from the top it sticks.
 * @fires {ScrollEvent} scroll-progress-enter - The scroll position has entered the indicator's range.
 * @fires {ScrollEvent} scroll-progress-exit - The scroll position has left the indicator's range.
 * @fires {ScrollEvent} scroll-progress-progress - The indicator's progress has changed.
 */
export class ScrollProgress extends RangedElement {
  static override styles = styles;
  static override properties = attributes(SYNTAX);

  /** The default is `bar`. Dots are buttons that go to steps. */
  declare type?: 'bar' | 'ring' | 'dots' | null;
  /** The story, sequence or other element to follow, as an id or a selector. The default is the page. */
  declare for?: string | Element | null;
  /** Its name for screen readers. The default is `Reading progress`, or `Steps`. */
  declare label?: string | null;

  constructor() {
    super();
    this.follow(SYNTAX, behaveAsProgress);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-progress': ScrollProgress;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-progress'> {}
}
