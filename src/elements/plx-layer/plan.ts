import { after, around, boxOf, once, rangeOf, untilRemeasured, watch } from '../../engine/engine.js';
import { hold } from '../../engine/overrides.js';
import { isCalm, selectAll } from '../../engine/queries.js';
import { pixels, resolveRange, warnIfMissing, type DefaultRange } from '../../engine/ranges.js';
import { readingSign } from '../../engine/scroller.js';
import { along, cut, EVERYWHERE, union, widen, type Span } from '../../engine/spans.js';
import type { Range } from '../../engine/types.js';
import { reachOf } from '../../motion/keyframes.js';
import { guardOverflow } from '../../motion/overflow-guard.js';
import { planParallax } from '../../motion/parallax.js';
import type { Track } from '../../motion/player.js';
import type { Key } from '../../syntax/declarations.js';
import { revealSelection } from './reveal.js';
import { schedule } from './schedule.js';
import { placeSegments, type PlacedSegment } from './segments.js';
import type { LayerOptions } from './syntax.js';

export interface LayerPlan {
  range: Range;
  tracks: Track[];
  segments: (Track & PlacedSegment)[];
  onScreen: Span;
}

/** An entrance takes this share of the viewport, or of its host's range. */
const ENTRANCE_SHARE = 0.3;
/** Animations are made this share of the viewport early, since the compositor scrolls ahead of scripts. */
const LEAD_SHARE = 0.1;
const SHAPES = 'path,line,polyline,polygon,circle,ellipse,rect';

const entrance: DefaultRange = ([top, , viewport], span = [top - viewport, top]) => [
  [span[0], along(span, ENTRANCE_SHARE)],
  [viewport, viewport * (1 - ENTRANCE_SHARE)],
];

/** Under reduced motion only this stays: what keeps text legible against its background. */
function isColour([name, value]: Key): boolean {
  return /^(back.*(color|ground|filter)|box-shadow|color)$/.test(name) && name + value !== 'colortransparent';
}

/** Reads a layer's options into its range and all that it animates. `slot` is its content, for a cover or a marquee. */
export function planLayer(options: LayerOptions, slot: Element): LayerPlan {
  const { element, effect = [], keyframes = [], from = [], to = [], easing, target, cover, maxShift } = options;
  const { speed = cover ? 0.5 : 1, speedX = 0 } = options;
  const range = resolveRange(options, effect.length ? entrance : undefined);
  const { scroller } = range;
  const { viewport, max } = scroller;
  const { host, container } = around(element);
  const [first, last] = boxOf(host ?? element, scroller);
  const keys = [...effect, ...keyframes, ...from, ...to];
  const placed = placeSegments(options, scroller);
  const allKeys = [...keys, ...placed.flatMap((segment) => segment.keys)];
  const animates = (names: RegExp): boolean => allKeys.some(([name]) => names.test(name));
  if (placed.length && !keys.length) range.span = placed.map(({ span }) => span).reduce((a, b) => union(a, b));

  const selector =
    target ?? (animates(/^draw/) ? SHAPES : (options.stagger ?? options.staggerTotal) && ':scope>:not(br)');
  const targets = selector ? watch(() => selectAll(element, selector)) : [element];
  warnIfMissing(options, 'target', !target || targets.length);
  const main = { targets, span: cut(range.span, max), easing, perspective: '1000px', ...schedule(options, targets) };
  // Where nothing scrolls, a layer could never finish coming in.
  const calm = isCalm() || scroller.fitted || !(max || main.timing);
  const allowed = (own: Key[]): Key[] => (calm ? own.filter(isColour) : own);
  const tracks: Track[] = [{ ...main, keys: allowed(keys) }];
  let { seen } = range;

  if (!calm && slot?.className === 'marquee') {
    tracks.push({ ...main, targets: [slot], waits: [0], keys: [['x', `${readingSign(element) * -50}%`, 1]] });
  }
  if (!calm && (speed !== 1 || speedX)) {
    const bound = maxShift ? pixels(maxShift, last - first, scroller) : Infinity;
    const box = boxOf(host ?? element, scroller);
    const [shifted, shifts, overhang] = planParallax(
      host ? [first, last, viewport, true] : box,
      scroller,
      speed,
      speedX,
      bound,
      cover,
    );
    // Two animations of one property would both leave the compositor.
    const isFree = cover || !animates(/^[xy]$/) || animates(/^(scale|rotate)/);
    tracks.push({
      targets: [cover ? slot : element],
      span: cut(shifted, max),
      keys: shifts.map(([shift, offset]) =>
        isFree ? ['translate', shift.join(' '), offset] : ['transform', `translate(${shift.join()})`, offset],
      ),
    });
    if (cover)
      after('measure', () => untilRemeasured(hold(slot, { inset: overhang.map((side) => `${-side}px`).join(' ') })));
    if (!host) seen = shifted;
  }
  if (!calm && ((speedX && !cover) || animates(/^([xz]$|trans|scale|rotate|skew|left|right|margin)/)))
    once(guardOverflow, scroller);

  once(revealSelection);

  // A layer inside another is carried along by it, and a range in another scroller says nothing of where this one shows.
  const outer = rangeOf(element.parentElement?.closest('plx-layer') ?? {});
  const onScreen = container === scroller.element ? union(seen, outer?.seen) : EVERYWHERE;
  // A frame in which any animation starts or ends is costly, so the layers in each screen do that together.
  // The edges lie halfway through screens, so that a page starts with little to make, and between pixels:
  // a position right on one would start some in one frame and end others in the next.
  range.seen = widen(
    onScreen,
    reachOf(allKeys, Math.max(last - first, viewport, scroller.width)) + viewport * LEAD_SHARE,
  ).map((edge, side) => (Math.round(edge / viewport) + side - 0.5) * viewport - 0.1) as Span;
  range.once = options.playOnce;
  return {
    range,
    tracks,
    onScreen,
    segments: placed.map((segment) => ({ ...segment, targets, keys: allowed(segment.keys) })),
  };
}
