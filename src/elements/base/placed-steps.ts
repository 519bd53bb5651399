// An add-on may be in another script than its story, so it learns of steps only from the DOM and the engine.
import { around, rangeOf } from '../../engine/engine.js';
import { selectAll } from '../../engine/queries.js';
import { countLeading } from '../../engine/spans.js';
import type { Range } from '../../engine/types.js';
import { clean } from '../../syntax/text.js';

export interface PlacedStep {
  element: Element;
  name: string;
  /** Its place in its story, from 1. */
  number: number;
  range: Range;
}

/** The steps of a story, or of a whole page, in the order in which the reader meets them. */
export function placeSteps(owner: ParentNode): PlacedStep[] {
  return ((owner as { steps?: Element[] }).steps ?? selectAll(owner, 'scroll-step'))
    .map((element, i) => ({
      element,
      name: clean(element.getAttribute('name') ?? ''),
      number: i + 1,
      range: rangeOf(element)!,
    }))
    .filter(({ range }) => range)
    .sort((a, b) => a.range.span[0] - b.range.span[0]);
}

/** The steps of the story in whose stage an element is. */
export function placeHostSteps(element: Element): PlacedStep[] {
  const { host } = around(element);
  return host?.localName === 'scroll-story' ? placeSteps(host) : [];
}

/** The last step whose start has been reached; -1 before the first. */
export function currentIndex(steps: PlacedStep[]): number {
  return countLeading(steps, ({ range }) => range.span[0] <= range.scroller.position) - 1;
}
