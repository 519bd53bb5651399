// The arithmetic of `speed` and `speed-x`. It touches no DOM.
import { whileOnScreen, type Box } from '../engine/geometry.js';
import type { Scroller } from '../engine/scroller.js';
import { clamp, greatest } from '../utilities/math.js';
import { clampTo, EVERYWHERE, fractionAt, scrollablePart, widen, type Span } from '../utilities/span.js';

export interface ParallaxSettings {
  speed: number;
  speedX: number;
  /** In pixels. It is `Infinity` when there is no limit. */
  maxShift: number;
  isCover: boolean;
}

type ScrollerShape = Pick<Scroller, 'max' | 'isSideways' | 'sign'>;

/** A shift on the screen in pixels, at an offset from 0 to 1. */
export interface Shift {
  x: number;
  y: number;
  offset: number;
}

/** One linear shift across every position at which a layer can be seen, so that it never stops on screen. */
export class Parallax {
  /** The positions at which the shifted layer can be seen. */
  readonly visible: Span;
  /** The part of those that can be scrolled to, over which the shift plays. */
  readonly span: Span;
  readonly #place: Box;
  readonly #scroller: ScrollerShape;
  readonly #maxShift: number;
  /** Pixels of shift for each pixel scrolled: along the scroller, and by `speed-x`. */
  readonly #onwardRate: number;
  readonly #acrossRate: number;
  /** The position at which the layer is not shifted. */
  readonly #rest: number;

  /** `place` is where the layer is before it is shifted. */
  constructor(place: Box, scroller: ScrollerShape, settings: ParallaxSettings) {
    this.#place = place;
    this.#scroller = scroller;
    this.#maxShift = settings.maxShift;
    this.#onwardRate = 1 - settings.speed;
    this.#acrossRate = settings.speedX;
    this.#rest = restPosition(place);
    this.visible = visibleSpan(place, this.#rest, settings);
    this.span = scrollablePart(this.visible, scroller.max);
  }

  /** The shift at both ends of the span, and wherever it meets its limit. */
  shifts(): Shift[] {
    const { span } = this;
    const atLimits = this.#limitPositions().map((position) => this.#shiftAt(position, fractionAt(span, position)));
    return [this.#shiftAt(span.start, 0), this.#shiftAt(span.end, 1), ...atLimits];
  }

  /** How far a cover must reach beyond its place, in pixels, for no edge of it to show. */
  overhang(): { x: number; y: number } {
    const { start, end, viewport } = this.#place;
    const { span } = this;
    const turningPoints = [start, end - viewport].map((position) => clampTo(span, position));
    const positions = [span.start, span.end, ...this.#limitPositions(), ...turningPoints];
    // One pixel more covers rounding.
    const onward = Math.max(0, greatest(positions.map((position) => this.#gapAt(position)))) + 1;
    const across = greatest(positions.map((position) => Math.abs(this.#distance(this.#acrossRate, position)))) + 1;
    const { zoom = 1 } = this.#place;
    return this.#scroller.isSideways ? { x: onward / zoom, y: across / zoom } : { x: across / zoom, y: onward / zoom };
  }

  #distance(rate: number, position: number): number {
    return clamp(rate * (position - this.#rest), -this.#maxShift, this.#maxShift);
  }

  #shiftAt(position: number, offset: number): Shift {
    const onward = this.#distance(this.#onwardRate, position);
    const across = this.#distance(this.#acrossRate, position);
    const { isSideways, sign } = this.#scroller;
    const { zoom = 1 } = this.#place;
    if (isSideways) return { x: (onward * sign + across) / zoom, y: 0, offset };
    return { x: across / zoom, y: (onward * sign) / zoom, offset };
  }

  /** The positions in the span at which a shift reaches `maxShift`. */
  #limitPositions(): number[] {
    const positions: number[] = [];
    for (const rate of [this.#onwardRate, this.#acrossRate]) {
      if (rate === 0) continue;
      const distance = this.#maxShift / rate;
      positions.push(clampTo(this.span, this.#rest - distance), clampTo(this.span, this.#rest + distance));
    }
    return positions;
  }

  /** How much of a cover's place it would leave bare. An edge may fall short by as much as the viewport hides. */
  #gapAt(position: number): number {
    const { start, end, viewport, isPinned } = this.#place;
    const shift = this.#distance(this.#onwardRate, position);
    if (isPinned) return Math.abs(shift);
    const hidden = shift > 0 ? position - start : end - viewport - position;
    return Math.abs(shift) - Math.max(0, hidden);
  }
}

/** A layer in the first screen is in its place at the top of the page. Any other is when it is centred. */
function restPosition({ start, end, viewport }: Box): number {
  return start < viewport ? 0 : (start + end - viewport) / 2;
}

function visibleSpan(place: Box, rest: number, { speed, maxShift, isCover }: ParallaxSettings): Span {
  if (place.isPinned) return EVERYWHERE;
  const unshifted = whileOnScreen(place);
  // A slow layer is on screen for longer. A cover is clipped to its place, and so is not.
  if (isCover) return unshifted;
  const farthest = Math.max(rest - unshifted.start, unshifted.end - rest);
  return widen(unshifted, Math.min(maxShift, (farthest * Math.abs(1 - speed)) / Math.abs(speed)));
}
