import { html, nothing, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import {
  isPageParsed,
  oneOf,
  option,
  parseText,
  ScrollElement,
  shouldStayStill,
  watch,
  type Choice,
  type Option,
  type OptionsOf,
  type Range,
  type Reading,
  type ScrollEvents,
} from '../../kit/index.js';
import { isSlottable, updateAttribute } from '../../utilities/dom.js';
import { Slider } from './slider.js';
import { styles } from './styles.js';

const MIDDLE = 0.5;

/** A CMS puts breaks and empty paragraphs between the two things to compare. */
function isFiller(node: Node): boolean {
  return node instanceof Element && node.matches('br,p:empty');
}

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
export class ScrollCompare extends ScrollElement {
  static override styles = styles;
  static override arrangesEarly = true;
  static override defaultRange = { start: 'center 75%', end: 'center 25%' };
  // Slots by name would mean changing the author's nodes.
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  declare readonly options: OptionsOf<ScrollCompare>;

  /** Which way the edge moves. The default is `horizontal`. */
  @option(oneOf('horizontal', 'vertical')) orientation?: Choice<'horizontal' | 'vertical'>;
  /** The name of the handle, for screen readers. */
  @option(parseText) label?: Option<string, string>;

  /** Whether the two children lie one over the other. Otherwise they follow each other down the page. */
  @state() private isWiping = false;

  @query('#frame', true) private frame!: HTMLElement;
  @query('#handle', true) private handle!: HTMLElement;
  @query('#before', true) private beforeSlot!: HTMLSlotElement;
  @query('#after', true) private afterSlot!: HTMLSlotElement;
  @query('#rest', true) private restSlot!: HTMLSlotElement;

  readonly #slider = new Slider({
    value: MIDDLE,
    isVertical: () => this.options.orientation === 'vertical',
    onChange: (edge) => this.#showEdge(edge),
  });
  /** The edge that scrolling last asked for. The reader's own choice holds until this changes. */
  #scrolledEdge: number | undefined;
  #isStill = false;

  protected override render(): TemplateResult {
    const slider = this.#slider;
    const sides = html`<slot id="before" part="before"></slot><slot id="after" part="after"></slot>`;
    const frame = html`<div
      id="frame"
      class=${this.isWiping ? `wiping ${this.options.orientation ?? ''}` : ''}
      @pointerdown=${(event: PointerEvent) => slider.startDrag(event, this.frame, this.handle)}
      @pointermove=${(event: PointerEvent) => slider.drag(event, this.frame)}
    >${sides}${this.#renderHandle()}</div>`;
    return html`${frame}<slot id="rest"></slot>`;
  }

  #renderHandle(): TemplateResult {
    const { orientation, label = 'How much of the second picture shows' } = this.options;
    return html`<div
      id="handle"
      part="handle"
      role="slider"
      tabindex="0"
      aria-label=${label}
      aria-orientation=${orientation ?? nothing}
      @keydown=${(event: KeyboardEvent) => this.#slider.pressKey(event)}
    >
      <svg viewBox="0 0 36 36"><path d="M15 12v12l-7-6zm6 0v12l7-6z" /></svg>
    </div>`;
  }

  protected override arrange(): void {
    const children = watch(() => [...this.childNodes])
      .filter(isSlottable)
      .filter((node) => !isFiller(node));
    const pair: (Element | Text)[] = children.filter((node) => node instanceof Element).slice(0, 2);
    const hasPair = pair.length === 2;
    if (!hasPair && isPageParsed()) this.warn('expected two children to compare');
    this.beforeSlot.assign(...pair.slice(0, 1));
    this.afterSlot.assign(...pair.slice(1));
    this.restSlot.assign(...children.filter((node) => !pair.includes(node)));
    this.isWiping = hasPair && !this.isInert;
  }

  protected override locate(): Range {
    const range = this.findRange();
    this.#isStill = shouldStayStill(range);
    return range;
  }

  protected override paint(reading?: Reading): void {
    const edge = reading && !this.#isStill ? reading.progress : MIDDLE;
    if (edge === this.#scrolledEdge) return;
    this.#scrolledEdge = edge;
    this.#slider.moveTo(edge);
  }

  #showEdge(edge: number): void {
    this.frame.style.setProperty('--_at', `${edge * 100}%`);
    updateAttribute(this.handle, 'aria-valuenow', String(Math.round(edge * 100)));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-compare': ScrollCompare;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-compare'> {}
}
