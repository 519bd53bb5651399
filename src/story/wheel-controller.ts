import { engine } from '../engine/engine.js';
import type { Range } from '../engine/subject.js';
import { listenForKeys, type KeyMove } from './arrow-keys.js';
import type { Heading } from './input-owners.js';
import { pinInset, type PinOptions } from './pinning.js';
import { StoryFeature } from './story-feature.js';
import { SWIPE_PIXELS, Swipes, type SwipeFollower } from './swipes.js';
import { WheelGestures } from './wheel-gestures.js';
import { WheelMover } from './wheel-mover.js';
import { WheelPlace } from './wheel-place.js';
import { WheelStops } from './wheel-stops.js';
import { readWheel, scrollsInside } from './wheel-turn.js';

/** The two things that an input can move: the steps in the story, and the story in the page. */
interface Parts {
  mover: WheelMover;
  place: WheelPlace;
}

/** In screens. A story that is further away than this is mostly out of sight. */
const MOSTLY_HIDDEN = 0.5;

/** A key that turns the page takes hold of a story from this many screens away, as it could otherwise jump over it. */
const PAGE_KEY_REACH = 1.01;

/** `input="wheel"`: turns the wheel, touch and keys over a one-screen story into moves of its hidden scroller. */
export class WheelController extends StoryFeature<PinOptions & { notches: number; decay: number }> {
  readonly #gestures = new WheelGestures();
  readonly #swipes = new Swipes();
  #mover: WheelMover | undefined;
  /** The present wheel gesture began with a move of ours, so the rest of it must not scroll the page. */
  #ownsGesture = false;

  override hostLocated({ scroller }: Range): void {
    const { host, layout } = this;
    if (!layout.isWheel) return;
    const { root } = layout.parts;
    const screen = layout.isHorizontal ? scroller.width : scroller.viewport;
    const course = { scroller, stops: new WheelStops(this.story.model.restPositions, scroller.max, screen) };
    this.#mover ??= new WheelMover(course, () => host.options.decay ?? 0);
    this.#mover.setCourse(course);
    const outer = host.findScroller();
    const parts = { mover: this.#mover, place: new WheelPlace(root, outer, pinInset(host.options, outer)) };

    engine.listen(root, 'scroll', () => parts.mover.noteScroll());
    engine.listen(root, 'wheel', (event: WheelEvent) => this.#handleWheel(parts, event));
    this.#swipes.listen(root, (heading) => this.#claimSwipe(parts, heading));
    // A key reaches the document before the window, so the story that is being read comes before the one after it.
    listenForKeys(document, host, (key, event) => isBeingRead(parts, key) && handleKey(parts, key, event));
    listenForKeys(self, host, (key, event) => isWithinReach(parts, key) && handleKey(parts, key, event));
  }

  /** 1 for onward and -1 for back. Only a horizontal story has a use for a sideways gesture. */
  #directionOf({ axis, direction }: Heading): number | undefined {
    if (axis === 'y') return direction;
    const { row } = this.layout;
    return row && direction * row.sign;
  }

  #handleWheel(parts: Parts, event: WheelEvent): void {
    const turn = readWheel(event);
    const direction = turn && this.#directionOf(turn);
    if (!turn || !direction) return;
    const kind = this.#gestures.classify(turn.pixels, event.timeStamp);
    if (kind !== 'continuation') {
      this.#ownsGesture = wants(parts, direction) && !scrollsInside(event, this.layout.parts.root, turn);
      if (this.#ownsGesture) advance(parts, direction, kind === 'notch' ? this.host.options.notches : 1);
    }
    if (this.#ownsGesture) event.preventDefault();
  }

  /** One swipe moves one step. */
  #claimSwipe(parts: Parts, heading: Heading): SwipeFollower | undefined {
    const direction = this.#directionOf(heading);
    if (!direction || !wants(parts, direction)) return undefined;
    let hasMoved = false;
    return {
      move: (distance) => {
        if (hasMoved || distance * heading.direction < SWIPE_PIXELS) return;
        hasMoved = true;
        advance(parts, direction);
      },
    };
  }
}

/** Whether the story takes an input. Past either end it does not, and the page scrolls on instead. */
function wants({ mover, place }: Parts, direction: number): boolean {
  const ahead = place.screensAhead(direction);
  if (ahead > MOSTLY_HIDDEN) return true;
  return ahead >= -MOSTLY_HIDDEN && mover.canMove(direction);
}

/** The first input only brings the story into view, so that no step is left before it has been seen. */
function advance({ mover, place }: Parts, direction: number, notchesPerStop = 1): void {
  if (place.isInView) mover.move(direction, notchesPerStop);
  // A reader who comes to it from the other side meets its steps from that side.
  else if (!mover.canMove(direction)) mover.rewind(direction);
  place.bringIntoView();
}

function isBeingRead({ place }: Parts, { direction }: KeyMove): boolean {
  return Math.abs(place.screensAhead(direction)) <= MOSTLY_HIDDEN;
}

function isWithinReach({ place }: Parts, { kind, direction }: KeyMove): boolean {
  const ahead = place.screensAhead(direction);
  return kind === 'page' && ahead > 0 && ahead <= PAGE_KEY_REACH;
}

function handleKey(parts: Parts, key: KeyMove, event: KeyboardEvent): boolean {
  if (!wants(parts, key.direction) || !parts.place.isAimedAt(event, key)) return false;
  advance(parts, key.direction);
  return true;
}
