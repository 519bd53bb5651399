import type { Span } from '../utilities/span.js';
import { containingBlockOf, type Ancestry } from './ancestry.js';
import { readingSign } from './direction.js';
import type { Measurement } from './measurement.js';
import { holdStyles } from './overrides.js';
import { Ruler, type Measured } from './ruler.js';
import type { Scroller } from './scroller.js';
import { TaskQueue } from './tasks.js';

/** An element's place in its scroller's content. */
export interface Box extends Span {
  /** The length of the viewport that it passes through. */
  readonly viewport: number;
  /** It is fixed or sticky, so it can be on screen far from this place. */
  readonly isPinned: boolean;
  /** How many of the scroller's pixels one of the element's own takes, under CSS `zoom`. */
  readonly zoom: number;
}

/** The boxes that have been found in one scroller. */
interface Survey {
  ruler: Ruler;
  boxes: Map<Element, Box>;
  /** The boxes of the last measurement in which no lock held the scroller. */
  earlier: Map<Element, Box> | undefined;
}

function isSameBox(first: Box, second: Box, noise: number): boolean {
  const distance = Math.max(Math.abs(first.start - second.start), Math.abs(first.end - second.end));
  const isAlike =
    first.viewport === second.viewport && first.isPinned === second.isPinned && first.zoom === second.zoom;
  return isAlike && distance < noise;
}

/** The positions at which any part of a box is in the viewport. */
export function whileOnScreen({ start, end, viewport }: Box): Span {
  return { start: start - viewport, end };
}

/** Finds the boxes of elements as they stand on screen, but without animated transforms and sticky offsets. */
export class Geometry {
  /** Every element of the present measurement. One that moves as the page scrolls has no place to compare. */
  readonly #measured = new Map<Element, Measured | 'moves with scroll'>();
  /** The boxes that each scroller had when it was last free, which stand while a lock has collapsed it. */
  readonly #freeBoxes = new WeakMap<Scroller, Map<Element, Box>>();
  readonly #latestBoxes = new Map<Scroller, Map<Element, Box>>();
  readonly #restickers = new TaskQueue();
  readonly #ancestry: Ancestry;
  readonly #surveyOf: (scroller: Scroller) => Survey;
  readonly #unstick: (element: Element) => void;

  constructor(measurement: Measurement, ancestry: Ancestry) {
    this.#ancestry = ancestry;
    this.#surveyOf = measurement.cache((scroller) => this.#startSurvey(scroller));
    this.#unstick = measurement.cache((element) => this.#restickers.add(holdStyles(element, { inset: 'auto' })));
  }

  get measuredElements(): Element[] {
    return [...this.#measured.keys()];
  }

  boxOf(element: Element, scroller: Scroller): Box {
    const { ruler, boxes, earlier } = this.#surveyOf(scroller);
    let box = boxes.get(element);
    if (!box) {
      box = this.#measure(element as HTMLElement, scroller, ruler);
      const known = earlier?.get(element);
      if (known && (scroller.heldBy || isSameBox(known, box, ruler.noise))) box = known;
      boxes.set(element, box);
    }
    return box;
  }

  isMeasured(element: Element): boolean {
    return this.#measured.has(element);
  }

  /** Whether an element has been laid out elsewhere since it was measured. */
  hasShifted(element: Element): boolean {
    const measured = this.#measured.get(element);
    return typeof measured === 'object' && measured.ruler.hasShifted(element as HTMLElement, measured);
  }

  /** Sticky elements are measured where they would stand unstuck. This lets them stick again. */
  restick(): void {
    this.#restickers.flush();
  }

  forgetElements(): void {
    this.#measured.clear();
    for (const [scroller, boxes] of this.#latestBoxes) this.#freeBoxes.set(scroller, boxes);
    this.#latestBoxes.clear();
  }

  #startSurvey(scroller: Scroller): Survey {
    const { element, axis, sign, heldBy, position } = scroller;
    const boxes = new Map<Element, Box>();
    const earlier = this.#freeBoxes.get(scroller);
    if (!heldBy) this.#latestBoxes.set(scroller, boxes);
    const course = { element, axis, sign, heldPosition: heldBy && position };
    return { ruler: new Ruler(course, this.#ancestry.transforms), boxes, earlier };
  }

  #measure(element: HTMLElement, scroller: Scroller, ruler: Ruler): Box {
    const surroundings = this.#ancestry.surroundingsOf(element);
    const { track, stickyAncestors, fixedAncestor } = surroundings;
    if (track) return this.#measureInTrack(element, track, scroller);

    const { position } = getComputedStyle(element);
    const isInFixed = fixedAncestor !== undefined && fixedAncestor !== scroller.heldBy;
    const isFixed = isInFixed || (position === 'fixed' && !containingBlockOf(element, position));
    const isSticky = position === 'sticky' || stickyAncestors.length > 0;
    for (const ancestor of stickyAncestors) this.#unstick(ancestor);
    if (position === 'sticky') this.#unstick(element);

    const measured = ruler.measure(element, surroundings, isFixed);
    this.#measured.set(element, isSticky ? 'moves with scroll' : measured);
    const { start, end, zoom } = measured;
    return { start, end, viewport: scroller.viewport, isPinned: isFixed || isSticky, zoom };
  }

  /** A track moves one pixel sideways for each pixel scrolled, from the moment that it is pinned. */
  #measureInTrack(element: HTMLElement, track: Element, scroller: Scroller): Box {
    const grid = this.boxOf(track.parentElement ?? track, scroller);
    const pinnedAt = grid.start - parseFloat(getComputedStyle(track).top) * grid.zoom;
    const ruler = new Ruler({ element: track, axis: 'x', sign: readingSign(track) }, this.#ancestry.transforms);
    const { start, end, zoom } = ruler.measure(element, this.#ancestry.surroundingsOf(element), false);
    this.#measured.set(element, 'moves with scroll');
    return {
      start: pinnedAt + start * grid.zoom,
      end: pinnedAt + end * grid.zoom,
      viewport: track.clientWidth * grid.zoom,
      isPinned: true,
      zoom: zoom * grid.zoom,
    };
  }
}
