import { html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import {
  afterPaint,
  isPageParsed,
  messageStyles,
  option,
  parseText,
  reportFailure,
  reportProblems,
  ScrollElement,
  TextFileLoader,
  type ErrorDetail,
  type Option,
  type OptionsOf,
  type ScrollEvents,
  type TextFile,
} from '../../kit/index.js';
import { MAX_STORY_BYTES } from '../../syntax/limits.js';
import { createElement, selectAll } from '../../utilities/dom.js';
import { followSections } from '../bar/section-links.js';
import { renderContent } from './content.js';
import { decodePath } from './served-files.js';
import { StoryKeeper } from './story-keeper.js';
import { adoptLayoutStyles } from './styles.js';

/** The browser looked for the section in the page's address before the story was there. */
function scrollToLinkedSection(story: Element): void {
  const hasScrolled = window.scrollY !== 0;
  if (!location.hash || hasScrolled) return;
  const wanted = decodePath(location.hash.slice(1));
  const section = selectAll(story, '[id]').find(({ id }) => id === wanted);
  if (section) afterPaint(() => section.scrollIntoView());
}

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
export class ScrollMarkdown extends ScrollElement {
  static override styles = messageStyles;
  static override arrangesEarly = true;

  declare readonly options: OptionsOf<ScrollMarkdown>;

  /** The URL of the story file. The files that it names are relative to it. */
  @option(parseText) src?: Option<string, string>;

  /** Why the story cannot be shown. */
  @state() private message = '';
  @state() private hasStory = false;

  readonly #loader = new TextFileLoader(MAX_STORY_BYTES, this);
  /** The story is in the page's own tree, where its styles and its links to sections work. */
  readonly #story = createElement('div', { slot: 'story' });
  readonly #keeper = new StoryKeeper(this, this.#story);
  #file: TextFile | undefined;

  protected override render(): TemplateResult {
    const message = html`<p id="message" part="message">${this.message}</p>`;
    return html`<div>${message}<slot name="story"></slot><slot ?hidden=${this.hasStory}></slot></div>`;
  }

  protected override arrange(): void {
    const { src } = this.options;
    adoptLayoutStyles(this.getRootNode());
    if (!src && isPageParsed()) this.warn('expected a "src"');

    const file = this.#loader.get(src);
    if (file === this.#file) return;
    this.#file = file;
    // New elements must not be measured before they have read their attributes, so this waits for the frame to end.
    queueMicrotask(() => this.#showFile(file));
  }

  #showFile(file: TextFile | undefined): void {
    const content = file && renderContent(file, this.options.src ?? '');
    this.message = content?.status === 'failed' ? reportFailure(this, content.problems) : '';
    this.hasStory = content?.status === 'rendered';
    // Listeners of the `load` and `error` events must find the element as it will be shown.
    this.performUpdate();

    this.#removeStory();
    if (content?.status !== 'rendered') return;
    reportProblems(this, content.warnings);
    this.#story.append(...content.nodes);
    this.append(this.#story);
    followSections(this.#story);
    this.#keeper.keep([...this.#story.childNodes]);
    scrollToLinkedSection(this.#story);
    this.emit('load');
  }

  #removeStory(): void {
    // This finds more than our own holder, because a copy of the element brings the original's story along.
    for (const story of selectAll(this, ':scope > [slot=story]')) story.remove();
    this.#story.replaceChildren();
    this.#keeper.keep([]);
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
