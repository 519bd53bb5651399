// How elements that read a file or a script tell the author of its faults.
import { css } from '@lit/reactive-element';
import type { ConfiguredElement } from './configured-element.js';

export interface ErrorDetail {
  message: string;
}

/** The rest are counted, so that a long file cannot fill the page or the console. */
const MOST_SHOWN = 20;

/** Styles a `#message` box, which hides while it is empty, and `.spoken` text for screen readers. */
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

/** Warns of each problem, and returns them as one text to show. */
export function reportProblems(element: ConfiguredElement, problems: string[]): string {
  const shown = problems.slice(0, MOST_SHOWN);
  if (problems.length > MOST_SHOWN) shown.push(`and ${problems.length - MOST_SHOWN} more`);
  for (const problem of shown) element.warn(problem);
  return shown.join('\n');
}

/** As `reportProblems`, for those that stop the element from showing anything. It also sends an `error` event. */
export function reportFailure(element: ConfiguredElement, problems: string[]): string {
  const message = reportProblems(element, problems);
  element.emitAfterFrame('error', { message } satisfies ErrorDetail);
  return message;
}
