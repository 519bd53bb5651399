// Two ways to change an element's style for a while. Each returns a function that undoes the change.
import { makeChange } from './changes.js';
import type { Task } from './tasks.js';
import { important } from './undo-note.js';

/** Overrides styles with an animation, which leaves the author's markup as it is. */
export function holdStyles(element: Element, styles: Keyframe, composite?: CompositeOperation): Task {
  const animation = element.animate([styles, styles], { fill: 'both', composite });
  // Browsers drop a finished animation as soon as a later one covers it.
  animation.persist();
  return () => animation.cancel();
}

/** Sets an inline style, for what an animation cannot hold. */
export function forceStyle(element: Element, property: string, value: string): Task {
  return makeChange(element, property, important(value)).undo;
}
