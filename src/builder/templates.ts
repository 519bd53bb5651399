// The parts of the builder's page that are made from the catalogue.
import { html, type TemplateResult } from 'lit';
import { EXAMPLES, SCRIPTS } from './catalogue.js';

/** It has every element, so it works for markup that names no script. */
const FALLBACK_SCRIPT = 'scroll-story.all.js';

function renderExampleGroup(group: string): TemplateResult {
  const examples = EXAMPLES.filter((example) => example.group === group);
  return html`
    <optgroup label=${group}>
      ${examples.map(({ name, title }) => html`<option value=${name}>${title}</option>`)}
    </optgroup>
  `;
}

export function renderExampleOptions(): TemplateResult[] {
  const groups = new Set(EXAMPLES.map(({ group }) => group));
  return [...groups].map(renderExampleGroup);
}

/** A link to download each script that the markup needs. */
export function renderScriptLinks(markup: string): TemplateResult[] {
  const named = SCRIPTS.filter((name) => markup.includes(name));
  const needed = named.length > 0 ? named : [FALLBACK_SCRIPT];
  return needed.map((name) => html`<a href="../${name}" download>${name}</a>`);
}
