import type { FrameLoop } from '../frame-loop.js';
import type { Measurement } from '../measurement.js';
import { pageElement, type Scroller } from '../scroller.js';
import type { Scrollers } from '../scrollers.js';
import { distanceTo } from './anchor.js';
import { Bookmark, type Place } from './bookmark.js';
import { Journey, type Destination, type Spot } from './journey.js';
import { positionBetween, type Landmark } from './landmarks.js';
import { describeBookmark, recognise, recognisePlace, type SavedPlace } from './saved-places.js';
import { Visits } from './visits.js';

interface Parts {
  measurement: Measurement;
  loop: FrameLoop;
  scrollers: Scrollers;
}

/** How long a saved place waits for content that is fetched, such as a Markdown story. */
const RETURN_PATIENCE_MS = 15_000;
const READER_INPUT = 'wheel touchstart pointerdown keydown';

/** Keeps the reader's place when a viewport changes size, and through a reload or Back. It also runs every journey. */
export class PlaceKeeper {
  readonly #parts: Parts;
  readonly #visits = new Visits();
  #bookmarks: Bookmark[] = [];
  #landmarks: Landmark[] = [];
  #journeys: Journey[] = [];
  #hasNewcomers = false;
  #hasSavedLeavers = false;
  #hasPutBack = false;
  /** The browser restores its own position as the page loads, and the first frame after that sees it. */
  #isBrowserRestoring = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get isTravelling(): boolean {
    return this.#journeys.some(({ scroller, isOver }) => scroller !== undefined && !isOver);
  }

  get isGliding(): boolean {
    return this.#journeys.some(({ isGliding }) => isGliding);
  }

  travel(destination: Destination): void {
    const journey = new Journey(destination);
    journey.steer();
    const others = this.#journeys.filter(({ scroller }) => !scroller || scroller !== journey.scroller);
    this.#journeys = [...others, journey];
    this.#listenForInput();
    if (journey.isGliding) this.#parts.loop.requestFrame();
  }

  subjectCame(): void {
    this.#hasNewcomers = true;
  }

  subjectLeft(): void {
    if (this.#hasSavedLeavers) return;
    this.#hasSavedLeavers = true;
    if (!this.#visits.hasMovedOn) return;
    this.#save();
    this.#visits.leave();
  }

  /**
   * This runs between a measurement and its paint, so no element ever shows the place that the reader was thrown to.
   * It returns whether it has put the reader back somewhere, which is an arrival and no scrolling of theirs.
   */
  afterMeasurement(landmarks: Landmark[]): boolean {
    const { measurement, scrollers } = this.#parts;
    this.#landmarks = landmarks;
    this.#hasPutBack = false;
    this.#hasSavedLeavers = false;
    this.#bookmarks = scrollers.all.map(
      (scroller) => this.#bookmarks.find((known) => known.scroller === scroller) ?? new Bookmark(scroller),
    );

    this.#journeys = this.#journeys.filter(({ isOver }) => !isOver);
    const resized = this.#bookmarks.filter(({ hasViewportChanged }) => hasViewportChanged);
    for (const journey of this.#journeys) journey.steer(resized.some(({ scroller }) => scroller === journey.scroller));
    if (this.#hasNewcomers) this.#returnToSavedPlaces();
    for (const bookmark of this.#bookmarks) {
      const keptPlace = resized.includes(bookmark) ? this.#keepThroughResize(bookmark) : undefined;
      const own = landmarks.filter(({ range }) => range.scroller === bookmark.scroller);
      bookmark.update(own, keptPlace);
    }

    if (this.#journeys.length > 0) this.#listenForInput();
    measurement.listen(self, 'pagehide', this.#saveBeforeLeaving);
    // A phone may discard a tab in the background without any other event.
    measurement.listen(document, 'visibilitychange', this.#saveBeforeLeaving);
    return this.#hasPutBack;
  }

  /** This runs before the frame's positions are read, so that a glide's step is painted in the same frame. */
  advanceGlides(): void {
    if (this.#journeys.length === 0) return;
    for (const journey of this.#journeys) journey.advance();
    if (this.isGliding) this.#parts.loop.keepRunning();
  }

  /** This runs when the frame's positions have been read, and before anything is written. */
  followPositions(): void {
    for (const bookmark of this.#bookmarks) {
      const hasComeToRest = bookmark.follow();
      if (hasComeToRest) this.#visits.adopt();
      if (bookmark.isWaiting) this.#parts.loop.keepRunning();
    }
    if (this.#journeys.length === 0) return;
    this.#journeys = this.#journeys.filter(({ isOver }) => !isOver);
    for (const journey of this.#journeys) journey.follow();
    this.#isBrowserRestoring &&= document.readyState !== 'complete';
  }

  forget(): void {
    this.#bookmarks = [];
    this.#landmarks = [];
    this.#journeys = [];
    this.#hasSavedLeavers = false;
  }

  /** Returns the place that it has kept, if any. */
  #keepThroughResize(bookmark: Bookmark): Place | undefined {
    const { place, scroller } = bookmark;
    if (!place || this.#journeys.some((journey) => journey.scroller === scroller)) return undefined;
    const find = (): Spot | undefined => this.#findWayBack(place, scroller);
    const spot = find();
    if (!spot || !bookmark.mayReturnTo(spot.position)) return undefined;
    this.travel({ find, behavior: 'instant' });
    return place;
  }

  #returnToSavedPlaces(): void {
    this.#hasNewcomers = false;
    this.#isBrowserRestoring ||= document.readyState !== 'complete';
    const page = this.#parts.scrollers.find(pageElement(), 'y');
    for (const saved of this.#visits.enter(page)) {
      this.travel({
        find: () => this.#findSaved(saved, page),
        behavior: 'instant',
        patience: RETURN_PATIENCE_MS,
        isContested: () => this.#isBrowserRestoring,
      });
    }
  }

  #findSaved({ place, position, container }: SavedPlace, page: Scroller): Spot | undefined {
    if (!place) return position <= page.max ? { scroller: page, position } : undefined;
    const box = container && recognise(container, this.#landmarks);
    const scroller = container ? this.#parts.scrollers.all.find(({ element }) => element === box) : page;
    const recognised = recognisePlace(place, this.#landmarks);
    return recognised && scroller && this.#findWayBack(recognised, scroller);
  }

  #findWayBack(place: Place, scroller: Scroller): Spot | undefined {
    const spot = this.#locate(place, scroller);
    if (spot && Math.abs(spot.position - spot.scroller.position) >= 1) this.#hasPutBack = true;
    return spot;
  }

  /** A landmark knows its scroller. An anchor is in `scroller`. */
  #locate(place: Place, scroller: Scroller): Spot | undefined {
    if ('key' in place) {
      const distance = distanceTo(place, scroller.element);
      if (distance === undefined) return undefined;
      return { scroller, position: Math.round(scroller.readPosition() + distance) };
    }
    const first = this.#landmarks.find(({ element }) => element === place.from.key)?.range;
    const second = this.#landmarks.find(({ element }) => element === place.to.key)?.range;
    return first && second && { scroller: first.scroller, position: positionBetween(place, first, second) };
  }

  #listenForInput(): void {
    this.#parts.measurement.listen(self, READER_INPUT, this.#yieldToReader, { capture: true, passive: true });
  }

  readonly #yieldToReader = (): void => {
    this.#journeys = [];
  };

  readonly #saveBeforeLeaving = (): void => {
    for (const bookmark of this.#bookmarks) bookmark.note();
    this.#visits.adopt();
    this.#save();
  };

  #save(): void {
    this.#visits.save(this.#bookmarks.flatMap((bookmark) => describeBookmark(bookmark, this.#landmarks) ?? []));
  }
}
