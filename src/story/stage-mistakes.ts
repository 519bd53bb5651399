// Mistakes in a story's children that keep something off its stage, or on it for every step.
import { findCurlyQuotes } from '../kit/mistakes/attributes.js';
import { attributeMistake, type Mistake } from '../kit/mistakes/mistake.js';
import { findClosest } from '../syntax/problems.js';
import { clean } from '../syntax/text.js';
import { selectAll } from '../utilities/dom.js';

/** These are one slip from `data-step` but mean something else, unless their value is a step's name. */
const OTHER_WORDS = ['data-stop', 'data-stem', 'data-sep', 'data-steep', 'step'];

/** Somebody else's element may have a `step` of its own, as ours and `<input>` do. */
function hasOwnStep({ localName }: Element): boolean {
  return localName.includes('-') || localName === 'input';
}

function findSlotMistake(child: Element, story: Element): Mistake | undefined {
  const names = child.getAttributeNames();
  const curly = findCurlyQuotes(child, names);
  if (curly) return curly;

  if (child.slot) {
    // A subclass may have more slots.
    const exists = child.slot === 'stage' || child.assignedSlot !== null;
    return exists ? undefined : attributeMistake(child, 'slot', 'a story has no such slot. Write slot="stage"');
  }
  const misspelt = names.find((name) => findClosest(name, ['slot'], 1) && child.getAttribute(name) === 'stage');
  if (misspelt) return attributeMistake(child, misspelt, 'there is no such attribute (did you mean "slot"?)');
  return isMeantForStage(child, story)
    ? { element: child, problem: 'data-step only works on the stage. Add slot="stage" to this element' }
    : undefined;
}

/** With no `layout`, a wrapper may be part of the author's own layout, whose `data-step` is for their own script. */
function isMeantForStage(child: Element, story: Element): boolean {
  if (child.querySelector('scroll-step,[slot=stage]')) return false;
  if (child.hasAttribute('data-step')) return true;
  return story.matches('[layout]:not(:has(>[slot=stage]))') && child.querySelector('[data-step]') !== null;
}

function findStepMistakes(pictures: Element[], story: Element): Mistake[] {
  // A map may have thousands of shapes, with the same few attributes.
  const verdicts = new Map<string, boolean>();
  const isNearly = (name: string): boolean => {
    if (!verdicts.has(name)) verdicts.set(name, name === 'step' || findClosest(name, ['data-step'], 1) !== undefined);
    return verdicts.get(name) === true;
  };
  const namesStep = (value: string | null): boolean =>
    story.querySelector(`scroll-step[name="${CSS.escape(clean(value ?? ''))}"]`) !== null;

  return pictures.flatMap((element) => {
    const names = element.getAttributeNames();
    const curly = findCurlyQuotes(element, names);
    if (curly) return curly;
    const name = names.includes('data-step') ? undefined : names.find(isNearly);
    if (!name || (name === 'step' && hasOwnStep(element))) return [];
    if (OTHER_WORDS.includes(name) && !namesStep(element.getAttribute(name))) return [];
    return attributeMistake(element, name, 'the stage does not read this (did you mean "data-step"?)');
  });
}

/** Steps with a wrong tag, such as `<step>`, leave a stage whose pictures have nothing to wait for. */
function findMissingSteps(story: Element, pictures: Element[], stepSelector: string): Mistake[] {
  const hasText = story.querySelector(':scope>:not([slot],script,style,template)') !== null || hasBareText(story);
  const needsSteps = hasText && pictures.some((picture) => picture.hasAttribute('data-step'));
  if (!needsSteps || story.querySelector(stepSelector)) return [];
  return [
    {
      element: story,
      problem: 'its stage uses data-step, but the story has no steps. Put each text in a <scroll-step>',
    },
  ];
}

function hasBareText({ childNodes }: Element): boolean {
  return [...childNodes].some((node) => node instanceof Text && node.data.trim() !== '');
}

export function findStageMistakes(story: Element, stepSelector = 'scroll-step'): Mistake[] {
  const children = selectAll(story, `:scope>:not(${stepSelector})`);
  const pictures = children
    .filter(({ slot }) => slot === 'stage')
    .flatMap((child) => [child, ...selectAll(child, '*')]);
  return [
    ...children.flatMap((child) => findSlotMistake(child, story) ?? []),
    ...findStepMistakes(pictures, story),
    ...findMissingSteps(story, pictures, stepSelector),
  ];
}
