import { ROLE_ATTRIBUTE } from './ancestry.js';
import type { FrameLoop } from './frame-loop.js';
import type { Measurement } from './measurement.js';
import { RangeIndex } from './range-index.js';
import { pageElement, Scroller, type Axis } from './scroller.js';
import type { Tracker } from './tracker.js';

interface IndexedScroller {
  scroller: Scroller;
  index: RangeIndex<Tracker>;
}

/** The scrollers of a page, each with the index of the ranges in it. */
export class Scrollers {
  readonly #measurement: Measurement;
  readonly #loop: FrameLoop;
  readonly #measureOnce: (scroller: Scroller) => void;
  /** A scroller is kept from one measurement to the next, since it compares its sizes. */
  #known: Scroller[] = [];
  #indexed: IndexedScroller[] = [];
  #movedAt = -Infinity;

  constructor(measurement: Measurement, loop: FrameLoop) {
    this.#measurement = measurement;
    this.#loop = loop;
    this.#measureOnce = measurement.cache((scroller) => scroller.measure());
  }

  get awake(): Tracker[] {
    return this.#indexed.flatMap(({ index }) => [...index.awake]);
  }

  /** Those whose position is followed. */
  get all(): Scroller[] {
    return this.#indexed.map(({ scroller }) => scroller);
  }

  /** The time of the last frame in which a scroller moved. */
  get scrolledAt(): number {
    return this.#movedAt;
  }

  /** The scroll containers that hold ranges, apart from the page. */
  get innerContainers(): Element[] {
    return this.#indexed.filter(({ scroller }) => !scroller.isPage).map(({ scroller }) => scroller.element);
  }

  readContentSizes(): number[] {
    return this.#indexed.map(({ scroller }) => scroller.readContentSize());
  }

  hasContentResized(): boolean {
    return this.#indexed.some(({ scroller }) => scroller.hasContentResized());
  }

  /** The measured scroller for one axis of a container. */
  find(element: Element, axis: Axis): Scroller {
    let scroller = this.#known.find((known) => known.element === element && known.axis === axis);
    if (!scroller) {
      scroller = new Scroller(element, axis);
      this.#known.push(scroller);
    }
    this.#measureOnce(scroller);
    return scroller;
  }

  /** Builds the indexes afresh, and forgets the scrollers that hold no range. */
  index(trackers: Iterable<Tracker>): void {
    const groups = new Map<Scroller, Tracker[]>();
    for (const tracker of trackers) {
      const scroller = tracker.range?.scroller;
      if (!scroller) continue;
      const group = groups.get(scroller);
      if (group) group.push(tracker);
      else groups.set(scroller, [tracker]);
    }
    // The reader's place round a story that scrolls inside itself is kept too, so the page's position is needed.
    if ([...groups.keys()].some(({ element }) => element.hasAttribute(ROLE_ATTRIBUTE))) {
      const page = this.find(pageElement(), 'y');
      groups.set(page, groups.get(page) ?? []);
    }
    // The page is remembered even if it holds none, since a lock or an iframe's size is told by comparing.
    const pages = groups.size > 0 ? this.#known.filter((known) => known.isPage && !groups.has(known)) : [];
    this.#known = [...groups.keys(), ...pages];
    this.#indexed = [...groups].map(([scroller, group]) => ({ scroller, index: new RangeIndex(group) }));
    for (const { eventTarget } of groups.keys()) {
      this.#measurement.onEnd(() => eventTarget.removeEventListener('scroll', this.#loop.requestLast));
    }
  }

  /** Reads each position, and wakes the trackers that the reader has come near or passed. */
  readPositions(): void {
    for (const { scroller, index } of this.#indexed) {
      if (scroller.advance()) {
        this.#loop.linger();
        this.#movedAt = this.#loop.frameTime;
      }
      index.moveTo(scroller.position);
    }
  }

  /** Visits each tracker that is awake, and puts to sleep those that the visit leaves far from the reader. */
  visitAwake(visit: (tracker: Tracker) => void): void {
    for (const { index } of this.#indexed) {
      for (const tracker of index.awake) {
        visit(tracker);
        if (!tracker.isNear) index.sleep(tracker);
      }
    }
  }

  putFarTrackersToSleep(): void {
    this.visitAwake(() => {});
  }

  /** Has the next scroll event ask for a frame. A running loop reads every position anyway, so one event is enough. */
  listenForScroll(): void {
    for (const { scroller } of this.#indexed) {
      scroller.eventTarget.addEventListener('scroll', this.#loop.requestLast, { once: true });
    }
  }
}
