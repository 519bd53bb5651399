import { attributes } from '../base/attributes.js';
import type { ScrollEvents } from '../base/events.js';
import { messageStyles, type ErrorDetail } from '../base/messages.js';
import { RangedElement } from '../base/ranged-element.js';
import { blockStyles } from '../base/scroll-element.js';
import { behaveAsMarkdown } from './behaviour.js';
import { SYNTAX } from './syntax.js';

/**
 * Shows a Markdown story file, sanitised.
 *
 * @tag scroll-markdown
 * @slot - What shows until the story has loaded, or if it cannot.
 * @csspart message - What is wrong with the story.
 * @cssprop [--story-column=40rem] - The width of the text.
 * @fires {ScrollEvent} scroll-markdown-enter - The scroll position has entered the element's range.
 * @fires {ScrollEvent} scroll-markdown-exit - The scroll position has left the element's range.
 * @fires {ScrollEvent} scroll-markdown-progress - The element's progress has changed.
 * @fires {CustomEvent} scroll-markdown-load - The story is in the page.
 * @fires {CustomEvent<{ message: string }>} scroll-markdown-error - The story cannot be shown.
 */
export class ScrollMarkdown extends RangedElement {
  static override styles = [blockStyles, messageStyles];
  static override properties = attributes(SYNTAX);

  /** The URL of the story file. The files that it names are relative to it. */
  declare src?: string | null;

  constructor() {
    super();
    this.follow(SYNTAX, behaveAsMarkdown);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-markdown': ScrollMarkdown;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-markdown'> {
    'scroll-markdown-load': CustomEvent<object>;
    'scroll-markdown-error': CustomEvent<ErrorDetail>;
  }
}
