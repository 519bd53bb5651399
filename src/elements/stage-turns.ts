// Layers in a stage lie on top of each other, so without their animations only the last would ever be seen.
// Under reduced motion, the story or sequence cuts from one to the next instead.
import { engine } from '../engine/engine.js';
import { holdStyles } from '../engine/overrides.js';
import type { Scroller } from '../engine/scroller.js';
import type { Reading } from '../engine/subject.js';
import type { Task } from '../engine/tasks.js';
import type { TargetFacts } from '../motion/presence.js';
import { planTiming, planWaits } from '../motion/schedule.js';
import { planTurns, type Turn, type TurnPlan } from '../motion/turns.js';
import type { Key } from '../syntax/declarations.js';
import { selectAll } from '../utilities/dom.js';
import { greatest } from '../utilities/math.js';
import { fractionAt, positionAt, scrollablePart, type Span } from '../utilities/span.js';
import type { PlxLayerOptions } from './plx-layer/options.js';
import { keysOf } from './plx-layer/layer-owner.js';
import { placeSegments, type PlacedSegment } from './plx-layer/segments.js';

/** Something in a stage that comes and goes. Its turns are in scroll positions. */
export interface TurnTaker extends TurnPlan {
  element: Element;
}

/** Content that is this much larger than its stage is a strip, which moves to show more of itself. */
const STRIP_SIZE = 1.2;
const HIDDEN = { opacity: 0, pointerEvents: 'none' };

/** The layers in the stage of a story or a sequence, without those of a stage inside it. */
export function findStageLayers(host: Element): PlxLayerOptions[] {
  // A layer that has not been upgraded yet has no options.
  const layers = selectAll<PlxLayerOptions>(host, 'plx-layer:defined');
  return layers.filter((layer) => engine.surroundingsOf(layer).stageHost === host);
}

function targetsOf(layer: PlxLayerOptions): Element[] {
  const { target, stagger, staggerTotal } = layer.options;
  if (target) return selectAll(layer, target);
  return stagger || staggerTotal ? selectAll(layer, ':scope>:not(br)') : [layer];
}

function measureTarget(target: Element, stage: Element, scroller: Scroller): TargetFacts {
  return {
    ownOpacity: Number(getComputedStyle(target).opacity),
    shareOfStage: (shift, axis) => {
      const side = axis === 'x' ? 'Width' : 'Height';
      const room = stage[`client${side}`];
      const isStrip = target[`scroll${side}`] > room * STRIP_SIZE;
      return isStrip || room === 0 ? 0 : scroller.toPixels(shift, target[`client${side}`]) / room;
    },
  };
}

/** The keys of a react-plx list, at their fractions of `whole`. Each property holds its first and last value. */
function spreadSegments(segments: PlacedSegment[], whole: Span): Key[] {
  const keys = segments.flatMap(({ keys, span }) =>
    keys.map((key) => ({ ...key, offset: fractionAt(whole, positionAt(span, key.offset)) })),
  );
  // Of two keys at one offset, the later one wins.
  const firsts = keys.map((key) => ({ ...key, offset: 0 })).reverse();
  return [...firsts, ...keys.map((key) => ({ ...key, offset: 1 })), ...keys];
}

/**
 * The plan for each of a layer's targets, in fractions of its keys. `stage` is the pinned box.
 * Until a list has been placed, its keys as they are written tell whether it comes and goes.
 */
export function planTargets(
  layer: PlxLayerOptions,
  stage: Element,
  scroller: Scroller,
  listKeys = layer.options.parallaxData?.flatMap(({ keys }) => keys) ?? [],
): (TurnPlan | undefined)[] {
  const { repeat = 1 } = layer.options;
  // A layer that repeats only blinks.
  if (layer.isInert || repeat > 1) return [];
  const keys = listKeys.concat(keysOf(layer.options));
  return targetsOf(layer).map((target) => planTurns(keys, measureTarget(target, stage, scroller)));
}

function placeTurn({ shown, peak }: Turn, span: Span): Turn {
  const place = (fraction: number): number => (Number.isFinite(fraction) ? positionAt(span, fraction) : fraction);
  return {
    shown: { start: place(shown.start), end: place(shown.end) },
    peak: { start: place(peak.start), end: place(peak.end) },
  };
}

function placeTargets(layer: PlxLayerOptions, stage: Element, scroller: Scroller): TurnTaker[] {
  const range = engine.rangeOf(layer);
  if (range?.scroller !== scroller) return [];
  const whole = scrollablePart(range.span, scroller.max);
  const targets = targetsOf(layer);
  const isTimed = planTiming(layer.options) !== undefined;
  const waits = (isTimed ? undefined : planWaits(layer.options, targets)) ?? targets.map(() => 0);
  const longestWait = greatest(waits);
  // The layer has already warned of any fault in its list.
  const segments = placeSegments({ element: layer, options: layer.options, warn: () => {} }, scroller);

  return planTargets(layer, stage, scroller, spreadSegments(segments, whole)).flatMap((plan, index) => {
    if (!plan) return [];
    const wait = waits[index];
    // A clock starts at the start of the range. What only stays for part of its time gets that part of the range.
    const isSwitch = isTimed && plan.turns.every(({ shown }) => shown.start < 0 || shown.end > 1);
    const span = { start: positionAt(whole, wait), end: positionAt(whole, isSwitch ? 0 : 1 - longestWait + wait) };
    return { ...plan, element: targets[index], turns: plan.turns.map((turn) => placeTurn(turn, span)) };
  });
}

/** For use once the page has been measured, since a layer's range depends on that of its host. */
export function findTurnTakers(host: Element, stage: Element, scroller: Scroller): TurnTaker[] {
  if (scroller.fitsContent || scroller.max === 0) return [];
  return findStageLayers(host).flatMap((layer) => placeTargets(layer, stage, scroller));
}

export function isDuring({ shown }: Turn, position: number): boolean {
  return position >= shown.start && position < shown.end;
}

/** Shows each taker during its turns and hides it at other times, until the next measurement. */
export class TurnCutter {
  #takers: TurnTaker[] = [];
  readonly #held = new Map<TurnTaker, { isShown: boolean; release: Task }>();

  start(takers: TurnTaker[]): void {
    this.#takers = takers;
    engine.beforeRemeasure(() => {
      this.#releaseAll();
      this.#takers = [];
    });
  }

  paint(reading?: Reading): void {
    if (this.#takers.length === 0) return;
    if (!reading?.isNear) {
      this.#releaseAll();
      return;
    }
    for (const taker of this.#takers) {
      const isShown = taker.turns.some((turn) => isDuring(turn, reading.position));
      this.#hold(taker, isShown);
    }
  }

  /** What is hidden stays in the page, so that Tab, find in page and screen readers still reach it. */
  #hold(taker: TurnTaker, isShown: boolean): void {
    const held = this.#held.get(taker);
    if (held?.isShown === isShown) return;
    held?.release();
    // A still layer may make opaque a target that its author's CSS hides, so that one is also hidden by a filter.
    const hidden = taker.ownOpacity === 0 ? { ...HIDDEN, filter: 'opacity(0)' } : HIDDEN;
    const styles = isShown ? { opacity: taker.opacity } : hidden;
    this.#held.set(taker, { isShown, release: holdStyles(taker.element, styles) });
  }

  #releaseAll(): void {
    for (const { release } of this.#held.values()) release();
    this.#held.clear();
  }
}
