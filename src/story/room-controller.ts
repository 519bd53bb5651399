import { engine } from '../engine/engine.js';
import { holdStyles } from '../engine/overrides.js';
import type { Scroller } from '../engine/scroller.js';
import type { Range } from '../engine/subject.js';
import type { Task } from '../engine/tasks.js';
import { containerZoom, zoomOf } from '../engine/zoom.js';
import type { FrameController } from '../kit/frame-controller.js';
import { indexSteps, ownerOf } from '../kit/story-link.js';
import type { TrackedElement } from '../kit/tracked-element.js';
import { clamp } from '../utilities/math.js';

/** Extra space, in pixels. */
interface Room {
  readonly before: number;
  readonly after: number;
}

interface EndSteps {
  first: Element | undefined;
  last: Element | undefined;
}

const NO_ROOM: Room = { before: 0, after: 0 };
const MOST_SCREENS = 2;

/** The first and last step that show. If these can be active, every step can. */
const findEndSteps = engine.cachePerMeasurement((owner: ParentNode): EndSteps => {
  const steps = [...indexSteps(owner).keys()];
  return { first: steps.find(engine.rangeOf), last: steps.findLast(engine.rangeOf) };
});

/** The sides of a box that the reader meets first and last. */
function sidesOf({ isSideways, sign }: Scroller): { leading: string; trailing: string } {
  if (isSideways) return sign > 0 ? { leading: 'Left', trailing: 'Right' } : { leading: 'Right', trailing: 'Left' };
  return sign > 0 ? { leading: 'Top', trailing: 'Bottom' } : { leading: 'Bottom', trailing: 'Top' };
}

/** Gives room to a step that is too near an end of the page to reach its trigger line. */
export class RoomController implements FrameController {
  readonly #step: TrackedElement;
  #room = NO_ROOM;
  #removeRoom: Task | undefined = undefined;

  constructor(step: TrackedElement) {
    this.#step = step;
    step.addController(this);
  }

  hostArrange(isWriteDue: boolean): Task | undefined {
    // Ranges mean little until the rest of the layout has settled.
    if (isWriteDue) return undefined;
    const step = this.#step;
    const owner = ownerOf(step);
    const ends = findEndSteps(owner);
    const isAtEnd = step === ends.first || step === ends.last;
    if (!isAtEnd && !this.#removeRoom) return undefined;

    const { track, fixedAncestor } = engine.surroundingsOf(step);
    const range = isAtEnd && !track ? engine.rangeOf(step) : undefined;
    if (range?.scroller.heldBy) return undefined;
    // Room in a fixed box gives the page no more to scroll.
    const wanted = range && !range.scroller.fitsContent && !fixedAncestor ? this.#findRoom(range, ends) : NO_ROOM;
    const isAsWanted = Math.abs(wanted.before - this.#room.before) < 1 && Math.abs(wanted.after - this.#room.after) < 1;
    return isAsWanted ? undefined : () => this.#giveRoom(wanted, owner, range);
  }

  /** The range was measured with the room that the step already has. */
  #findRoom({ span, restPosition = span.start, scroller }: Range, { first, last }: EndSteps): Room {
    const { before, after } = this.#room;
    const endsAbovePage = this.#step === first && span.end <= before;
    const startsBelowPage = this.#step === last && span.start > scroller.max - after;
    const most = MOST_SCREENS * scroller.viewport;
    return {
      before: endsAbovePage ? clamp(before - span.start, 0, most) : 0,
      after: startsBelowPage ? clamp(after + restPosition - scroller.max, 0, most) : 0,
    };
  }

  #giveRoom(room: Room, owner: ParentNode, range: Range | undefined): void {
    this.#room = room;
    this.#removeRoom?.();
    this.#removeRoom = undefined;
    if (!range) return;
    const { scroller } = range;
    // A margin at the very end of a body of fixed height is not scrolled to, so a story's padding is preferred.
    const isPadded = owner instanceof Element && owner !== scroller.element;
    const target = isPadded ? owner : this.#step;
    const property = isPadded ? 'padding' : 'margin';
    const zoom = zoomOf(target) / containerZoom(scroller.element);
    const { leading, trailing } = sidesOf(scroller);
    const sizes = { [property + leading]: `${room.before / zoom}px`, [property + trailing]: `${room.after / zoom}px` };
    this.#removeRoom = holdStyles(target, sizes, 'add');
  }
}
