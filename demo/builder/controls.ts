// A folding panel of fields for each of our elements in the markup.
import { create } from '../../src/engine/dom.js';
import { elements, OUR_TAGS } from './catalogue.js';
import { inWords, optionField, pictureFields, textField, variableField } from './fields.js';
import { addStep, linkPictures, picturesOf, removeStep } from './steps.js';

/** Called when elements have come or gone, with the one whose panel should be open. */
type Rebuild = (opened?: Element) => void;

/** Its fields are made when it is opened, so that a long story stays quick and they show present values. */
function fold(title: string, isOpen: boolean, fill: () => (Node | string)[]): HTMLDetailsElement {
  const summary = create('summary', {}, title);
  const details = create('details', {}, summary);
  let isFilled = false;
  const update = (): void => {
    if (details.open === isFilled) return;
    isFilled = details.open;
    while (summary.nextSibling) summary.nextSibling.remove();
    if (isFilled) details.append(...fill());
  };
  details.open = isOpen;
  details.addEventListener('toggle', update);
  update();
  return details;
}

function button(label: string, act: () => void): HTMLElement {
  return Object.assign(create('button', { type: 'button' }, label), { onclick: act });
}

/** The pictures and plain texts that belong to this element and not to one inside it. */
function contentFields(element: Element): HTMLElement[] {
  const own = [element, ...element.querySelectorAll('*')].filter((each) => each.closest(OUR_TAGS) === element);
  const isText = (each: Element): boolean =>
    !each.children.length && !!each.textContent.trim() && !each.matches('style, td, th');
  return [
    ...own.filter(isText).map(textField),
    ...own.filter((each) => each.matches('img')).map((image, i) => pictureFields(image, i + 1)),
  ];
}

function panelFields(element: HTMLElement, rebuild: Rebuild): (Node | string)[] {
  const { options, variables } = elements.get(element.localName)!;
  const isStep = element.matches('scroll-step');
  const pictures = isStep ? picturesOf(element) : [];
  const fieldsOf = (shared: boolean): HTMLElement[] =>
    options
      .filter(({ isShared }) => isShared === shared)
      .map((option) => {
        const made = optionField(element, option);
        if (isStep && option.name === 'name') made.addEventListener('input', () => linkPictures(element, pictures));
        return made;
      });
  const content = contentFields(element);
  return [
    ...(isStep ? content : content.length ? [fold('Words and pictures', false, () => contentFields(element))] : []),
    fold('Settings', !isStep && !element.querySelector(OUR_TAGS), () => fieldsOf(false)),
    fold('When and how it moves', false, () => fieldsOf(true)),
    variables.length ? fold('Look', false, () => variables.map((variable) => variableField(element, variable))) : '',
    isStep ? button('Remove this step', () => (removeStep(element), rebuild())) : '',
  ];
}

export function buildControls(root: ParentNode, rebuild: Rebuild, opened?: Element): HTMLElement[] {
  const all = [...root.querySelectorAll<HTMLElement>(OUR_TAGS)];
  if (!all.length) return [create('p', {}, 'This HTML holds none of the elements.')];
  const counts = new Map<string, number>();
  return all.flatMap((element, i) => {
    const { localName: tag } = element;
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
    const title = `${inWords(tag.split('-')[1])} ${counts.get(tag)}`;
    const panel = fold(title, opened ? element === opened : !i, () => panelFields(element, rebuild));
    // One panel is open at a time, so that none shows a value that another has changed.
    panel.setAttribute('name', 'element');
    const story = tag === 'scroll-step' ? element.closest('scroll-story') : null;
    const isLastStep = story && [...story.querySelectorAll('scroll-step')].at(-1) === element;
    return isLastStep ? [panel, button('Add a step', () => rebuild(addStep(story)))] : [panel];
  });
}
