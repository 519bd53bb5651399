import { attributes } from '../base/attributes.js';
import type { ScrollEvents } from '../base/events.js';
import { RangedElement } from '../base/ranged-element.js';
import { behaveAsCompare } from './behaviour.js';
import { styles } from './styles.js';
import { SYNTAX } from './syntax.js';

/**
 * Wipes from its first child to its second, by scroll, drag or keys. The default range is `center 75%` to `center 25%`.
 *
 * @tag scroll-compare
 * @slot - The two things to compare. Further children, such as a caption, go below them.
 * @csspart before - The box of the first child.
 * @csspart after - The box of the second child.
 * @csspart handle - The line between them.
 * @cssprop [--compare-color=#fff] - The colour of the line and its knob.
 * @cssprop [--compare-handle=36px] - The width of the knob.
 * @fires {ScrollEvent} scroll-compare-enter - The scroll position has entered the comparison's range.
 * @fires {ScrollEvent} scroll-compare-exit - The scroll position has left the comparison's range.
 * @fires {ScrollEvent} scroll-compare-progress - The comparison's progress has changed.
 */
export class ScrollCompare extends RangedElement {
  static override styles = styles;
  static override properties = attributes(SYNTAX);

  /** Which way the edge moves. The default is `horizontal`. */
  declare orientation?: 'horizontal' | 'vertical' | null;
  /** The name of the handle, for screen readers. */
  declare label?: string | null;

  constructor() {
    super();
    this.follow(SYNTAX, behaveAsCompare);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-compare': ScrollCompare;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-compare'> {}
}
