// A story's steps with their ranges, for elements that show or follow them. These are for use in `locate`.
import { engine } from '../engine/engine.js';
import type { Pace } from '../engine/place/glide.js';
import type { Spot } from '../engine/place/journey.js';
import { warnOfNoMatch, type Warnable } from '../engine/range-options.js';
import type { Range } from '../engine/subject.js';
import { suggestion } from '../syntax/problems.js';
import { clean } from '../syntax/text.js';
import { selectAll } from '../utilities/dom.js';
import { countLeading } from '../utilities/lists.js';
import type { Span } from '../utilities/span.js';
import { closestStory, findSteps, stepRole, storyRole, type StoryStep } from './story-link.js';

export interface PlacedStep extends StoryStep {
  range: Range;
}

function nameOf(step: Element): string {
  return clean(step.getAttribute('name') ?? '');
}

/** The steps of a story, or all those inside any other node, in the order in which the reader meets them. */
export function placeSteps(owner: ParentNode): PlacedStep[] {
  const elements = storyRole.linkOf(owner) ? findSteps(owner) : selectAll(owner, stepRole.selector);
  const placed = elements.flatMap((element, index) => {
    const range = engine.rangeOf(element);
    return range ? { element, index, name: nameOf(element), range } : [];
  });
  return placed.sort((a, b) => a.range.span.start - b.range.span.start);
}

/** The steps of the story whose stage an element is in. There are none when it is in no story's stage. */
export function placeStageSteps(element: Element): PlacedStep[] {
  const { stageHost } = engine.surroundingsOf(element);
  return stageHost && storyRole.linkOf(stageHost) ? placeSteps(stageHost) : [];
}

/** The last of these steps whose start has been reached, if any. */
export function findCurrentStep(steps: PlacedStep[]): PlacedStep | undefined {
  const reached = countLeading(steps, ({ range }) => range.span.start <= range.scroller.position);
  return reached > 0 ? steps[reached - 1] : undefined;
}

function findRestSpot(step: Element): Spot | undefined {
  const range = engine.rangeOf(step);
  return range && { scroller: range.scroller, position: range.restPosition ?? range.span.start };
}

/** Scrolls to where a step reads best, even if that moves on the way. */
export function scrollToStep({ element }: { element: Element }, how?: ScrollBehavior | Pace): void {
  const pace = typeof how === 'string' ? { behavior: how } : how;
  engine.travel({ ...pace, find: () => findRestSpot(element) });
}

/** The span of the step that an element's `step` option names, by its name or its number from 1. */
export function findFollowedSpan(owner: Warnable, element: Element, nameOrNumber: string): Span | undefined {
  const { stageHost } = engine.surroundingsOf(element);
  const story = stageHost && closestStory(stageHost);
  const steps = story ? findSteps(story) : [];
  const step: Element | undefined =
    steps.find((each) => nameOf(each) === nameOrNumber) ?? steps[Number(nameOrNumber) - 1];
  if (step) return engine.rangeOf(step)?.span;
  warnOfNoMatch(owner, 'step', `this among the story's steps${suggestion(nameOrNumber, steps.map(nameOf))}`);
  return undefined;
}
