import { engine } from '../engine/engine.js';
import type { Axis } from '../engine/scroller.js';
import { canScroll, elementsBefore, takesDrags, type Heading } from './input-owners.js';

/** A finger's way is known once it has moved this far. Safari starts to scroll at about 10px. */
const DECIDING_PIXELS = 4;

/** A movement counts as a swipe from this length. */
export const SWIPE_PIXELS = 24;

/** What follows one swipe. A distance is in pixels since the finger landed, and is positive to go down or right. */
export interface SwipeFollower {
  move(distance: number): void;
  end?(distance: number): void;
}

/** Returns a follower to take the swipe, or nothing to leave it to the browser. */
type Claim = (heading: Heading) => SwipeFollower | undefined;

interface Swipe {
  start: Record<Axis, number>;
  claimed?: { axis: Axis; follower: SwipeFollower; distance: number };
}

/** On a page that has been pinched larger, a finger moves what is seen. */
export function isZoomedIn(): boolean {
  return (visualViewport?.scale ?? 1) > 1.01;
}

/** Offers each swipe of one finger to a story. A swipe can outlast a measurement. */
export class Swipes {
  #swipe: Swipe | undefined;

  /** Listens until the next measurement. */
  listen(element: Element, claim: Claim): void {
    engine.listen(element, 'touchstart', (event: TouchEvent) => this.#start(event), { passive: true });
    engine.listen(element, 'touchmove', (event: TouchEvent) => this.#move(event, element, claim));
    engine.listen(element, 'touchend touchcancel', () => this.#end());
  }

  #start({ touches }: TouchEvent): void {
    const [finger] = touches;
    // A second finger makes it a pinch.
    const isSwipe = touches.length === 1 && !isZoomedIn();
    this.#swipe = isSwipe ? { start: { x: finger.clientX, y: finger.clientY } } : undefined;
  }

  #move(event: TouchEvent, element: Element, claim: Claim): void {
    const swipe = this.#swipe;
    if (!swipe || event.touches.length !== 1) return;
    const [finger] = event.touches;
    const moved = { x: swipe.start.x - finger.clientX, y: swipe.start.y - finger.clientY };

    if (!swipe.claimed) {
      const axis = Math.abs(moved.x) > Math.abs(moved.y) ? 'x' : 'y';
      if (Math.abs(moved[axis]) < DECIDING_PIXELS) return;
      const heading: Heading = { axis, direction: Math.sign(moved[axis]) };
      const follower = isTaken(event, element, heading) ? undefined : claim(heading);
      if (!follower) {
        this.#swipe = undefined;
        return;
      }
      swipe.claimed = { axis, follower, distance: 0 };
    }
    if (event.cancelable) event.preventDefault();
    swipe.claimed.distance = moved[swipe.claimed.axis];
    swipe.claimed.follower.move(swipe.claimed.distance);
  }

  #end(): void {
    const claimed = this.#swipe?.claimed;
    this.#swipe = undefined;
    claimed?.follower.end?.(claimed.distance);
  }
}

/** The browser is scrolling already, or something inside the story needs the finger. */
function isTaken(event: TouchEvent, boundary: Element, heading: Heading): boolean {
  if (!event.cancelable || event.defaultPrevented) return true;
  return elementsBefore(event, boundary).some((each) => canScroll(each, heading) || takesDrags(each, heading.axis));
}
