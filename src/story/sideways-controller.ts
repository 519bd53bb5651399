import { engine } from '../engine/engine.js';
import type { Scroller } from '../engine/scroller.js';
import type { Range } from '../engine/subject.js';
import { clamp } from '../utilities/math.js';
import { clampTo } from '../utilities/span.js';
import type { Heading } from './input-owners.js';
import type { Row } from './layout-controller.js';
import { StoryFeature } from './story-feature.js';
import { isZoomedIn, SWIPE_PIXELS, Swipes, type SwipeFollower } from './swipes.js';
import { readWheel, scrollsInside } from './wheel-turn.js';

/** A position within this many pixels of a step, or of an end of the row, is on it. */
const TOLERANCE = 2;

/** Whether the row can move on from a position, or back if `way` is -1. */
function hasRoom({ span }: Row, position: number, way: number): boolean {
  return way > 0 ? position < span.end - TOLERANCE : position > span.start + TOLERANCE;
}

/** A position so many pixels on. A sideways gesture never takes the page beyond the row. */
function advance({ span }: Row, position: number, pixels: number): number {
  return clamp(position + pixels, Math.min(span.start, position), Math.max(span.end, position));
}

/** `layout="horizontal"`: turns a sideways swipe or wheel into the scrolling that moves the row. */
export class SidewaysController extends StoryFeature {
  readonly #swipes = new Swipes();

  override hostLocated({ scroller }: Range): void {
    const { row, isWheel, parts } = this.layout;
    // A wheel story takes these gestures itself.
    if (!row || isWheel) return;
    engine.listen(parts.grid, 'wheel', (event: WheelEvent) => this.#handleWheel(event, row, scroller));
    this.#swipes.listen(parts.grid, (heading) => this.#claimSwipe(heading, row, scroller));
  }

  #handleWheel(event: WheelEvent, row: Row, scroller: Scroller): void {
    const turn = readWheel(event);
    if (turn?.axis !== 'x' || isZoomedIn() || scrollsInside(event, this.layout.parts.grid, turn)) return;
    const position = scroller.readPosition();
    if (!hasRoom(row, position, turn.direction * row.sign)) return;
    event.preventDefault();
    scroller.scrollTo(advance(row, position, turn.pixels * row.sign), 'instant');
  }

  /** The row follows the finger, and then goes on to the next step. */
  #claimSwipe({ axis, direction }: Heading, row: Row, scroller: Scroller): SwipeFollower | undefined {
    const origin = scroller.readPosition();
    if (axis !== 'x' || !hasRoom(row, origin, direction * row.sign)) return undefined;
    // On a row that is not pinned yet, following the finger would move the page up or down.
    const isPinned = Math.abs(clampTo(row.span, origin) - origin) <= TOLERANCE;
    return {
      move: (distance) => {
        if (isPinned) scroller.scrollTo(advance(row, origin, distance * row.sign), 'instant');
      },
      end: (distance) => {
        const isSwipe = Math.abs(distance) >= SWIPE_PIXELS;
        scroller.scrollTo(isSwipe ? this.#findStop(row, scroller, Math.sign(distance) * row.sign) : origin);
      },
    };
  }

  /** The next step that way or, in a step that is wider than the screen, the next screenful. */
  #findStop(row: Row, scroller: Scroller, way: number): number {
    const { span } = row;
    const position = scroller.readPosition();
    const stops = [span.start, ...this.story.model.restPositions.map((rest) => clampTo(span, rest)), span.end];
    const isAhead = (stop: number): boolean => (stop - position) * way >= -TOLERANCE;
    const stop = (way > 0 ? stops.find(isAhead) : stops.findLast(isAhead)) ?? position;
    const width = this.layout.parts.track.clientWidth;
    return clampTo(span, clamp(stop, position - width, position + width));
  }
}
