import {
  isStillInSight,
  matchesMedia,
  oneOf,
  option,
  ScrollElement,
  shouldStayStill,
  wasPaintedWithoutScript,
  watch,
  type Choice,
  type Option,
  type OptionsOf,
  type Range,
  type Reading,
  type ScrollEvents,
} from '../../kit/index.js';
import { clamp } from '../../utilities/math.js';
import { findDimColours, findRevealedColour, parseColour, parseOpacity } from './colours.js';
import { adoptHighlightStyles, Highlighter, supportsHighlights } from './highlights.js';
import { readPassage, type Passage } from './passage.js';
import { findUnitStarts, type UnitStarts } from './unit-starts.js';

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
export class ScrollText extends ScrollElement {
  static override arrangesEarly = true;
  static override defaultRange = { start: 'top 85%', end: 'bottom 50%' };

  declare readonly options: OptionsOf<ScrollText>;

  /** How much is revealed at a time. The default is `word`. */
  @option(oneOf('word', 'char', 'line')) by?: Choice<'word' | 'char' | 'line'>;
  /** The opacity of text that is not yet revealed, from 0 to 1. */
  @option(parseOpacity) dim?: Option<number>;
  /** The colour of revealed text. The default is its own. */
  @option(parseColour) color?: Option<string, string>;

  readonly #highlighter = new Highlighter();
  #passage: Passage = { text: '', pieces: [] };
  /** Splitting text is slow, so this waits until the text is partly revealed. */
  #unitStarts: UnitStarts | undefined;
  #revealedColour: string | undefined;
  /** The colour of each piece of the passage before it is revealed. */
  #dimColours: string[] = [];
  #range: Range | undefined;
  #isStill = true;
  /** The reader has been looking at the whole text since before the script arrived. */
  #isInFirstSight = wasPaintedWithoutScript();
  /** How much of the text the highlights show as revealed, if they are up to date. */
  #paintedLength: number | undefined;

  protected override locate(): Range {
    const range = this.findRange();
    const passage = readPassage(this);
    // A framework may replace a text node with another that says the same.
    watch(() => [this.textContent, ...passage.pieces.map(({ node }) => node.isConnected)]);
    // Asking this has the colours read again when the scheme changes.
    matchesMedia('(prefers-color-scheme:dark)');
    this.#revealedColour = watch(() => findRevealedColour(this, this.options.color));
    this.#dimColours = watch(() => findDimColours(this, passage, this.options.dim));
    this.#isStill = shouldStayStill(range);
    this.#range = range;
    this.#passage = passage;
    this.#unitStarts = undefined;
    this.#paintedLength = undefined;
    return range;
  }

  protected override paint(reading?: Reading): void {
    const range = this.#range;
    this.#isInFirstSight &&= Boolean(reading && range && isStillInSight(range, range.visible, reading));
    if (!reading || !supportsHighlights()) {
      this.#highlighter.clear();
      this.#paintedLength = undefined;
      return;
    }
    const length = this.#revealedLengthAt(reading.progress);
    if (length !== this.#paintedLength) this.#reveal(length);
  }

  #revealedLengthAt(progress: number): number {
    const wholeText = Infinity;
    if (this.#isStill || this.#isInFirstSight || progress === 1) return wholeText;
    if (progress === 0) return 0;
    this.#unitStarts ??= findUnitStarts(this.#passage, this.options.by ?? 'word', this);
    const revealedUnits = Math.round(progress * this.#unitStarts.length);
    return this.#unitStarts.at(revealedUnits) ?? wholeText;
  }

  #reveal(length: number): void {
    this.#highlighter.clear();
    adoptHighlightStyles(this.getRootNode());
    this.#passage.pieces.forEach(({ node, start }, index) => {
      const boundary = clamp(length - start, 0, node.length);
      if (this.#revealedColour) this.#highlighter.colour(node, 0, boundary, this.#revealedColour);
      this.#highlighter.colour(node, boundary, node.length, this.#dimColours[index]);
    });
    this.#paintedLength = length;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-text': ScrollText;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-text'> {}
}
