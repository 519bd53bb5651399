import { engine } from '../../engine/engine.js';
import type { Range, Reading } from '../../engine/subject.js';
import { isStillInSight, wasPaintedWithoutScript } from '../../kit/first-sight.js';
import { loops } from '../../kit/loops.js';
import { holdsBack } from '../../motion/concealment.js';
import { listTracks } from '../../motion/list-tracks.js';
import type { ClockDirection, Track } from '../../motion/playback.js';
import { Player } from '../../motion/player.js';
import { contains } from '../../utilities/span.js';
import { clickTracks } from './clicks.js';
import type { LayerContent, LayerOwner } from './layer-owner.js';
import type { Pose } from './link-landing.js';
import { ListPublisher } from './list-publisher.js';
import { inOrderOfPrecedence } from './list-state.js';
import { planLayer, type LayerPlan } from './plan.js';
import { keepSelectionVisible } from './reveal-selection.js';

/**
 * Animates any element as a layer. Whoever follows that element calls `reset` and `locate` in each measurement, and
 * `paint` in each frame. A page may have 10,000 of these, so a frame that only moves a layer allocates nothing.
 */
export class LayerController {
  readonly #owner: LayerOwner;
  readonly #list: ListPublisher;
  readonly #player = new Player();
  #plan: LayerPlan | undefined = undefined;
  /** How many edges of segments had been passed when the animations were made. With no animations, there is no count. */
  #animatedEdgeCount: number | undefined = undefined;
  /** The reading that the layer follows. The engine keeps it up to date, also in frames without a paint. */
  #followedReading: Reading | undefined = undefined;
  #frozenPosition: number | undefined = undefined;
  #needsEveryFrame = true;
  /** The reader may have been looking at the content since before the script arrived. */
  #isInFirstSight = wasPaintedWithoutScript();
  #isPosed = false;
  #isLoopPresent = false;
  /** A loop that has begun keeps coming back, so it takes clicks throughout and stays off the main thread. */
  #isLooping = false;

  constructor(owner: LayerOwner) {
    this.#owner = owner;
    this.#list = new ListPublisher(owner.element);
  }

  /** This is false while the browser plays all of the layer's animations by itself. */
  get needsEveryFrame(): boolean {
    return this.#needsEveryFrame;
  }

  /** Forgets the plan. A layer that is inert or hidden is not located, and so gets no new one. */
  reset(): void {
    this.#frozenPosition = this.#followedReading?.position ?? this.#frozenPosition;
    this.#followedReading = undefined;
    this.#plan = undefined;
    this.#animatedEdgeCount = undefined;
    this.#list.reset();
    this.#isPosed = false;
  }

