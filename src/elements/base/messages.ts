// What the elements that read a file or a script share: how they tell the author of its faults.
import { css } from '@lit/reactive-element';
import { warn } from '../../engine/engine.js';
import { emit } from './scroll-element.js';

export interface ErrorDetail {
  message: string;
}

/** The rest are counted, so that a long file cannot fill the page or the console. */
const MOST_SHOWN = 20;

export const messageStyles = css`
  #message {
    margin: 0.5em 0;
    padding: 0.75em 1em;
    border-inline-start: 4px solid #d55e00;
    background: color-mix(in srgb, currentcolor 8%, transparent);
    font: 0.875rem/1.5 system-ui, sans-serif;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  #message:empty {
    display: none;
  }
  .spoken {
    position: absolute;
    display: block;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

/** Warns of each problem. Those that stop the element from showing anything are also sent as an error event. */
export function showProblems(element: Element, box: Element | undefined, problems: string[], isFatal: boolean): void {
  const more = problems.length - MOST_SHOWN;
  const shown = more > 0 ? [...problems.slice(0, MOST_SHOWN), `and ${more} more`] : problems;
  if (box) box.textContent = shown.join('\n');
  for (const problem of shown) warn(element, problem);
  // This can be in the middle of the engine's writes, where a listener must not run.
  if (isFatal) queueMicrotask(() => emit(element, 'error', { message: shown.join('\n') }));
}
