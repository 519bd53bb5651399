import { html, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import {
  Clock,
  isPageParsed,
  isStillInSight,
  languageOf,
  option,
  parseLocale,
  parseTime,
  ScrollElement,
  shouldStayStill,
  wasPaintedWithoutScript,
  watch,
  type Option,
  type OptionsOf,
  type Range,
  type Reading,
  type ScrollEvents,
} from '../../kit/index.js';
import type { CountedText } from '../../syntax/counted-text.js';
import { quote } from '../../syntax/problems.js';
import { clamp, interpolate } from '../../utilities/math.js';
import { findCount, parseAmount } from './count.js';
import { styles } from './styles.js';

function easeOutCubic(fraction: number): number {
  return 1 - (1 - fraction) ** 3;
}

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
export class ScrollCounter extends ScrollElement {
  static override styles = styles;
  static override defaultRange = { start: 'top 90%', end: 'top 55%' };

  declare readonly options: OptionsOf<ScrollCounter>;

  /** The number to count from. The default is 0. */
  @option(parseAmount) from?: Option<number>;
  /** The number to count to, instead of the one in the text. */
  @option(parseAmount) to?: Option<number>;
  /** The language in which to read and write numbers, such as `de`. The default is the page's. */
  @option(parseLocale) locale?: Option<string, string>;
  /** Counts for this long once the start is reached, instead of following the scroll. */
  @option(parseTime) duration?: Option<number>;

  /** With `to`, this shows at the end instead of the element's own text. */
  @state() private finalText?: string;

  @query('#frame', true) private frame!: HTMLElement;
  @query('#now', true) private number!: HTMLElement;

  readonly #clock = new Clock((elapsed) => this.#tick(elapsed));
  #count: CountedText | undefined;
  #range: Range | undefined;
  #isStill = true;
  /** The reader has been looking at the final text since before the script arrived. */
  #isInFirstSight = wasPaintedWithoutScript();
  /** How far the count has got, from 0 to 1. */
  #fraction = 0;
  /** The end that the clock is taking it to. */
  #goal: 0 | 1 = 0;

  protected override render(): TemplateResult {
    const final = html`<span id="final">${this.finalText ?? html`<slot></slot>`}</span>`;
    return html`<span id="frame">${final}<span id="now" part="number" aria-hidden="true"></span></span>`;
  }

  protected override arrange(): void {
    const { to, locale } = this.options;
    const text = watch(() => this.textContent).trim();
    const count = findCount(text, { to, locale, pageLanguage: languageOf(this) });
    if (!count && text && isPageParsed()) this.warn(`expected a number in its text, or a "to", not ${quote(text)}`);
    this.#count = count;
    this.finalText = to === undefined ? undefined : count?.write(count.value);
  }

  protected override locate(): Range {
    const range = this.findRange();
    this.#isStill = shouldStayStill(range, { isTimed: Boolean(this.options.duration) });
    this.#range = range;
    return range;
  }

  protected override paint(reading?: Reading): void {
    this.#goal = reading?.state === 'before' ? 0 : 1;
    if (this.#isInFirstSight) this.#followFirstSight(reading);
    const playsOnClock = reading?.isNear && this.options.duration && !this.#isStill && !this.#isInFirstSight;
    if (!playsOnClock) {
      this.#clock.stop();
      this.#show(this.#fractionWithoutClock(reading));
      return;
    }
    this.#show(this.#fraction);
    if (this.#fraction !== this.#goal) this.#clock.start();
  }

  #followFirstSight(reading?: Reading): void {
    const range = this.#range;
    this.#isInFirstSight = Boolean(reading && range && isStillInSight(range, range.visible, reading));
    // A count on a clock that is already due is skipped.
    if (this.#goal === 1) this.#fraction = 1;
  }

  #fractionWithoutClock(reading?: Reading): number {
    if (!reading || this.#isStill || this.#isInFirstSight) return 1;
    return this.options.duration ? this.#goal : reading.progress;
  }

  #tick(elapsed: number): void {
    const { duration } = this.options;
    const stride = duration ? elapsed / duration : 1;
    this.#show(clamp(this.#fraction + (this.#goal === 1 ? stride : -stride), 0, 1));
    if (this.#fraction === this.#goal) this.#clock.stop();
  }

  /** This runs in every frame of a count, so it writes to the DOM and not through the template. */
  #show(fraction: number): void {
    const { from = 0, duration } = this.options;
    const count = this.#count;
    const eased = duration ? easeOutCubic(fraction) : fraction;
    const text = count && fraction < 1 ? count.write(interpolate(from, count.value, eased)) : '';
    this.#fraction = fraction;
    if (text !== this.number.textContent) this.number.textContent = text;
    this.frame.classList.toggle('counting', text !== '');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-counter': ScrollCounter;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-counter'> {}
}
