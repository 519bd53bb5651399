// Fields that write straight to an element of the markup. The builder learns of a change from the `input` event.
import { html, nothing, type TemplateResult } from 'lit';
import { updateAttribute } from '../utilities/dom.js';
import type { AttributeInfo, VariableInfo } from './catalogue.js';
import { checkboxField, selectField, textAreaField, textField } from './fields.js';

/** Turns `scroll-length` or `--scroll-length` into "Scroll length". */
export function toLabel(name: string): string {
  const words = name.replaceAll('-', ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** `afterChange` is called when the attribute has been written. */
export function attributeField(element: Element, attribute: AttributeInfo, afterChange?: () => void): TemplateResult {
  const { name, kind, keywords, canBeEmpty } = attribute;
  const written = element.getAttribute(name);
  const labels = { label: toLabel(name), hint: attribute.description };
  const write = (value: string | undefined): void => {
    updateAttribute(element, name, value);
    afterChange?.();
  };
  const writeUnlessEmpty = (value: string): void => write(value || undefined);

  switch (kind) {
    case 'flag':
      return checkboxField({
        ...labels,
        value: written !== null && !/false/i.test(written),
        onInput: (isChecked) => write(isChecked ? '' : undefined),
      });
    case 'choice':
      return selectField({
        ...labels,
        value: written ?? '',
        // A value that is none of the choices stays in sight, beside its warning.
        choices: written && !keywords.includes(written) ? [...keywords, written] : keywords,
        onInput: writeUnlessEmpty,
      });
    case 'text':
      return textField({
        ...labels,
        // An empty field means no attribute, so an attribute with no value is spelt out.
        value: written === '' && canBeEmpty ? 'true' : (written ?? ''),
        suggestions: canBeEmpty ? ['true', ...keywords] : keywords,
        onInput: writeUnlessEmpty,
      });
  }
}

export function variableField(element: HTMLElement, variable: VariableInfo): TemplateResult {
  return textField({
    label: toLabel(variable.name),
    hint: variable.description,
    value: element.style.getPropertyValue(variable.name),
    placeholder: variable.default,
    onInput(value) {
      element.style.setProperty(variable.name, value);
      if (element.style.length === 0) element.removeAttribute('style');
    },
  });
}

export function textContentField(element: Element): TemplateResult {
  const value = element.textContent;
  const onInput = (text: string): void => {
    element.textContent = text;
  };
  if (element.matches('pre, script')) return textAreaField({ label: 'Script', rows: 10, value, onInput });
  const isHeading = /^h\d$/.test(element.localName);
  return textAreaField({ label: isHeading ? 'Heading' : 'Text', rows: 2, value, onInput });
}

function pictureField(image: Element, name: string, label: string, hint?: string): TemplateResult {
  // An empty `alt` marks a picture as decoration, so that one attribute is kept.
  const whenEmpty = name === 'alt' ? '' : undefined;
  return textField({
    label,
    hint,
    value: image.getAttribute(name) ?? '',
    onInput: (value) => updateAttribute(image, name, value || whenEmpty),
  });
}

export function pictureFields(image: Element, number: number): TemplateResult {
  const stepsField = image.hasAttribute('data-step')
    ? pictureField(image, 'data-step', 'Shown during', 'Step names, or numbers from 1.')
    : nothing;
  return html`
    <fieldset>
      <legend>Picture ${number}</legend>
      ${pictureField(image, 'src', 'Address')}
      ${pictureField(image, 'alt', 'Description', 'For readers who cannot see it.')}
      ${stepsField}
    </fieldset>
  `;
}
