// From `start`, `end`, `trigger` and `end-trigger` to scroll positions.
import { parseStart, type Position, type Sum } from '../syntax/position.js';
import { expected, quote } from '../syntax/problems.js';
import { EVERYWHERE, lengthOf, scrollablePart, type Span } from '../utilities/span.js';
import { engine } from './engine.js';
import { whileOnScreen, type Box } from './geometry.js';
import { findNamedElement, findScroller, smoothingOf, warnOfEmptyRange, type RangeOwner } from './range-options.js';
import { isOutOfReach } from './reach.js';
import type { Scroller } from './scroller.js';
import type { Range } from './subject.js';

/** What a default range is worked out from. */
export interface RangeContext {
  /** The box of the trigger, or else of the stage's host, or else of the element itself. */
  box: Box;
  scroller: Scroller;
  /** In a stage, and with no trigger: the span of the host, or of the step that the element follows. */
  hostSpan: Span | undefined;
}

/** How a range runs where `start` and `end` do not say. */
export type DefaultRange = (context: RangeContext) => { span: Span; triggerLines?: Span };

/** A range that knows where its element can be seen. */
export interface ResolvedRange extends Range {
  visible: Span;
}

/** One end of a range, and the viewport line that it lies on, if it was given by one. */
interface Edge {
  position: number;
  line?: number;
}

type Meeting = Extract<Position, { kind: 'meeting' }>;

const WHOLE_SCROLLER: Span = { start: 0, end: Infinity };

function addUp(sum: Sum, whole: number, scroller: Scroller): number {
  return sum.reduce((total, length) => total + scroller.toPixels(length, whole), 0);
}

function resolveMeeting(meeting: Meeting, box: Box, scroller: Scroller): Required<Edge> {
  const line = addUp(meeting.line, box.viewport, scroller);
  return { position: box.start + addUp(meeting.point, lengthOf(box), scroller) - line, line };
}

/** `rangeStart` is what a relative position counts from. */
function resolveEdge(position: Position, { box, scroller, hostSpan }: RangeContext, rangeStart = 0): Edge {
  if (position.kind === 'meeting') return resolveMeeting(position, box, scroller);
  const { distance } = position;
  // A percentage is of the host's range in a stage. Elsewhere it is of the whole scroll or, when relative, of the viewport.
  const whole = scrollablePart(hostSpan ?? WHOLE_SCROLLER, scroller.max);
  if (position.kind === 'relative') {
    return { position: rangeStart + addUp(distance, hostSpan ? lengthOf(whole) : box.viewport, scroller) };
  }
  const origin = distance.at(0)?.unit === '%' ? whole.start : 0;
  return { position: origin + addUp(distance, lengthOf(whole), scroller) };
}

function parseMeeting(text: string): Meeting {
  const position = parseStart(text);
  return position.kind === 'meeting' ? position : expected(`a position such as "top 90%", not ${quote(text)}`);
}

/** A default range between two positions such as `top 90%`. In a stage it is the host's range. */
export function rangeBetween(positions: { start: string; end: string }): DefaultRange {
  const startMeeting = parseMeeting(positions.start);
  const endMeeting = parseMeeting(positions.end);
  return ({ box, scroller, hostSpan }) => {
    const start = resolveMeeting(startMeeting, box, scroller);
    const end = resolveMeeting(endMeeting, box, scroller);
    return {
      span: hostSpan ?? { start: start.position, end: end.position },
      triggerLines: { start: start.line, end: end.line },
    };
  };
}

const whileCrossingViewport: DefaultRange = ({ box, hostSpan }) => ({
  span: hostSpan ?? whileOnScreen(box),
  triggerLines: { start: box.viewport, end: 0 },
});

/** For a range that would end before it starts. */
function mendSpan(owner: RangeOwner, start: number, usual: Span, scroller: Scroller, hasEndTrigger: boolean): Span {
  // A late start with no end keeps the usual length.
  if (!owner.options.end && !hasEndTrigger) return { start, end: start + lengthOf(usual) };
  warnOfEmptyRange(owner, owner.options.end ? 'end' : 'endTrigger', scroller);
  return usual;
}

/** A range that is given in scroll distances is the same wherever its element stands. */
function dependsOnPlace({ element, options }: RangeOwner, box: Box): boolean {
  if (options.start && options.start.kind !== 'meeting') return false;
  const endsAtDistance = options.end !== undefined && options.end.kind !== 'meeting';
  // That is how a fixed bar asks for the first stretch of the page.
  return !(endsAtDistance && box.isPinned && getComputedStyle(element).position === 'fixed');
}

/** `stepSpan` is the span of the step that an element in a stage follows, instead of its whole host. */
export function resolveRange(owner: RangeOwner, defaultRange = whileCrossingViewport, stepSpan?: Span): ResolvedRange {
  const { element, options } = owner;
  const { stageHost } = engine.surroundingsOf(element);
  const hostRange = stageHost && engine.rangeOf(stageHost);
  const hostSpan = stepSpan ?? hostRange?.span;
  const scroller = findScroller(owner, hostRange?.scroller);
  const trigger = findNamedElement(owner, 'trigger');
  const endTrigger = findNamedElement(owner, 'endTrigger');

  // In a stage the element is pinned, so its host is what travels through the viewport.
  const ownBox = engine.boxOf(stageHost ?? element, scroller);
  const startBox = trigger ? engine.boxOf(trigger, scroller) : ownBox;
  const endBox = endTrigger ? engine.boxOf(endTrigger, scroller) : startBox;
  const usual = defaultRange({ box: startBox, scroller, hostSpan: trigger ? undefined : hostSpan });

  let start: Edge = { position: usual.span.start };
  if (options.start) start = resolveEdge(options.start, { box: startBox, scroller, hostSpan });
  let end: Edge = { position: usual.span.end };
  if (options.end) end = resolveEdge(options.end, { box: endBox, scroller, hostSpan }, start.position);
  else if (endTrigger) end = { position: defaultRange({ box: endBox, scroller, hostSpan: undefined }).span.end };

  const isEmpty = end.position <= start.position;
  const lines = usual.triggerLines;
  const span = isEmpty
    ? mendSpan(owner, start.position, usual.span, scroller, endTrigger !== undefined)
    : { start: start.position, end: end.position };
  const isUnmeasured = trigger?.checkVisibility() === false || endTrigger?.checkVisibility() === false;
  const followsPlace = !stageHost && dependsOnPlace(owner, startBox);
  return {
    scroller,
    span,
    isOutOfReach: isUnmeasured || (followsPlace && isOutOfReach(trigger ?? element, startBox, span, scroller)),
    triggerLines: lines && { start: start.line ?? lines.start, end: end.line ?? lines.end },
    visible: ownBox.isPinned ? EVERYWHERE : whileOnScreen(ownBox),
    smoothing: smoothingOf(options.smooth ?? hostRange?.smoothing),
  };
}
