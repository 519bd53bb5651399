// The preview's elements would warn of most of these, but the sanitiser takes unknown tags and attributes out first.
import { describeProblem } from '../engine/warnings.js';
import { AttributeChecker } from '../kit/mistakes/attributes.js';
import { findMisspeltTags } from '../kit/mistakes/unknown-tags.js';
import { findStageMistakes } from '../story/stage-mistakes.js';
import { selectAll } from '../utilities/dom.js';
import { ELEMENTS } from './catalogue.js';

/** Returns a warning for each, in the words that the preview uses. */
export function findMisspellings(markup: ParentNode): string[] {
  const inAttributes = [...ELEMENTS].flatMap(([tag, { attributes }]) => {
    const checker = new AttributeChecker(attributes.map(({ name }) => name));
    return selectAll(markup, tag).flatMap((element) => checker.check(element));
  });
  const inStages = selectAll(markup, 'scroll-story').flatMap((story) => findStageMistakes(story));
  const mistakes = [...findMisspeltTags(markup), ...inAttributes, ...inStages];
  return mistakes.map(({ element, problem, culprit }) => describeProblem(element, problem, culprit));
}
