import { html, nothing, render } from 'lit';
import { guard } from 'lit/directives/guard.js';

export interface Collapsible {
  title: string;
  isOpen?: boolean;
  /** Among those of one group, only one is open at a time. */
  group?: string;
  renderContent: () => unknown;
}

/** Its content is made each time it is opened, so that a long story stays quick and fields show current values. */
export function createCollapsible({ title, isOpen = false, group, renderContent }: Collapsible): HTMLDetailsElement {
  const details = document.createElement('details');
  const update = (): void => {
    // One that starts open is also sent a `toggle` event, which must not make its content again.
    const content = guard([details.open], () => (details.open ? renderContent() : nothing));
    render(html`<summary>${title}</summary>${content}`, details);
  };
  if (group) details.setAttribute('name', group);
  details.open = isOpen;
  details.addEventListener('toggle', update);
  update();
  return details;
}
