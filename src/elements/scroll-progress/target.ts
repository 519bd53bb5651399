// The element that `for` names.
import { parseElementReference, type ElementReference, type Span } from '../../kit/index.js';
import { lengthOf } from '../../utilities/span.js';

const BARE_WORD = /^[\w-]+$/;

/** A bare word may be an id, as on a `<label>`, or a tag. */
export function parseTarget(value: ElementReference): ElementReference {
  if (typeof value !== 'string' || !BARE_WORD.test(value)) return parseElementReference(value);
  const word = CSS.escape(value);
  return `#${word},${word}`;
}

/** The range for a plain element. A long one is followed while it fills the viewport, and a short one while it crosses it. */
export function whileReading(box: Span & { viewport: number }): Span {
  const { start, end, viewport } = box;
  return lengthOf(box) > viewport ? { start, end: end - viewport } : { start: start - viewport, end };
}
