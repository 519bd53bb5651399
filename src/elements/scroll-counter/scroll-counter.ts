import { attributes } from '../base/attributes.js';
import type { ScrollEvents } from '../base/events.js';
import { RangedElement } from '../base/ranged-element.js';
import { behaveAsCounter } from './behaviour.js';
import { styles } from './styles.js';
import { SYNTAX } from './syntax.js';

/**
 * Counts up to the number in its own text. The default range is `top 90%` to `top 55%`.
 *
 * @tag scroll-counter
 * @slot - The final text, such as `$1,250.00`.
 * @csspart number - The text while it counts.
 * @cssprop [--counter-color] - The colour while it counts.
 * @cssprop [--counter-digits=tabular-nums] - The style of the digits, as `font-variant-numeric`.
 * @fires {ScrollEvent} scroll-counter-enter - The scroll position has entered the counter's range.
 * @fires {ScrollEvent} scroll-counter-exit - The scroll position has left the counter's range.
 * @fires {ScrollEvent} scroll-counter-progress - The counter's progress has changed.
 */
export class ScrollCounter extends RangedElement {
  static override styles = styles;
  static override properties = attributes(SYNTAX);

  /** The number to count from. The default is 0. */
  declare from?: number | string | null;
  /** The number to count to, instead of the one in the text. */
  declare to?: number | string | null;
  /** The language in which to read and write numbers, such as `de`. The default is the page's. */
  declare locale?: string | null;
  /** Counts for this long once the start is reached, instead of following the scroll. */
  declare duration?: string | number | null;

  constructor() {
    super();
    this.follow(SYNTAX, behaveAsCounter);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-counter': ScrollCounter;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-counter'> {}
}
