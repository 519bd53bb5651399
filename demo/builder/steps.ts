// Changes to a story's steps that carry their pictures along.

const stepsOf = (story: Element): Element[] =>
  [...story.querySelectorAll('scroll-step')].filter((step) => step.closest('scroll-story') === story);

const keyOf = (step: Element): string => step.getAttribute('name')?.trim() || `${numberOf(step)}`;

function numberOf(step: Element): number {
  const story = step.closest('scroll-story');
  return story ? stepsOf(story).indexOf(step) + 1 : 1;
}

function stagedIn(step: Element): Element[] {
  return [...(step.closest('scroll-story')?.querySelectorAll('[data-step]') ?? [])];
}

const keysOf = (staged: Element): string[] =>
  staged
    .getAttribute('data-step')!
    .trim()
    .split(/[\s,]+/);

/** What is shown during this step and no other. */
export function picturesOf(step: Element): Element[] {
  return stagedIn(step).filter((each) => keysOf(each).every((key) => key === keyOf(step) || +key === numberOf(step)));
}

export function linkPictures(step: Element, pictures: Element[]): void {
  const name = step.getAttribute('name')?.trim();
  // A name of several words cannot be listed.
  for (const picture of pictures)
    picture.setAttribute('data-step', name && !/[\s,]/.test(name) ? name : `${numberOf(step)}`);
}

const indentOf = ({ previousSibling: text }: Element): Text | undefined =>
  text instanceof Text && !text.data.trim() ? text : undefined;

function copyAfter(element: Element): Element {
  const copy = element.cloneNode(true) as Element;
  for (const each of [copy, ...copy.querySelectorAll('[id]')]) each.removeAttribute('id');
  element.after(indentOf(element)?.data ?? '', copy);
  return copy;
}

/** Copies the last step and its picture. */
export function addStep(story: Element): Element {
  const steps = stepsOf(story);
  const last = steps.at(-1)!;
  const pictures = picturesOf(last).map(copyAfter);
  const step = copyAfter(last);
  let number = steps.length + 1;
  while (steps.some((each) => keyOf(each) === `step-${number}`)) number++;
  step.setAttribute('name', `step-${number}`);
  linkPictures(step, pictures);
  return step;
}

export function removeStep(step: Element): void {
  const [key, number, pictures] = [keyOf(step), numberOf(step), picturesOf(step)];
  for (const staged of stagedIn(step)) {
    const kept = keysOf(staged).filter((each) => each !== key && +each !== number);
    staged.setAttribute('data-step', kept.map((each) => (+each > number ? +each - 1 : each)).join(' '));
  }
  for (const element of [step, ...pictures]) {
    indentOf(element)?.remove();
    element.remove();
  }
}
