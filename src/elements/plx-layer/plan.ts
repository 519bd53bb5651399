// From a layer's parsed options to its range and all that it animates. This runs once in each measurement.
import { engine } from '../../engine/engine.js';
import type { Box } from '../../engine/geometry.js';
import { prefersReducedMotion } from '../../engine/queries.js';
import { warnOfNoMatch } from '../../engine/range-options.js';
import type { DefaultRange, ResolvedRange } from '../../engine/ranges.js';
import { readingSign, type Scroller } from '../../engine/scroller.js';
import { findRange } from '../../kit/find-range.js';
import { loops } from '../../kit/loops.js';
import { animatesAny, createKey, reachOf } from '../../motion/keys.js';
import { guardOverflow } from '../../motion/overflow-guard.js';
import type { Track } from '../../motion/playback.js';
import { planTiming, planWaits } from '../../motion/schedule.js';
import type { Key } from '../../syntax/declarations.js';
import { selectAll } from '../../utilities/dom.js';
import { lengthOf, positionAt, scrollablePart, union, type Span } from '../../utilities/span.js';
import { keysOf, type LayerContent, type LayerOptions, type LayerOwner } from './layer-owner.js';
import { enlargeCover, findParallax, parallaxTrack } from './parallax-track.js';
import { prepareForPrint } from './print.js';
import { placeSegments, type PlacedSegment } from './segments.js';
import { isLoop, isStill, keepStill, revealingKeys, stopShortOfFadeOut } from './stillness.js';
import { animatedSpan, findOnScreenSpan } from './visibility.js';

export interface LayerPlan {
  range: ResolvedRange;
  /** What plays whatever the position. */
  tracks: Track[];
  /** What a react-plx list adds, in order of start. */
  segments: (Track & PlacedSegment)[];
  /** The positions at which the layer is on screen. */
  onScreen: Span;
  /** It repeats for so long that the reader must be able to pause it. */
  isLoop: boolean;
}

/** An entrance takes this share of the viewport, or of its host's range. */
const ENTRANCE_SHARE = 0.3;
const DEFAULT_PERSPECTIVE = '1000px';
/** A marquee's content is written twice, so after half of it, it looks as it did at first. */
const MARQUEE_SHIFT_PERCENT = -50;

const SVG_SHAPES = 'path,line,polyline,polygon,circle,ellipse,rect';
const CHILDREN = ':scope>:not(br)';

const DRAWS_STROKE = /^draw/;
const MAY_MOVE_SIDEWAYS = /^([xz]$|trans|scale|rotate|skew|left|right|margin)/;

/** `content` is the box round the children of a cover or a marquee. */
export function planLayer(owner: LayerOwner, content?: LayerContent): LayerPlan {
  const { element, options } = owner;
  const range = findRange(owner, options.effect?.keys.length ? entranceRange : undefined);
  const { scroller } = range;
  const place = findPlace(element, scroller);
  const ownKeys = keysOf(options);
  const segments = placeSegments(owner, scroller);
  const allKeys = segments.length > 0 ? ownKeys.concat(segments.flatMap(({ keys }) => keys)) : ownKeys;
  if (segments.length > 0 && ownKeys.length === 0) range.span = spanOfList(segments);

  const targets = findTargets(owner, allKeys);
  const main = mainTrack(options, ownKeys, targets, range);
  const plan: LayerPlan = {
    range,
    tracks: [main],
    segments: segments.map((segment) => ({ ...segment, targets })),
    onScreen: range.visible,
    isLoop: false,
  };

  if (isStill(owner, range, main, allKeys)) {
    keepStill(owner, range, plan.tracks.concat(plan.segments), allKeys);
    if (segments.length > 0) main.keys.push(...revealingKeys(allKeys));
  } else {
    if (range.span.end > scroller.max && !main.timing) stopShortOfFadeOut(owner, main, range);
    if (content?.role === 'marquee') plan.tracks.push(marqueeTrack(main, content.element, readingSign(element)));
    addParallax(plan, owner, place, ownKeys, content);
    if ((options.speedX && !options.cover) || animatesAny(allKeys, MAY_MOVE_SIDEWAYS)) guardOverflow(element);
  }

  // Under reduced motion, only a loop of colours is left to pause.
  plan.isLoop = isLoop(main.timing) && (main.keys.length > 0 || !prefersReducedMotion());
  if (plan.isLoop) loops.announce();
  prepareForPrint(owner, allKeys);

  const reach = reachOf(allKeys, Math.max(lengthOf(place), scroller.viewport, scroller.width));
  plan.onScreen = findOnScreenSpan(element, plan.onScreen, scroller);
  range.visible = animatedSpan(plan.onScreen, reach, scroller.viewport);
  if (segments.length > 0) range.visible = union(range.visible, spanOfList(segments));
  range.playsOnce = options.playOnce;
  return plan;
}

