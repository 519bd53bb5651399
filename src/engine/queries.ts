// Questions to the page. Asked during a measurement, each has the page measured again when its answer changes.
import { expected, quote } from '../syntax/problems.js';
import { selectAll } from '../utilities/dom.js';
import { engine } from './engine.js';

/** A selector or, when it is given as a property, the element itself. */
export type ElementReference = string | Element;

export const matchesMedia = engine.cachePerMeasurement((query: string): boolean => {
  const list = matchMedia(query);
  engine.listen(list, 'change', engine.invalidate);
  return list.matches;
});

/** The reader has asked for less motion, or the page is being printed. */
export function prefersReducedMotion(): boolean {
  return matchesMedia('print,(prefers-reduced-motion)');
}

/** Until the page is parsed, or a framework has finished with a new element, what a selector names may still be on its way. */
export const isPageParsed = engine.cachePerMeasurement<void, boolean>(() =>
  engine.watch(() => document.readyState !== 'loading' && !engine.isArrangingEarly()),
);

/** A selector that this browser accepts. */
export function parseSelector(text: string): string {
  const selector = text.replace(/[“”‘’]/g, '"');
  try {
    document.createDocumentFragment().querySelector(selector);
  } catch {
    expected(`a selector such as #map, not ${quote(text)}`);
  }
  return selector;
}

export function parseElementReference(value: ElementReference): ElementReference {
  return typeof value === 'string' ? parseSelector(value) : value;
}

/** The matches inside `scope`, or else in its shadow root, or else in the page. */
export function selectNear(scope: Element, selector: string): Element[] {
  return engine.watch(() => {
    for (const root of [scope, scope.getRootNode() as ParentNode, document]) {
      const found = selectAll(root, selector);
      if (found.length > 0) return found;
    }
    return [];
  });
}

/** The one element that a reference means: an ancestor that matches, or else the nearest match. */
export function findElement(from: Element, reference: ElementReference): Element | undefined {
  if (typeof reference !== 'string') return reference;
  return from.closest(reference) ?? selectNear(from, reference).at(0);
}