  /** `content` is the box round the children of a cover or a marquee. */
  locate(content?: LayerContent): Range {
    this.#plan = planLayer(this.#owner, content);
    if (this.#plan.segments.length > 0) this.#list.watchClasses();
    keepSelectionVisible();
    return this.#plan.range;
  }

  paint(reading?: Reading): void {
    const plan = this.#plan;
    this.#needsEveryFrame = true;
    this.#publishLoop(reading !== undefined && plan !== undefined && isLoopPresent(plan, reading));
    if (!plan || !reading) {
      this.#isInFirstSight = false;
      this.#list.reset();
      this.#list.update([], 0);
      this.#player.stop();
      return;
    }

    const position = this.#positionFor(reading);
    const edges = this.#list.update(plan.segments, position);
    if (this.#isInFirstSight) this.#followFirstSight(plan, reading);
    if (this.#isInFirstSight || this.#isPosed) return;
    const wasLooping = this.#isLooping;
    this.#isLooping = plan.isLoop && reading.state !== 'before';
    if (!reading.isNear) {
      this.#endAnimations(plan, edges, position, reading);
    } else if (edges !== this.#animatedEdgeCount || this.#isLooping !== wasLooping) {
      this.#startAnimations(plan, edges, position, this.#clockDirection(plan, reading));
    } else {
      this.#player.seek(position, this.#clockDirection(plan, reading));
      this.#needsEveryFrame = plan.segments.length > 0 || !this.#player.isAllNative;
    }
  }

  /** Stands in for the layer's animations until the next measurement. On arrival, an entrance then counts as played. */
  pose(isArrival: boolean): Pose | undefined {
    const plan = this.#plan;
    if (!plan || this.#isPosed || plan.isLoop || plan.onScreen.end === Infinity) return undefined;
    this.#isPosed = true;
    this.#player.stop(isArrival ? Infinity : undefined);
    const standIn = new Player();
    engine.beforeRemeasure(() => standIn.stop());
    const seek = (position: number): void => {
      standIn.stop(Infinity);
      standIn.prepare(tracksOf(plan, position))();
      standIn.seek(position, 'held');
    };
    return { scroller: plan.range.scroller, seek };
  }

  /**
   * An entrance on a clock is skipped, and an `effect` that follows the scroll waits for a second visit.
   * Other keys give the look of each scroll position, which must not depend on when the script came.
   */
  #followFirstSight(plan: LayerPlan, reading: Reading): void {
    const [{ keys, timing }] = plan.tracks;
    const hasEffect = this.#owner.options.effect !== undefined;
    const isEntrance = (timing !== undefined || hasEffect) && !plan.isLoop && holdsBack(keys);
    const isSkipped = isEntrance && timing !== undefined && reading.state !== 'before';
    if (isSkipped) this.#player.stop(Infinity);
    this.#isInFirstSight = isEntrance && !isSkipped && isStillInSight(plan.range, plan.onScreen, reading);
  }

  #publishLoop(isPresent: boolean): void {
    if (isPresent !== this.#isLoopPresent) loops.setPresent(this, isPresent);
    this.#isLoopPresent = isPresent;
  }

  #positionFor(reading: Reading): number {
    if (this.#owner.options.freeze) {
      this.#frozenPosition ??= reading.position;
      return this.#frozenPosition;
    }
    this.#followedReading = reading;
    return reading.position;
  }

  #clockDirection(plan: LayerPlan, { state }: Reading): ClockDirection {
    const { freeze, repeat } = this.#owner.options;
    if (freeze || (plan.isLoop && loops.arePaused)) return 'held';
    if (state === 'before') return 'backwards';
    return repeat === Infinity && !isOnScreen(plan) ? 'held' : 'forwards';
  }

  // Making or ending an animation spoils the layout, so both wait until every layer has read its own style.

  #startAnimations(plan: LayerPlan, edges: number, position: number, direction: ClockDirection): void {
    this.#animatedEdgeCount = edges;
    // The targets' own styles are about to be read.
    this.#player.stop();
    this.#play(plan, position, direction, this.#mayPlayNatively(plan));
  }

  #play(plan: LayerPlan, position: number, direction: ClockDirection, isNative: boolean): void {
    const guards = this.#isLooping ? [] : clickTracks(this.#owner.element, fadesOf(plan, position), plan.onScreen);
    const tracks = tracksOf(plan, position).concat(guards);
    const start = this.#player.prepare(tracks, isNative ? plan.range.scroller : undefined);
    engine.after('paint', () => {
      start();
      this.#player.seek(position, direction);
    });
  }

  #endAnimations(plan: LayerPlan, edges: number, position: number, { state }: Reading): void {
    this.#animatedEdgeCount = undefined;
    // Out of sight there is nothing to play, so a layer on a clock is simply at one end, unless it is frozen.
    const end = state === 'before' ? 0 : Infinity;
    const elapsed = this.#owner.options.freeze ? undefined : end;
    if (edges === 0) {
      engine.after('paint', () => this.#player.stop(elapsed));
      return;
    }
    // Something fixed inside the layer may still be in sight, so a list leaves its last values in paused animations.
    this.#player.stop(elapsed);
    this.#play({ ...plan, tracks: [] }, position, 'held', false);
  }

  /** A native timeline can only follow the real scroll position. */
  #mayPlayNatively(plan: LayerPlan): boolean {
    const { smoothing, playsOnce } = plan.range;
    if (smoothing || playsOnce || this.#owner.options.freeze) return false;
    // In WebKit a new animation on a scroll timeline does nothing for a frame, which on screen would be a flash.
    // A list gets new animations at each of its segments, and may have carried its layer onto the screen by then.
    const mayBeSeen = isOnScreen(plan) || plan.segments.length > 0;
    return !(mayBeSeen && navigator.vendor.includes('Apple'));
  }
}

function tracksOf({ tracks, segments }: LayerPlan, position: number): Track[] {
  return segments.length > 0 ? tracks.concat(listTracks(inOrderOfPrecedence(segments, position).reverse())) : tracks;
}

/** The tracks that may hide a layer. Until a segment begins the layer has its own style, so its start is left open. */
function fadesOf({ tracks, segments }: LayerPlan, position: number): Track[] {
  const waiting = segments.map((segment) => ({ ...segment, keys: segment.keys.filter(({ offset }) => offset > 0) }));
  return tracks.concat(inOrderOfPrecedence(segments, position), waiting);
}

function isLoopPresent(plan: LayerPlan, { state }: Reading): boolean {
  return plan.isLoop && state !== 'before' && isOnScreen(plan);
}

function isOnScreen({ onScreen, range }: LayerPlan): boolean {
  return contains(onScreen, range.scroller.position);
}