/** A segment may end before it starts, but a range may not. */
function spanOfList(segments: PlacedSegment[]): Span {
  return segments.map(({ span: { start, end } }) => ({ start, end: Math.max(start, end) })).reduce(union);
}

/** An effect plays as the layer comes in, rather than for as long as it crosses the viewport. */
const entranceRange: DefaultRange = ({ box, hostSpan }) => {
  const whole = hostSpan ?? { start: box.start - box.viewport, end: box.start };
  return {
    span: { start: whole.start, end: positionAt(whole, ENTRANCE_SHARE) },
    triggerLines: { start: box.viewport, end: box.viewport * (1 - ENTRANCE_SHARE) },
  };
};

/** In a stage a layer is pinned, and its host is what travels through the viewport. */
function findPlace(element: Element, scroller: Scroller): Box {
  const { stageHost } = engine.surroundingsOf(element);
  if (!stageHost) return engine.boxOf(element, scroller);
  return { ...engine.boxOf(stageHost, scroller), viewport: scroller.viewport, isPinned: true };
}

function findTargets(owner: LayerOwner, keys: Key[]): Element[] {
  const { element, options } = owner;
  const selector = options.target ?? defaultTargetSelector(options, keys);
  if (!selector) return [element];
  const targets = engine.watch(() => selectAll(element, selector));
  if (options.target && targets.length === 0) warnOfNoMatch(owner, 'target');
  return targets;
}

function defaultTargetSelector({ stagger, staggerTotal }: LayerOptions, keys: Key[]): string | undefined {
  if (animatesAny(keys, DRAWS_STROKE)) return SVG_SHAPES;
  return stagger || staggerTotal ? CHILDREN : undefined;
}

function mainTrack(options: LayerOptions, keys: Key[], targets: Element[], range: ResolvedRange): Track {
  return {
    keys,
    targets,
    span: scrollablePart(range.span, range.scroller.max),
    easing: options.easing,
    timing: planTiming(options),
    waits: planWaits(options, targets),
    perspective: DEFAULT_PERSPECTIVE,
  };
}

function marqueeTrack({ span, easing, timing }: Track, content: Element, sign: number): Track {
  const keys = [createKey('x', `${sign * MARQUEE_SHIFT_PERCENT}%`, 1)];
  return { keys, targets: [content], span, easing, timing };
}

function addParallax(plan: LayerPlan, owner: LayerOwner, place: Box, keys: Key[], content?: LayerContent): void {
  const { element, options } = owner;
  const parallax = findParallax(options, place, plan.range.scroller);
  if (!parallax) return;
  if (content?.role === 'cover') {
    plan.tracks.push(parallaxTrack(parallax, content.element, []));
    enlargeCover(content.element, parallax);
  } else {
    plan.tracks.push(parallaxTrack(parallax, element, keys));
  }
  // A layer in a stage is on screen for as long as its host is, however it is shifted.
  if (!engine.surroundingsOf(element).stageHost) plan.onScreen = parallax.visible;
}
