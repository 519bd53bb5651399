import { html, nothing, render, type TemplateResult } from 'lit';
import { selectAll } from '../utilities/dom.js';
import { ELEMENTS, offeredAttributes, OUR_TAGS, type AttributeInfo } from './catalogue.js';
import { createCollapsible } from './collapsible.js';
import { attributeField, pictureFields, textContentField, toLabel, variableField } from './element-fields.js';
import { addStepAfter, isLastStep, linkPictures, picturesOf, removeStep } from './steps.js';

function isPlainText(element: Element): boolean {
  return element.children.length === 0 && element.textContent.trim() !== '' && !element.matches('style, td, th');
}

/** Fields for the texts and pictures that belong to this element, and not to another of ours inside it. */
function contentFields(element: Element): TemplateResult[] {
  const own = [element, ...selectAll(element, '*')].filter((each) => each.closest(OUR_TAGS) === element);
  const texts = own.filter(isPlainText);
  const pictures = own.filter((each) => each.matches('img'));
  return [...texts.map(textContentField), ...pictures.map((picture, index) => pictureFields(picture, index + 1))];
}

function contentSection(element: Element): HTMLElement | typeof nothing {
  if (contentFields(element).length === 0) return nothing;
  return createCollapsible({ title: 'Words and pictures', renderContent: () => contentFields(element) });
}

/** The sections for an element's attributes and CSS variables. */
function settingSections(
  element: HTMLElement,
  { isOpen, onRename }: { isOpen: boolean; onRename?: () => void },
): HTMLElement[] {
  const info = ELEMENTS.get(element.localName);
  if (!info) return [];
  const fieldFor = (attribute: AttributeInfo): TemplateResult =>
    attributeField(element, attribute, attribute.name === 'name' ? onRename : undefined);
  const own = offeredAttributes(info).filter(({ isShared }) => !isShared);
  const shared = offeredAttributes(info).filter(({ isShared }) => isShared);

  const sections = [
    createCollapsible({ title: 'Settings', isOpen, renderContent: () => own.map(fieldFor) }),
    createCollapsible({ title: 'When and how it moves', renderContent: () => shared.map(fieldFor) }),
  ];
  if (info.variables.length > 0) {
    const renderContent = (): TemplateResult[] => info.variables.map((variable) => variableField(element, variable));
    sections.push(createCollapsible({ title: 'Look', renderContent }));
  }
  return sections;
}

/** Numbers elements by tag: "Story 1", "Step 1", "Step 2". */
function titlesOf(elements: Element[]): string[] {
  const counts = new Map<string, number>();
  return elements.map(({ localName: tag }) => {
    const number = (counts.get(tag) ?? 0) + 1;
    counts.set(tag, number);
    const withoutPrefix = tag.slice(tag.indexOf('-') + 1);
    return `${toLabel(withoutPrefix)} ${number}`;
  });
}

/** A panel of fields for each of our elements in some markup. The fields change that markup in place. */
export class Controls {
  readonly #container: HTMLElement;
  readonly #onChange: () => void;
  #markup: ParentNode = new DocumentFragment();

  constructor(container: HTMLElement, onChange: () => void) {
    this.#container = container;
    this.#onChange = onChange;
    container.addEventListener('input', onChange);
  }

  show(markup: ParentNode): void {
    this.#markup = markup;
    this.#render();
  }

  /** Opens the panel of `openElement`, or else the first. */
  #render(openElement?: Element): void {
    // The old panels go first, since the browser would close a new panel that arrives while an old one is open.
    render(nothing, this.#container);
    render(this.#renderPanels(openElement), this.#container);
  }

  #renderPanels(openElement?: Element): TemplateResult | TemplateResult[] {
    const elements = selectAll<HTMLElement>(this.#markup, OUR_TAGS);
    if (elements.length === 0) return html`<p>This HTML holds none of the elements.</p>`;
    const titles = titlesOf(elements);
    return elements.map((element, index) => {
      const panel = createCollapsible({
        title: titles[index],
        isOpen: openElement ? element === openElement : index === 0,
        // One panel is open at a time, so that none shows a value that another has changed.
        group: 'element',
        renderContent: () => this.#renderPanel(element),
      });
      return html`${panel}${isLastStep(element) ? this.#renderAddButton(element) : nothing}`;
    });
  }

  #renderPanel(element: HTMLElement): TemplateResult {
    if (element.matches('scroll-step')) return this.#renderStepPanel(element);
    const isInnermost = !element.querySelector(OUR_TAGS);
    return html`${contentSection(element)}${settingSections(element, { isOpen: isInnermost })}`;
  }

  #renderStepPanel(step: HTMLElement): TemplateResult {
    // They are found now, because after a change of name nothing would tie them to the step.
    const pictures = picturesOf(step);
    return html`
      ${contentFields(step)}
      ${settingSections(step, { isOpen: false, onRename: () => linkPictures(step, pictures) })}
      <button type="button" @click=${() => this.#removeStep(step)}>Remove this step</button>
    `;
  }

  #renderAddButton(lastStep: Element): TemplateResult {
    return html`<button type="button" @click=${() => this.#addStep(lastStep)}>Add a step</button>`;
  }

  #addStep(lastStep: Element): void {
    const step = addStepAfter(lastStep);
    this.#stepsChanged(step);
  }

  #removeStep(step: Element): void {
    removeStep(step);
    this.#stepsChanged();
  }

  #stepsChanged(openElement?: Element): void {
    this.#onChange();
    this.#render(openElement);
    // The button that had the focus has gone.
    this.#container.querySelector<HTMLElement>('[open] > summary')?.focus();
  }
}
