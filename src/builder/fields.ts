// Labelled form controls. A field shows its value once, and from then on reports what the user makes of it.
import { html, nothing, type TemplateResult } from 'lit';

export interface Field<Value> {
  label: string;
  /** Shown under the control. Text between backticks is set as code. */
  hint?: string;
  value: Value;
  onInput: (value: Value) => void;
}

type InputListener<Control> = (event: Event & { target: Control }) => void;

let fieldCount = 0;

function createId(): string {
  fieldCount++;
  return `field-${fieldCount}`;
}

function describedBy(id: string, hint?: string): string | typeof nothing {
  return hint ? `${id}-hint` : nothing;
}

function renderHint(id: string, hint = ''): TemplateResult {
  const pieces = hint.split('`').map((text, index) => {
    const isCode = index % 2 === 1;
    return isCode ? html`<code>${text}</code>` : text;
  });
  return html`<small id="${id}-hint">${pieces}</small>`;
}

function reportValue(onInput: (value: string) => void): InputListener<{ value: string }> {
  return ({ target }) => onInput(target.value);
}

export function checkboxField({ label, hint, value, onInput }: Field<boolean>): TemplateResult {
  const id = createId();
  const reportChecked: InputListener<HTMLInputElement> = ({ target }) => onInput(target.checked);
  return html`
    <div class="field">
      <input
        id=${id}
        type="checkbox"
        aria-describedby=${describedBy(id, hint)}
        .checked=${value}
        @input=${reportChecked}
      />
      <label for=${id}>${label}</label>
      ${renderHint(id, hint)}
    </div>
  `;
}

/** The empty value is always offered, as "(default)". */
export function selectField(field: Field<string> & { choices: string[] }): TemplateResult {
  const { label, hint, value, choices, onInput } = field;
  const id = createId();
  return html`
    <div class="field">
      <label for=${id}>${label}</label>
      <select id=${id} aria-describedby=${describedBy(id, hint)} @input=${reportValue(onInput)}>
        <option value="">(default)</option>
        ${choices.map((choice) => html`<option value=${choice} ?selected=${choice === value}>${choice}</option>`)}
      </select>
      ${renderHint(id, hint)}
    </div>
  `;
}

function renderSuggestions(id: string, suggestions: string[]): TemplateResult {
  return html`<datalist id=${id}>${suggestions.map((text) => html`<option>${text}</option>`)}</datalist>`;
}

export function textField(field: Field<string> & { placeholder?: string; suggestions?: string[] }): TemplateResult {
  const { label, hint, value, placeholder, suggestions, onInput } = field;
  const id = createId();
  const listId = `${id}-suggestions`;
  return html`
    <div class="field">
      <label for=${id}>${label}</label>
      <input
        id=${id}
        spellcheck="false"
        autocapitalize="off"
        placeholder=${placeholder ?? nothing}
        list=${suggestions ? listId : nothing}
        aria-describedby=${describedBy(id, hint)}
        .value=${value}
        @input=${reportValue(onInput)}
      />
      ${renderHint(id, hint)} ${suggestions ? renderSuggestions(listId, suggestions) : nothing}
    </div>
  `;
}

export function textAreaField({ label, hint, value, rows, onInput }: Field<string> & { rows: number }): TemplateResult {
  const id = createId();
  return html`
    <div class="field">
      <label for=${id}>${label}</label>
      <textarea
        id=${id}
        rows=${rows}
        aria-describedby=${describedBy(id, hint)}
        .value=${value}
        @input=${reportValue(onInput)}
      ></textarea>
      ${renderHint(id, hint)}
    </div>
  `;
}
