import { engine } from '../engine/engine.js';
import { isInert } from '../engine/range-options.js';
import type { EventPhase, Placement, ScrollDetail } from '../engine/subject.js';
import { isShown } from '../engine/visibility.js';
import { fail, quote, suggestion } from '../syntax/problems.js';
import { kebabCase } from '../syntax/text.js';
import { findRange, type StepFollower } from './find-range.js';
import { parseOption } from './option-values.js';
import { isOption } from './option.js';
import { RangedElement } from './ranged-element.js';

/** The common and range attributes, as properties. */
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
  type: EventPhase;
}

export type ScrollListener = (update: ScrollUpdate) => void;

interface Observed extends StepFollower {
  readonly options: RangedElement['options'];
}

/** Reads the settings with the parsers that the attributes of the same names have. */
function readSettings(element: Element, settings: Record<string, unknown>): Observed {
  const options: Record<string, unknown> = {};
  const warn = (problem: string, name?: string): void =>
    engine.warn(element, problem, name ? { attribute: kebabCase(name), value: settings[name] } : undefined);
  for (const [name, written] of Object.entries(settings)) {
    const declaration = RangedElement.elementProperties.get(name);
    if (!isOption(declaration)) {
      const known = [...RangedElement.elementProperties.keys()].map(String);
      if (written !== undefined) warn(`there is no scroll option ${quote(name)}${suggestion(name, known)}`);
      continue;
    }
    const { value, problem } = parseOption(written, declaration);
    options[name] = value;
    if (problem) warn(problem, name);
  }
  return { element, options, warn };
}

function locate(observed: Observed): Placement {
  const { element, options } = observed;
  if (isInert(options)) return 'inert';
  if (!isShown(element)) return 'hidden';
  return { ...findRange(observed), debugLabel: options.debug ? element.localName : undefined };
}

/** Calls `listener` with the enter, progress and exit of any element's range. Returns a function that stops it. */
export function observeScroll(
  element: Element,
  settings: ObserveOptions | null | undefined,
  listener: ScrollListener,
): () => void {
  if (!element?.nodeType || !listener) fail('[scroll-story] observeScroll needs an element, options and a listener');
  const observed = readSettings(element, { ...settings });
  engine.follow(observed, {
    element,
    locate: () => locate(observed),
    notify: (type, detail) => listener({ ...detail, type }),
  });
  return () => engine.release(observed);
}
