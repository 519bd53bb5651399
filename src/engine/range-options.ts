// The options that decide a range, and the elements and scroller that they name.
import type { Position } from '../syntax/position.js';
import type { Smoothing } from '../syntax/timing.js';
import { engine } from './engine.js';
import { overflowAxis } from './overflow.js';
import { findElement, isPageParsed, matchesMedia, type ElementReference } from './queries.js';
import { pageElement, type Axis, type Scroller } from './scroller.js';

export interface RangeOptions {
  readonly scroller?: ElementReference;
  readonly axis?: Axis;
  readonly smooth?: Smoothing | 'off';
  readonly media?: string;
  readonly disabled?: boolean;
  readonly start?: Position;
  readonly end?: Position;
  readonly trigger?: ElementReference;
  readonly endTrigger?: ElementReference;
}

/** Something that can be told of a fault in one of its options, which is named as a property. */
export interface Warnable {
  warn(problem: string, option?: string): void;
}

/** An element with the parsed options for its range. */
export interface RangeOwner extends Warnable {
  readonly element: Element;
  readonly options: RangeOptions;
}

export function isInert({ disabled, media }: RangeOptions): boolean {
  if (disabled) return true;
  return media ? !matchesMedia(media) : false;
}

/** The smoothing that a `smooth` option asks for, if any. */
export function smoothingOf(smooth: RangeOptions['smooth']): Smoothing | undefined {
  return smooth === 'off' ? undefined : smooth;
}

/** Warns that an option's selector matches nothing, once the page has had its chance to bring a match. */
export function warnOfNoMatch(owner: Warnable, option: string, what = 'this'): void {
  if (isPageParsed()) owner.warn(`nothing matches ${what}`, option);
}

/** Where nothing scrolls yet, every range is empty, and that is no fault of the author's. */
export function warnOfEmptyRange(owner: Warnable, option: string, scroller: Scroller): void {
  if (scroller.max > 0 && isPageParsed()) owner.warn('the range is empty: it must end after it starts', option);
}

export function findNamedElement(
  owner: RangeOwner,
  option: 'scroller' | 'trigger' | 'endTrigger',
): Element | undefined {
  const reference = owner.options[option];
  if (!reference) return undefined;
  const found = findElement(owner.element, reference);
  if (!found) warnOfNoMatch(owner, option);
  return found;
}

/** `inherited` is the scroller of the story or sequence that the element belongs to. */
export function findScroller(owner: RangeOwner, inherited?: Scroller): Scroller {
  const { element, options } = owner;
  if (inherited && !options.axis && !options.scroller) return inherited;

  const named = findNamedElement(owner, 'scroller');
  let surroundings = engine.surroundingsOf(element);
  if (named) {
    // `html` and `body` mean the page, unless the body really is a scroll container.
    const meansPage = named.contains(document.body) && named !== surroundings.container;
    const container = meansPage ? pageElement() : named;
    return engine.scrollerFor(container, options.axis ?? overflowAxis(container) ?? 'y');
  }

  const axis = options.axis ?? surroundings.axis;
  while (surroundings.axis !== axis && surroundings.container !== pageElement()) {
    surroundings = engine.surroundingsOf(surroundings.container);
  }
  return engine.scrollerFor(surroundings.container, axis);
}
