import { css } from '@lit/reactive-element';

// The story's layout sets the private variables. Without them a step is a plain block.
export const styles = css`
  :host {
    display: var(--_step, block);
    min-height: var(--_height);
    --_pointer: none;
  }
  slot {
    display: var(--_card, contents);
    box-sizing: border-box;
    width: min(100% - var(--_side), var(--story-card-width, 32rem));
    max-height: var(--_most);
    overflow: var(--_overflow);
    margin: auto;
    padding: 0.5rem calc(var(--_side) * 0.75);
    border-radius: 0.375rem;
    background: var(--_paper);
    pointer-events: auto;
  }
`;
