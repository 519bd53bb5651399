// Questions to the page, whose answers have it measured again when they change.
import { expected, quote } from '../syntax/problems.js';
import { invalidate, listen, once, watch } from './engine.js';

function watchMedia(query: string): boolean {
  const list = matchMedia(query);
  listen(list, 'change', invalidate);
  return list.matches;
}

export function matches(query: string): boolean {
  return once(watchMedia, query);
}

/** Reduced motion, or print. */
export function isCalm(): boolean {
  return matches('print,(prefers-reduced-motion)');
}

const watchParsing = (): boolean => watch(() => document.readyState !== 'loading');

/** Until the page is parsed, what a selector names may still be on its way. */
export function isParsed(): boolean {
  return once(watchParsing);
}

/** A selector or, from a property, the element itself. */
export function parseSelector(text: string): string {
  if (typeof text === 'object') return text;
  const selector = text.replace(/[“”‘’]/g, '"');
  try {
    document.createDocumentFragment().querySelector(selector);
  } catch {
    expected(`a selector such as #map, not ${quote(text)}`);
  }
  return selector;
}

export function selectAll<T extends Element>(scope: ParentNode, selector: string): T[] {
  return [...scope.querySelectorAll<T>(selector)];
}

/** The matches inside `scope`, or else in its shadow root, or else in the page. */
export function selectNear(scope: Element, selector: string): Element[] {
  return watch(() => {
    for (const root of [scope, scope.getRootNode() as ParentNode, document]) {
      const found = selectAll(root, selector);
      if (found.length) return found;
    }
    return [];
  });
}

/** The one element meant: an ancestor that matches, or else the nearest match. */
export function selectOne(from: Element, selector: string | Element): Element | undefined {
  return typeof selector === 'object' ? selector : (from.closest(selector) ?? selectNear(from, selector)[0]);
}
