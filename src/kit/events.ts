import type { EventPhase, ScrollDetail } from '../engine/subject.js';

export type ScrollEvent<Detail = ScrollDetail> = CustomEvent<Detail>;

/** The enter, exit and progress events of one tag, for the global event map. */
export type ScrollEvents<Tag extends string, Detail = ScrollDetail> = Record<
  `${Tag}-${EventPhase}`,
  ScrollEvent<Detail>
>;

/** The browser takes a string that it has seen before faster than a new one, and progress is sent in every frame. */
const typesByTag = new Map<string, Record<string, string>>();

function eventType(tag: string, name: string): string {
  let types = typesByTag.get(tag);
  if (!types) {
    types = {};
    typesByTag.set(tag, types);
  }
  types[name] ??= `${tag}-${name}`;
  return types[name];
}

/** Sends a bubbling event that is named after the element's tag: `load` from a chart is `scroll-chart-load`. */
export function dispatch(element: Element, name: string, detail: object): void {
  element.dispatchEvent(new CustomEvent(eventType(element.localName, name), { bubbles: true, composed: true, detail }));
}
