import { engine } from '../../engine/engine.js';
import type { Range, Reading } from '../../engine/subject.js';
import type { ClockDirection } from '../../motion/playback.js';
import { Player } from '../../motion/player.js';
import { updateAttribute } from '../../utilities/dom.js';
import { contains } from '../../utilities/span.js';
import type { LayerContent, LayerOwner } from './layer-owner.js';
import { planLayer, type LayerPlan } from './plan.js';
import { keepSelectionVisible } from './reveal-selection.js';
import { countBegun, inOrderOfPrecedence, segmentName } from './segments.js';

/**
 * Animates any element as a layer. Whoever follows that element calls `reset` and `locate` in each measurement, and
 * `paint` in each frame. A page may have 10,000 of these, so a frame that only moves a layer allocates nothing.
 */
export class LayerController {
  readonly #owner: LayerOwner;
  readonly #player = new Player();
  #plan: LayerPlan | undefined = undefined;
  /** How many segments had begun when the animations were made. There is no count while there are no animations. */
  #animatedSegmentCount: number | undefined = undefined;
  /** The reading that the layer follows. The engine keeps it up to date, also in frames without a paint. */
  #followedReading: Reading | undefined = undefined;
  #frozenPosition: number | undefined = undefined;
  #needsEveryFrame = true;

  constructor(owner: LayerOwner) {
    this.#owner = owner;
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
    this.#animatedSegmentCount = undefined;
  }

  /** `content` is the box round the children of a cover or a marquee. */
  locate(content?: LayerContent): Range {
    this.#plan = planLayer(this.#owner, content);
    keepSelectionVisible();
    return this.#plan.range;
  }

  paint(reading?: Reading): void {
    const plan = this.#plan;
    this.#needsEveryFrame = true;
    if (!plan || !reading) {
      this.#owner.element.removeAttribute('segment');
      this.#player.stop();
      return;
    }

    const position = this.#positionFor(reading);
    const begun = this.#publishSegment(plan, position);
    if (!reading.isNear) {
      this.#endAnimations(reading);
    } else if (begun !== this.#animatedSegmentCount) {
      this.#startAnimations(plan, begun, position, this.#clockDirection(plan, reading));
    } else {
      this.#player.seek(position, this.#clockDirection(plan, reading));
      this.#needsEveryFrame = plan.segments.length > 0 || !this.#player.isAllNative;
    }
  }

  #positionFor(reading: Reading): number {
    if (this.#owner.options.freeze) {
      this.#frozenPosition ??= reading.position;
      return this.#frozenPosition;
    }
    this.#followedReading = reading;
    return reading.position;
  }

  /** Names the present segment in the `segment` attribute, and returns how many have begun. */
  #publishSegment({ segments }: LayerPlan, position: number): number {
    if (segments.length === 0) return 0;
    const begun = countBegun(segments, position);
    updateAttribute(this.#owner.element, 'segment', segmentName(segments, begun, position));
    return begun;
  }

  #clockDirection(plan: LayerPlan, { state }: Reading): ClockDirection {
    const { freeze, repeat } = this.#owner.options;
    if (freeze) return 'held';
    if (state === 'before') return 'backwards';
    return repeat === Infinity && !isOnScreen(plan) ? 'held' : 'forwards';
  }

  // Making or ending an animation spoils the layout, so both wait until every layer has read its own style.

  #startAnimations(plan: LayerPlan, begun: number, position: number, direction: ClockDirection): void {
    this.#animatedSegmentCount = begun;
    const tracks = plan.tracks.concat(inOrderOfPrecedence(plan.segments, begun));
    const start = this.#player.prepare(tracks, this.#mayPlayNatively(plan) ? plan.range.scroller : undefined);
    engine.after('paint', () => {
      start();
      this.#player.seek(position, direction);
    });
  }

  #endAnimations({ state }: Reading): void {
    this.#animatedSegmentCount = undefined;
    // Out of sight there is nothing to play, so a layer on a clock is simply at one end, unless it is frozen.
    const end = state === 'before' ? 0 : Infinity;
    const elapsed = this.#owner.options.freeze ? undefined : end;
    engine.after('paint', () => this.#player.stop(elapsed));
  }

  /** A native timeline can only follow the real scroll position. */
  #mayPlayNatively(plan: LayerPlan): boolean {
    const { smoothing, playsOnce } = plan.range;
    if (smoothing || playsOnce || this.#owner.options.freeze) return false;
    // In WebKit a new animation on a scroll timeline does nothing for a frame, which on screen would be a flash.
    return !(isOnScreen(plan) && navigator.vendor.includes('Apple'));
  }
}

function isOnScreen({ onScreen, range }: LayerPlan): boolean {
  return contains(onScreen, range.scroller.position);
}
