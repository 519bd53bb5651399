import type { PropertyValues } from '@lit/reactive-element';
import { html, render, type RootPart } from 'lit/html.js';
import { CurrentStepController } from './current-step-controller.js';
import { findFieldMistakes } from './option-mistakes.js';
import { RangedElement } from './ranged-element.js';
import type { StoryStep } from './story-link.js';

/**
 * The class to extend for an element of your own. It has the common and range attributes, `state`, `progress` and the
 * three events, and it renders a Lit template as `LitElement` does.
 *
 * It cannot extend `LitElement` itself. The four core tags share its base classes, and they have to work on pages
 * whose Trusted Types rules do not let lit-html load.
 */
export class ScrollElement extends RangedElement {
  #template: RootPart | undefined;

  constructor() {
    super();
    if (this.stepChanged) new CurrentStepController(this, (step) => this.stepChanged?.(step));
  }

  /** In a story's stage, called with the current step. There is none before the first. */
  protected stepChanged?(step: StoryStep | undefined): void;

  /** The element's shadow tree. By default it just shows the element's children. */
  protected render(): unknown {
    return html`<slot></slot>`;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) findFieldMistakes(this).forEach((mistake) => this.warn(mistake));
    this.#template?.setConnected(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#template?.setConnected(false);
  }

  protected override update(changed: PropertyValues): void {
    const content = this.render();
    super.update(changed);
    this.#template = render(content, this.renderRoot, { host: this, isConnected: this.isConnected });
  }
}
