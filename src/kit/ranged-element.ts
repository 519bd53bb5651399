import { parseElementReference, type ElementReference } from '../engine/queries.js';
import { rangeBetween, type DefaultRange, type ResolvedRange } from '../engine/ranges.js';
import type { Range } from '../engine/subject.js';
import { parseEnd, parseStart, type Position } from '../syntax/position.js';
import { parseText } from '../syntax/values.js';
import { findRange } from './find-range.js';
import { option, type Option, type OptionsOf } from './option.js';
import { TrackedElement } from './tracked-element.js';

/** An element whose range the author can set. */
export abstract class RangedElement extends TrackedElement {
  /** The range where `start` and `end` do not say, such as `{ start: 'top 90%', end: 'top 55%' }`. */
  static defaultRange?: { start: string; end: string };

  declare readonly options: OptionsOf<RangedElement>;

  /** Where the range starts: `top bottom`, `center 30%`, `top bottom-=100px`, or a scroll position such as `300px`. */
  @option(parseStart) start?: Option<Position>;
  /** Where the range ends: as `start`, or a distance after it such as `+=500px`. */
  @option(parseEnd) end?: Option<Position>;
  /** A selector for the element that the range is measured on. The default is this element. */
  @option(parseElementReference) trigger?: Option<ElementReference, string | Element>;
  /** A selector for the element that `end` is measured on. The default is the trigger. */
  @option(parseElementReference) endTrigger?: Option<ElementReference, string | Element>;
  /** Inside a stage: follow this step (a name, or a number from 1) instead of the whole story. */
  @option(parseText) step?: Option<string>;

  /**
   * The range that the element's options ask for. For use in `locate`. `defaultRange` works out the range where they
   * do not say, and `defaultTrigger` stands in for a `trigger` that is not set.
   */
  findRange(defaultRange?: DefaultRange, defaultTrigger?: Element): ResolvedRange {
    const { options } = this;
    const { defaultRange: positions } = this.constructor as typeof RangedElement;
    const owner = this.rangeOwner(
      defaultTrigger ? { ...options, trigger: options.trigger ?? defaultTrigger } : options,
    );
    return findRange(owner, defaultRange ?? (positions && rangeBetween(positions)));
  }

  protected override locate(): Range {
    return this.findRange();
  }
}
