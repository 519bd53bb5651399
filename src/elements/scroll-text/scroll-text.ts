import { attributes } from '../base/attributes.js';
import type { ScrollEvents } from '../base/events.js';
import { RangedElement } from '../base/ranged-element.js';
import { behaveAsText } from './behaviour.js';
import { SYNTAX } from './syntax.js';

/**
 * Reveals its text as it is read. The default range is `top 85%` to `bottom 50%`.
 *
 * @tag scroll-text
 * @slot - The text, with any links and emphasis.
 * @cssprop [--text-dim=0.25] - The default of `dim`.
 * @cssprop [--text-color] - The default of `color`.
 * @fires {ScrollEvent} scroll-text-enter - The scroll position has entered the text's range.
 * @fires {ScrollEvent} scroll-text-exit - The scroll position has left the text's range.
 * @fires {ScrollEvent} scroll-text-progress - The text's progress has changed.
 */
export class ScrollText extends RangedElement {
  static override properties = attributes(SYNTAX);

  /** How much is revealed at a time. The default is `word`. */
  declare by?: 'word' | 'char' | 'line' | null;
  /** The opacity of text that is not yet revealed, from 0 to 1. */
  declare dim?: number | string | null;
  /** The colour of revealed text. The default is its own. */
  declare color?: string | null;

  constructor() {
    super();
    this.follow(SYNTAX, behaveAsText);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-text': ScrollText;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-text'> {}
}
