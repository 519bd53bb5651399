import { render } from 'lit';
import { readAddress, writeAddress } from './address.js';
import { EXAMPLES } from './catalogue.js';
import { Controls } from './controls.js';
import { findElement } from './find-element.js';
import { parseMarkup, sanitiseMarkup, withScripts } from './markup.js';
import { findMisspellings } from './misspellings.js';
import type { Preview, PreviewScroll, PreviewWidth } from './preview.js';
import { renderExampleOptions, renderScriptLinks } from './templates.js';
import type { WarningList } from './warning-list.js';

const TYPING_PAUSE_MS = 300;

/** The value of the example picker's "Your own HTML". */
const NO_EXAMPLE = '';

/**
 * Connects the parts of the page. The text box holds the truth: the controls, the preview and the address follow it,
 * and the controls write back to it.
 */
export class Builder {
  readonly #examplePicker = findElement<HTMLSelectElement>('#example');
  readonly #textBox = findElement<HTMLTextAreaElement>('#html');
  readonly #widthPicker = findElement('#widths');
  readonly #scriptLinks = findElement('#scripts');
  readonly #controls = new Controls(findElement('#controls'), () => this.#controlsChanged());
  readonly #preview: Preview;
  readonly #warnings: WarningList;
  /** The HTML of the text box as elements, which the controls change. */
  #markup = parseMarkup('');
  #typingTimer: number | undefined;

  constructor(preview: Preview, warnings: WarningList) {
    this.#preview = preview;
    this.#warnings = warnings;
  }

  start(): void {
    render(renderExampleOptions(), this.#examplePicker);
    this.#examplePicker.addEventListener('change', () => this.#examplePicked());
    this.#textBox.addEventListener('input', () => this.#textChanged());
    this.#widthPicker.addEventListener('change', () => this.#widthPicked());
    window.addEventListener('hashchange', () => this.#loadAddress());
    this.#loadAddress();
  }

  get #width(): PreviewWidth {
    return findElement<HTMLInputElement>(':checked', this.#widthPicker).value as PreviewWidth;
  }

  #examplePicked(): void {
    // The Back button then returns to the work that this replaces.
    history.pushState(null, '');
    this.#loadExample(this.#examplePicker.value);
  }

  #widthPicked(): void {
    this.#preview.setWidth(this.#width);
    this.#saveAddress();
  }

  #textChanged(): void {
    this.#updateControls();
    this.#edited();
  }

  #controlsChanged(): void {
    this.#textBox.value = this.#markup.innerHTML;
    this.#edited();
  }

  #edited(): void {
    this.#examplePicker.value = NO_EXAMPLE;
    window.clearTimeout(this.#typingTimer);
    this.#typingTimer = window.setTimeout(() => this.#updateResult('in-place'), TYPING_PAUSE_MS);
  }

  #loadAddress(): void {
    const { html, example, width } = readAddress();
    findElement<HTMLInputElement>(`[value=${width}]`, this.#widthPicker).checked = true;
    this.#preview.setWidth(width);
    if (html === undefined) this.#loadExample(example);
    else this.#loadLinkedHtml(html);
  }

  #loadExample(name: string | undefined): void {
    const [firstExample] = EXAMPLES;
    const example = EXAMPLES.find((each) => each.name === name) ?? firstExample;
    this.#load(example.html, example.name);
  }

  /** Anyone can write a link, and what is in the text box will be pasted into a site, so code is taken out first. */
  #loadLinkedHtml(html: string): void {
    const sanitised = sanitiseMarkup(html);
    this.#load(withScripts(sanitised), NO_EXAMPLE);
    if (sanitised.removed.length > 0) {
      this.#warnings.add(`A link cannot carry code, so this was taken out: ${sanitised.removed.join(', ')}`);
    }
  }

  #load(html: string, exampleName: string): void {
    this.#examplePicker.value = exampleName;
    this.#textBox.value = html;
    this.#updateControls();
    this.#updateResult('from-top');
  }

  #updateControls(): void {
    this.#markup = parseMarkup(this.#textBox.value);
    this.#controls.show(this.#markup.content);
  }

  /** Brings the warnings, the preview, the script links and the address up to date with the text box. */
  #updateResult(scroll: PreviewScroll): void {
    window.clearTimeout(this.#typingTimer);
    const { html, removed } = sanitiseMarkup(this.#textBox.value);
    this.#warnings.clear();
    for (const warning of findMisspellings(this.#markup.content)) this.#warnings.add(warning);
    if (removed.length > 0) this.#warnings.add(`The preview leaves out ${removed.join(', ')}`);
    this.#preview.show(html, scroll);
    render(renderScriptLinks(this.#textBox.value), this.#scriptLinks);
    this.#saveAddress();
  }

  #saveAddress(): void {
    const fits = writeAddress({ html: this.#textBox.value, example: this.#examplePicker.value, width: this.#width });
    if (!fits) this.#warnings.add('This is too long for the address to keep, so copy it before you leave');
  }
}
