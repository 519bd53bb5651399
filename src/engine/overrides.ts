import type { Task } from './types.js';

/** Overrides styles without touching the author's markup. */
export function hold(element: Element, styles: Keyframe, composite?: CompositeOperation): Task {
  const animation = element.animate([styles, styles], { fill: 'both', composite });
  // Browsers drop a finished animation as soon as a later one covers it.
  animation.persist();
  return () => animation.cancel();
}

/** Sets an inline style, for what an animation cannot hold. */
export function restyle(element: Element, name: string, value: string): Task {
  const { style } = element as HTMLElement;
  const own = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
  style.setProperty(name, value, 'important');
  return () => {
    style.setProperty(name, ...own);
    dropIfEmpty(element, 'style');
  };
}

export function dropIfEmpty(element: Element, attribute: string): void {
  if (!element.getAttribute(attribute)) element.removeAttribute(attribute);
}
