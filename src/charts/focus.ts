import { readHighlight, type Highlight } from './highlight.js';

export { describeUnknown, knownNames } from './highlight.js';

export function readFocus(text: string, known: Set<string>): [highlight: Highlight, unknown: string[]] {
  const { highlight, unknown } = readHighlight(text, known);
  return [highlight, unknown];
}
