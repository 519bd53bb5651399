import { html, render } from 'lit';

/** Shows each warning once, in the order of arrival. */
export class WarningList {
  readonly #list: HTMLElement;
  readonly #messages = new Set<string>();

  constructor(list: HTMLElement) {
    this.#list = list;
  }

  add(message: string): void {
    this.#messages.add(message);
    this.#render();
  }

  clear(): void {
    this.#messages.clear();
    this.#render();
  }

  #render(): void {
    const items = [...this.#messages].map((message) => html`<li>${message}</li>`);
    render(items, this.#list);
  }
}
