import type { Culprit } from '../../engine/warnings.js';
import { selectAll } from '../../utilities/dom.js';

/** A fault in the markup that no element would notice by reading its own options. */
export interface Mistake {
  element: Element;
  /** What is wrong, and how to mend it. */
  problem: string;
  culprit?: Culprit;
}

/** A mistake in one of an element's attributes. */
export function attributeMistake(element: Element, attribute: string, problem: string): Mistake {
  return { element, problem, culprit: { attribute, value: element.getAttribute(attribute) } };
}

/** HTML ignores the slash in `<tag />`, so the element takes in all that follows it. */
export function unclosedMistake(element: Element): Mistake {
  const problem = `it is not closed, so it holds what follows it. End it with </${element.localName}>, as "/>" closes nothing`;
  return { element, problem };
}

/** Browsers have fast ways to find one simple selector, and none for a list of them. */
export function selectEach(root: ParentNode, selectors: string[]): Element[] {
  return selectors.flatMap((selector) => selectAll(root, selector));
}
