import { parseEnd, parseStart, type Point, type Position } from '../syntax/position.js';
import { suggestion } from '../syntax/problems.js';
import { parseSmooth } from '../syntax/timing.js';
import { oneOf, parseFlag, parseText, parseVariableName, type Quantity } from '../syntax/values.js';
import { overflowAxis } from './ancestry.js';
import { around, boxOf, rangeOf, scrollerFor } from './engine.js';
import type { Box } from './geometry.js';
import type { Options } from './options.js';
import { isParsed, matches, parseSelector, selectOne } from './queries.js';
import { pageElement, type Scroller } from './scroller.js';
import { cut, EVERYWHERE, type Span } from './spans.js';
import type { Range } from './types.js';

export const COMMON_SYNTAX = {
  step: parseText,
  scroller: parseSelector,
  axis: oneOf('x', 'y'),
  smooth: parseSmooth,
  media: parseText,
  disabled: parseFlag,
  progressVar: parseVariableName,
  debug: parseFlag,
};

export const RANGE_SYNTAX = {
  ...COMMON_SYNTAX,
  start: parseStart,
  end: parseEnd,
  trigger: parseSelector,
  endTrigger: parseSelector,
};

export type CommonOptions = Options<typeof COMMON_SYNTAX>;
export type RangeOptions = Options<typeof RANGE_SYNTAX>;

/** How a range runs where `start` and `end` do not say: its span, and the viewport lines at its two ends. */
export type DefaultRange = (box: Box, host?: Span) => [span: Span, lines?: Span];

export function isInert({ disabled, media }: CommonOptions): boolean {
  return !!(disabled || (media && !matches(media)));
}

/** A length in pixels. `%` is of `whole`, and viewport units are of the scroller. */
export function pixels(
  { 0: value, 1: unit }: Quantity,
  whole: number,
  { element, sideways, viewport, width }: Scroller,
): number {
  if (unit === '%') return (value * whole) / 100;
  if (unit.endsWith('em')) return value * parseFloat(getComputedStyle(document.documentElement).fontSize);
  const hundred = unit.endsWith('vw')
    ? width
    : unit.endsWith('vh')
      ? sideways
        ? element.clientHeight
        : viewport
      : 100;
  return (value * hundred) / 100;
}

interface Warner<Name> {
  warn(name: Name, problem: string): void;
}

/** Warns that a selector matches nothing, once the page has had its chance to bring a match. */
export function warnIfMissing<Name extends string>(
  options: Warner<Name>,
  name: Name,
  found: unknown,
  what = 'this',
): void {
  if (!found && isParsed()) options.warn(name, `nothing matches ${what}`);
}

export function warnIfEmpty<Name extends string>(options: Warner<Name>, name: Name, { max }: Scroller): void {
  if (max && isParsed()) options.warn(name, 'the range is empty: it must end after it starts');
}

function findElement(options: RangeOptions, name: 'scroller' | 'trigger' | 'endTrigger'): Element | undefined {
  const selector = options[name];
  const found = selector ? selectOne(options.element, selector) : undefined;
  warnIfMissing(options, name, found || !selector);
  return found;
}

/** `inherited` is the scroller of the story or sequence that the element belongs to. */
export function findScroller(options: CommonOptions, inherited?: Scroller): Scroller {
  if (inherited && !options.axis && !options.scroller) return inherited;
  const named = findElement(options, 'scroller');
  let found = around(options.element);
  if (named) {
    const container = named.contains(document.body) && named !== found.container ? pageElement() : named;
    return scrollerFor(container, options.axis ?? overflowAxis(container) ?? 'y');
  }
  const { axis = found.axis } = options;
  while (found.axis !== axis && found.container !== pageElement()) found = around(found.container);
  return scrollerFor(found.container, axis);
}

/** The positions at which any part of a box is in the viewport. */
export function crossing([start, end, viewport]: Box): Span {
  return [start - viewport, end];
}

/** The range of the step that an element in a stage names. */
function findStepRange(options: RangeOptions, host?: Element): Range | null | undefined {
  const { step } = options;
  const steps = host?.closest<Element & { steps?: Element[] }>('scroll-story')?.steps ?? [];
  const names = steps.map((each) => each.getAttribute('name')?.trim() ?? '');
  const found = steps[names.indexOf(step!)] ?? steps[+step! - 1];
  warnIfMissing(options, 'step', found, `this among the story's steps${suggestion(step!, names)}`);
  return rangeOf(found);
}

/** Resolves `start`, `end`, `trigger`, `end-trigger` and `step` to scroll positions. */
export function resolveRange(
  options: RangeOptions,
  defaults: DefaultRange = (box, host) => [host ?? crossing(box), [box[2], 0]],
): Range & { seen: Span } {
  const { element, start: startAt, end: endAt } = options;
  const { host } = around(element);
  const hostRange = host && rangeOf(host);
  const hostSpan = ((options.step && findStepRange(options, host)) || hostRange)?.span;
  const scroller = findScroller(options, hostRange?.scroller);
  const trigger = findElement(options, 'trigger');
  const endTrigger = findElement(options, 'endTrigger');
  // In a stage the element is pinned, so its host is what travels through the viewport.
  const own = boxOf(host ?? element, scroller);
  const startBox = trigger ? boxOf(trigger, scroller) : own;
  const endBox = endTrigger ? boxOf(endTrigger, scroller) : startBox;
  const [usual, lines] = defaults(startBox, trigger ? undefined : hostSpan);
  const [zero, hundred] = cut(hostSpan ?? [0, Infinity], scroller.max);

  const sum = (point: Point, whole: number): number =>
    point.reduce((total, length) => total + pixels(length, whole, scroller), 0);
  const resolve = (
    [point, line, isRelative]: Position,
    [first, last, viewport]: Box,
    side: number,
    from = 0,
  ): number => {
    if (!line) {
      const base = isRelative ? from : point[0][1] === '%' ? zero : 0;
      return base + sum(point, isRelative && !hostSpan ? viewport : hundred - zero);
    }
    const at = sum(line, viewport);
    if (lines) lines[side] = at;
    return first + sum(point, last - first) - at;
  };

  const start = startAt ? resolve(startAt, startBox, 0) : usual[0];
  const end = endAt ? resolve(endAt, endBox, 1, start) : (endTrigger ? defaults(endBox)[0] : usual)[1];
  let span: Span = [start, end];
  if (end <= start) {
    const isGiven = endAt || endTrigger;
    if (isGiven) warnIfEmpty(options, endAt ? 'end' : 'endTrigger', scroller);
    // A late start with no end keeps the usual length.
    span = isGiven ? usual : [start, start + usual[1] - usual[0]];
  }
  return {
    scroller,
    span,
    lines,
    seen: own[3] ? EVERYWHERE : crossing(own),
    smooth: options.smooth ?? hostRange?.smooth,
  };
}
