import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { scrollToStep, type PlacedStep } from '../../kit/index.js';

/** A dot's number, and its step's heading or name if it has one. */
function labelOf({ element, name }: PlacedStep, number: number): string {
  const heading = element.querySelector('h1,h2,h3,h4,h5,h6')?.textContent.trim();
  const title = heading || name;
  return title ? `${number}: ${title}` : String(number);
}

function goToStep(step: PlacedStep): void {
  // A story with `input` scrolls its steps inside itself, so it has to be brought on screen too.
  step.element.closest('[input]')?.scrollIntoView({ block: 'nearest' });
  scrollToStep(step);
}

function renderDot(step: PlacedStep, number: number, isCurrent: boolean): TemplateResult {
  const label = labelOf(step, number);
  return html`<button
    type="button"
    part=${isCurrent ? 'dot current' : 'dot'}
    aria-current=${isCurrent ? 'step' : nothing}
    aria-label=${label}
    title=${label}
    @click=${() => goToStep(step)}
  ></button>`;
}

/** A button for each step. Lit reuses the buttons when the steps change, so the focus stays. */
export function renderDots(steps: PlacedStep[], current: PlacedStep | undefined): unknown[] {
  return steps.map((step, index) => {
    const isCurrent = step === current;
    // In a long story, only the two dots that change are rendered again as the reader reaches a step.
    return guard([step, isCurrent], () => renderDot(step, index + 1, isCurrent));
  });
}
