import { html, svg, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import {
  closestStory,
  findCurrentStep,
  findElement,
  isPageParsed,
  oneOf,
  option,
  parseText,
  placeSteps,
  rangeOf,
  ScrollElement,
  watch,
  type Choice,
  type ElementReference,
  type Option,
  type OptionsOf,
  type PlacedStep,
  type Range,
  type Reading,
  type ScrollEvents,
} from '../../kit/index.js';
import { updateAttribute } from '../../utilities/dom.js';
import { EVERYWHERE } from '../../utilities/span.js';
import { renderDots } from './dots.js';
import { styles } from './styles.js';
import { parseTarget, whileReading } from './target.js';

const NO_STEPS: PlacedStep[] = [];

function renderRing(): TemplateResult {
  const circle = (part: string): TemplateResult => svg`<circle part=${part} cx="20" cy="20" r="18" pathLength="1" />`;
  return html`<svg viewBox="0 0 40 40">${circle('ring')}${circle('fill')}</svg>`;
}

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
export class ScrollProgress extends ScrollElement {
  static override styles = styles;

  declare readonly options: OptionsOf<ScrollProgress>;

  /** The default is `bar`. Dots are buttons that go to steps. */
  @option(oneOf('bar', 'ring', 'dots')) type?: Choice<'bar' | 'ring' | 'dots'>;
  /** The story, sequence or other element to follow, as an id or a selector. The default is the page. */
  @option(parseTarget) for?: Option<ElementReference, string | Element>;
  /** Its name for screen readers. The default is `Reading progress`, or `Steps`. */
  @option(parseText) label?: Option<string, string>;

  /** The steps that have dots. An inert element has none. */
  @state() private shownSteps = NO_STEPS;
  @state() private currentStep?: PlacedStep;

  @query('#frame', true) private frame!: HTMLElement;

  #steps = NO_STEPS;
  /** The `:dir()` selector would need Chrome 120. */
  #direction = 'ltr';

  get #hasDots(): boolean {
    return this.options.type === 'dots';
  }

  protected override render(): TemplateResult {
    const { type = 'bar', label } = this.options;
    const role = this.#hasDots ? 'group' : 'progressbar';
    const name = label ?? (this.#hasDots ? 'Steps' : 'Reading progress');
    return html`<div id="frame" part="track" class=${type} role=${role} aria-label=${name}>${this.#renderContent()}</div>`;
  }

  #renderContent(): unknown {
    if (this.#hasDots) return renderDots(this.shownSteps, this.currentStep);
    return this.options.type === 'ring' ? renderRing() : html`<div part="fill"></div>`;
  }

  protected override locate(): Range {
    const target = this.#findTarget();
    const targetRange = target && rangeOf(target);
    const range = targetRange ? this.findRange(() => ({ span: targetRange.span })) : this.#findOwnRange(target);
    this.#steps = this.#hasDots ? this.#findSteps(target) : NO_STEPS;
    this.#direction = watch(() => getComputedStyle(this).direction);
    const { scroller } = targetRange ?? this.#steps.at(0)?.range ?? range;
    // The current step can change anywhere, even outside the range.
    return { ...range, scroller, visible: this.#hasDots ? EVERYWHERE : undefined };
  }

  #findTarget(): Element | undefined {
    if (!this.options.for) return undefined;
    const target = findElement(this, this.options.for);
    if (!target && isPageParsed()) this.warn('nothing matches this', 'for');
    return target;
  }

  /** The range when there is no target, or when the target has no range of its own to follow. */
  #findOwnRange(target: Element | undefined): Range {
    const { step, trigger } = this.options;
    return this.findRange(({ box, hostSpan }) => {
      if (step && hostSpan) return { span: hostSpan };
      if (target || trigger) return { span: whileReading(box) };
      return { span: { start: 0, end: this.findScroller().max } };
    }, target);
  }

  #findSteps(target: Element | undefined): PlacedStep[] {
    const owner = target ?? closestStory(this) ?? (this.getRootNode() as ParentNode);
    const steps = placeSteps(owner);
    // Steps that are only hidden or inert have no dots, but that is no fault.
    const hasSteps = steps.length > 0 || owner.querySelector('scroll-step') !== null;
    if (!hasSteps && isPageParsed()) this.warn('there are no steps to make dots for');
    return steps;
  }

  protected override paint(reading?: Reading): void {
    if (this.#hasDots) this.#paintDots(reading ? this.#steps : NO_STEPS);
    else this.#paintFill(reading?.progress ?? 0);
  }

  /** These change only from one step to the next, so they can go through the template. */
  #paintDots(steps: PlacedStep[]): void {
    this.shownSteps = steps;
    this.currentStep = findCurrentStep(steps);
    this.frame.removeAttribute('aria-valuenow');
  }

  #paintFill(progress: number): void {
    this.frame.style.setProperty('--_progress', String(progress));
    updateAttribute(this.frame, 'data-direction', this.#direction);
    updateAttribute(this.frame, 'aria-valuenow', String(Math.round(progress * 100)));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-progress': ScrollProgress;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-progress'> {}
}
