import type { Scroller } from '../scroller.js';
import { Glide, isTimed, type Pace } from './glide.js';

/** A position in a scroller. */
export interface Spot {
  scroller: Scroller;
  position: number;
}

/** Somewhere that the reader should end up, although the layout may change on the way or just after. */
export interface Destination extends Pace {
  /** Where that is in the present layout, if it is there yet. */
  find: () => Spot | undefined;
  /** How long to wait for it to be there, in milliseconds. */
  patience?: number;
  /** While this holds, the browser may scroll to a place of its own, which is undone. */
  isContested?: () => boolean;
}

/** A journey is over once neither the page nor the destination has moved for this long. */
const SETTLED_MS = 1000;
/** Browsers round positions. */
const TOLERANCE = 1.5;

/** Takes the reader to a destination, and after it each time that it moves. Only a glide needs frames of its own. */
export class Journey {
  readonly #destination: Destination;
  /** Where the last scroll was sent. */
  #aim: Spot | undefined;
  /** Where the scroller was last seen. */
  #position = 0;
  /** The scroller was long enough for the last scroll. */
  #wasInReach = true;
  #deadline: number;
  #isAbandoned = false;
  #glide: Glide | undefined;

  constructor(destination: Destination) {
    this.#destination = destination;
    this.#deadline = performance.now() + (destination.patience ?? SETTLED_MS);
  }

  get scroller(): Scroller | undefined {
    return this.#aim?.scroller;
  }

  get isGliding(): boolean {
    return this.#glide !== undefined && !this.#isAbandoned;
  }

  get isOver(): boolean {
    if (this.isGliding) return false;
    return this.#isAbandoned || (performance.now() > this.#deadline && !this.#isContested);
  }

  get #isContested(): boolean {
    return this.#destination.isContested?.() ?? false;
  }

  /** Finds the destination in the present layout, and scrolls there if it has moved. A resize may have thrown the scroller anywhere. */
  steer(isResized = false): void {
    const aim = this.#destination.find();
    if (!aim || aim.scroller.heldBy) return;
    const position = aim.scroller.readPosition();
    if (this.#glide || (!this.#aim && this.#shouldGlide())) {
      this.#aimGlide(aim, position, isResized);
      return;
    }
    if (this.#aim && !this.#isContested && !isResized) {
      const shift = aim.position - this.#aim.position;
      this.#isAbandoned = this.#hasBeenTakenOver(this.#aim, position, shift);
      if (this.#isAbandoned || (Math.abs(shift) < 1 && this.#wasInReach)) return;
    }
    this.#scrollTo(aim);
  }

  /** Takes a glide's step for this frame. */
  advance(): void {
    if (!this.#glide || !this.#aim) return;
    const { scroller, position: goal } = this.#aim;
    const hasBeenMoved = Math.abs(scroller.readPosition() - this.#position) > TOLERANCE;
    // The browser's anchoring moves the scroller before the new layout has been measured.
    this.#isAbandoned ||= hasBeenMoved && !scroller.hasContentResized();
    if (this.#isAbandoned) return;
    const position = this.#glide.positionTowards(goal);
    if (position === undefined) {
      this.#glide = undefined;
      this.#scrollTo(this.#aim);
    } else {
      scroller.scrollTo(position, 'instant');
      this.#position = scroller.readPosition();
    }
  }

  /** Looks at where a frame has found the scroller. */
  follow(): void {
    const aim = this.#aim;
    if (!aim || this.#glide || aim.scroller.position === this.#position) return;
    const { position } = aim.scroller;
    const isMovingAway = Math.abs(position - aim.position) > Math.abs(this.#position - aim.position) + TOLERANCE;
    this.#position = position;
    if (!isMovingAway) this.#renew();
    else if (this.#isContested) this.#scrollTo(aim);
    else this.#isAbandoned = true;
  }

  #shouldGlide(): boolean {
    const { behavior, duration } = this.#destination;
    const isCut = behavior === 'instant' || duration === 0 || matchMedia('(prefers-reduced-motion)').matches;
    return isTimed(this.#destination) && !isCut;
  }

  #aimGlide(aim: Spot, position: number, isResized: boolean): void {
    const hasAimMoved = aim.position !== this.#aim?.position;
    this.#aim = aim;
    if (!this.#glide) {
      this.#glide = new Glide(position, this.#destination);
      // This stops a smooth scroll that is under way.
      aim.scroller.scrollTo(position, 'instant');
    } else if (hasAimMoved || isResized) {
      // The way that is left moves along with the content.
      this.#glide.origin += position - this.#position;
    } else {
      return;
    }
    this.#position = position;
  }

  /** Whether the scroller is off the way. The browser's own anchoring may have moved it along with the destination. */
  #hasBeenTakenOver(aim: Spot, position: number, shift: number): boolean {
    const stops = [this.#position, aim.position].flatMap((stop) => [stop, stop + shift]);
    const least = Math.min(...stops, aim.scroller.max);
    return position < least - TOLERANCE || position > Math.max(...stops) + TOLERANCE;
  }

  #scrollTo(aim: Spot): void {
    const { scroller, position } = aim;
    const behavior = isTimed(this.#destination) ? 'instant' : this.#destination.behavior;
    const isThere = behavior === 'instant' && Math.abs(scroller.readPosition() - position) < 1;
    // A jump to where the scroller is would still stop a scroll that the reader has begun.
    if (!isThere) scroller.scrollTo(position, behavior);
    this.#aim = aim;
    this.#wasInReach = position <= scroller.max;
    this.#position = scroller.readPosition();
    this.#renew();
  }

  #renew(): void {
    this.#deadline = performance.now() + SETTLED_MS;
  }
}
