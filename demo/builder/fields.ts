// Labelled controls. Each writes straight to an element of the markup, and its `input` event tells the page.
import { create, publish } from '../../src/engine/dom.js';
import type { ElementFacts, Option } from './catalogue.js';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

let count = 0;

/** `scroll-length` as "Scroll length". */
export function inWords(name: string): string {
  return name
    .replaceAll('-', ' ')
    .trim()
    .replace(/^./, (first) => first.toUpperCase());
}

function field(label: string, hint: string, control: Control, write: () => void): HTMLElement {
  const id = (control.id = `field-${++count}`);
  const parts = hint.split('`').map((text, i) => (i % 2 ? create('code', {}, text) : text));
  if (hint) control.setAttribute('aria-describedby', `${id}-hint`);
  control.addEventListener('input', write);
  const named = [create('label', { for: id }, label), control];
  return create(
    'div',
    { class: 'field' },
    ...(control.type === 'checkbox' ? named.reverse() : named),
    create('small', { id: `${id}-hint` }, ...parts),
  );
}

function textInput(value: string): HTMLInputElement {
  return Object.assign(create('input'), { value, spellcheck: false, autocapitalize: 'off' });
}

export function optionField(element: Element, { name, description, kind, words, canBeBare }: Option): HTMLElement {
  const written = element.getAttribute(name);
  const make = (control: Control, read: () => string | undefined): HTMLElement =>
    field(inWords(name), description, control, () => publish(element, name, read()));
  if (kind === 'flag') {
    const box = Object.assign(create('input', { type: 'checkbox' }), {
      checked: written !== null && !/false/i.test(written),
    });
    return make(box, () => (box.checked ? '' : undefined));
  }
  if (kind === 'choice') {
    // A value that is no choice stays in sight, beside its warning.
    const choices = [...new Set([...words, ...(written ? [written] : [])])];
    const select = create('select', {}, new Option('(default)', ''), ...choices.map((word) => new Option(word)));
    select.value = written ?? '';
    return make(select, () => select.value || undefined);
  }
  const input = textInput(written === '' && canBeBare ? 'true' : (written ?? ''));
  const made = make(input, () => input.value || undefined);
  input.setAttribute('list', `${input.id}-words`);
  made.append(
    create(
      'datalist',
      { id: `${input.id}-words` },
      ...[...(canBeBare ? ['true'] : []), ...words].map((word) => new Option(word)),
    ),
  );
  return made;
}

export function variableField(element: HTMLElement, variable: ElementFacts['variables'][number]): HTMLElement {
  const { name, description } = variable;
  const input = Object.assign(textInput(element.style.getPropertyValue(name)), { placeholder: variable.default ?? '' });
  return field(inWords(name), description, input, () => {
    element.style.setProperty(name, input.value);
    if (!element.style.length) element.removeAttribute('style');
  });
}

export function textField(element: Element): HTMLElement {
  const isScript = element.matches('pre, script');
  const area = Object.assign(create('textarea', { rows: isScript ? '10' : '2' }), { value: element.textContent });
  const label = isScript ? 'Script' : /^h\d$/.test(element.localName) ? 'Heading' : 'Text';
  return field(label, '', area, () => (element.textContent = area.value));
}

export function pictureFields(image: Element, number: number): HTMLElement {
  const attribute = (label: string, name: string, hint = ''): HTMLElement => {
    const input = textInput(image.getAttribute(name) ?? '');
    return field(label, hint, input, () => publish(image, name, input.value || (name === 'alt' ? '' : undefined)));
  };
  return create(
    'fieldset',
    {},
    create('legend', {}, `Picture ${number}`),
    attribute('Address', 'src'),
    attribute('Description', 'alt', 'For readers who cannot see it.'),
    image.matches('[data-step]') ? attribute('Shown during', 'data-step', 'Step names, or numbers from 1.') : '',
  );
}
