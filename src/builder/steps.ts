// Changes to a story's steps that carry their pictures along. A picture lists its steps in `data-step`.
import { selectAll } from '../utilities/dom.js';

/** The steps of the story that a step is in, itself included. */
function stepsBeside(step: Element): Element[] {
  const story = step.closest('scroll-story');
  if (!story) return [step];
  return selectAll(story, 'scroll-step').filter((each) => each.closest('scroll-story') === story);
}

/** A step's place in its story, from 1. */
function numberOf(step: Element): number {
  return stepsBeside(step).indexOf(step) + 1;
}

function nameOf(step: Element): string {
  return step.getAttribute('name')?.trim() ?? '';
}

/** Returns a test of whether an entry of a `data-step` list means this step, by name or by number. */
function matcherFor(step: Element): (key: string) => boolean {
  const name = nameOf(step);
  const number = numberOf(step);
  return (key) => (name !== '' && key === name) || Number(key) === number;
}

function keysOf(picture: Element): string[] {
  const list = picture.getAttribute('data-step') ?? '';
  return list.trim().split(/[\s,]+/);
}

function allPicturesInStoryOf(step: Element): Element[] {
  const story = step.closest('scroll-story');
  return story ? selectAll(story, '[data-step]') : [];
}

/** What is shown during this step and no other. */
export function picturesOf(step: Element): Element[] {
  const meansStep = matcherFor(step);
  return allPicturesInStoryOf(step).filter((picture) => keysOf(picture).every(meansStep));
}

export function linkPictures(step: Element, pictures: Element[]): void {
  const name = nameOf(step);
  // A name of several words cannot be listed.
  const key = name && !/[\s,]/.test(name) ? name : String(numberOf(step));
  for (const picture of pictures) picture.setAttribute('data-step', key);
}

export function isLastStep(element: Element): boolean {
  const story = element.matches('scroll-step') ? element.closest('scroll-story') : null;
  return story !== null && selectAll(story, 'scroll-step').at(-1) === element;
}

function whitespaceBefore({ previousSibling }: Element): Text | undefined {
  return previousSibling instanceof Text && !previousSibling.data.trim() ? previousSibling : undefined;
}

/** Puts a copy after an element, indented like it and with no ids. */
function duplicate(element: Element): Element {
  const copy = element.cloneNode(true) as Element;
  for (const each of [copy, ...selectAll(copy, '[id]')]) each.removeAttribute('id');
  element.after(whitespaceBefore(element)?.data ?? '', copy);
  return copy;
}

function unusedName(steps: Element[]): string {
  const names = new Set(steps.map(nameOf));
  let number = steps.length + 1;
  while (names.has(`step-${number}`)) number++;
  return `step-${number}`;
}

/** Copies a story's last step and its pictures, and returns the new step. */
export function addStepAfter(lastStep: Element): Element {
  const name = unusedName(stepsBeside(lastStep));
  const pictures = picturesOf(lastStep).map(duplicate);
  const step = duplicate(lastStep);
  step.setAttribute('name', name);
  linkPictures(step, pictures);
  return step;
}

/** Takes a step out of every picture's list. The steps after it move up, so their numbers go down by one. */
function unlinkPictures(step: Element): void {
  const meansStep = matcherFor(step);
  const removedNumber = numberOf(step);
  for (const picture of allPicturesInStoryOf(step)) {
    const keys = keysOf(picture)
      .filter((key) => !meansStep(key))
      .map((key) => (Number(key) > removedNumber ? Number(key) - 1 : key));
    picture.setAttribute('data-step', keys.join(' '));
  }
}

export function removeStep(step: Element): void {
  const ownPictures = picturesOf(step);
  unlinkPictures(step);
  for (const element of [step, ...ownPictures]) {
    whitespaceBefore(element)?.remove();
    element.remove();
  }
}
