import { fail } from '../syntax/problems.js';
import { follow, release } from './engine.js';
import { createOptions, setOption } from './options.js';
import { isInert, RANGE_SYNTAX, resolveRange, type RangeOptions } from './ranges.js';
import type { Phase, ScrollDetail } from './types.js';

/** The common attributes, as properties. */
export interface ObserveOptions {
  start?: string | number;
  end?: string | number;
  trigger?: string | Element;
  endTrigger?: string | Element;
  step?: string | number;
  scroller?: string | Element;
  axis?: 'x' | 'y';
  smooth?: boolean | string | number;
  media?: string;
  disabled?: boolean;
  debug?: boolean;
}

export interface ScrollUpdate extends ScrollDetail {
  type: Phase;
}

/** Calls `listener` with the enter, progress and exit of any element's range. Returns a function that stops it. */
export function observeScroll(
  element: Element,
  settings: ObserveOptions | null | undefined,
  listener: (update: ScrollUpdate) => void,
): () => void {
  if (!element?.nodeType || !listener) fail('[scroll-story] observeScroll needs an element, options and a listener');
  const source: Record<string, unknown> = { ...settings };
  const options: RangeOptions = createOptions(element, source);
  for (const [name, parser] of Object.entries(RANGE_SYNTAX)) setOption(options, name, source[name], parser);
  follow(source, {
    element,
    locate() {
      if (isInert(options)) return undefined;
      return element.checkVisibility() ? { ...resolveRange(options), debug: options.debug && element.localName } : null;
    },
    paint() {},
    notify: (type, detail) => listener({ ...detail, type }),
  });
  return () => release(source);
}
