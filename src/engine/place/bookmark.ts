import { contains, widen } from '../../utilities/span.js';
import type { Scroller } from '../scroller.js';
import { findAnchor, type Anchor } from './anchor.js';
import { findPlaceAmong, type Landmark, type PlaceBetween } from './landmarks.js';

export type Place<Key = Element> = PlaceBetween<Key> | Anchor<Key>;

/** An anchor is looked for once the scroller has stood still for this many frames, since that reads the layout. */
const STILL_FRAMES = 3;
const ROUNDING = 2;

function ratioOf(first: number, second: number): number {
  return Math.max(first / second, second / first);
}

/** What is known of the reader's place in one scroller. It still describes the old layout when a new one has come. */
export class Bookmark {
  readonly scroller: Scroller;
  landmarks: Landmark[] = [];
  /** The scroller's position and sizes, as the last frame found them. */
  position = 0;
  max = 0;
  viewport = 0;
  width = 0;
  #wasLocked = false;
  /** The place at one position. While the reader stays there, many resizes do not add up their roundings. */
  #noted: { place: Place | undefined; position: number } | undefined;
  #framesUntilNote = 0;

  constructor(scroller: Scroller) {
    this.scroller = scroller;
  }

  /** It needs more frames, in order to note the place. */
  get isWaiting(): boolean {
    return this.#framesUntilNote > 0;
  }

  get hasViewportChanged(): boolean {
    const { viewport, width, isLocked } = this.scroller;
    // A scroll lock takes the scrollbar away, and that must move nothing.
    return viewport !== this.viewport || (width !== this.width && isLocked === this.#wasLocked);
  }

  /** At the very start there is no place to keep: the reader stays at the start. */
  get place(): Place | undefined {
    if (this.position === 0) return undefined;
    if (this.#noted?.position === this.position) return this.#noted.place;
    return findPlaceAmong(this.landmarks, this.position, this.max);
  }

  /** Takes what a measurement found. `keptPlace` is where the scroller has just been put. */
  update(landmarks: Landmark[], keptPlace: Place | undefined): void {
    const { scroller } = this;
    this.landmarks = landmarks;
    this.#wasLocked = scroller.isLocked;
    // While a lock holds the page, its place stays as it was before the lock.
    if (scroller.heldBy) return;
    this.position = scroller.readPosition();
    this.max = scroller.max;
    this.viewport = scroller.viewport;
    this.width = scroller.width;
    this.#noted = keptPlace && { place: keptPlace, position: this.position };
    this.#framesUntilNote = keptPlace || this.position === 0 ? 0 : STILL_FRAMES;
  }

  /** After a resize: whether the scroller may be sent to the place's new position, or has been moved on purpose. */
  mayReturnTo(target: number): boolean {
    const { scroller } = this;
    // The browser shows the field that a phone's keyboard has opened for.
    if (scroller.width === this.width && document.activeElement?.matches(':read-write')) return false;
    // The browser may have moved the scroller itself, but only by about as much as the content above has stretched.
    const stretch = Math.max(ratioOf(scroller.width, this.width), ratioOf(scroller.viewport, this.viewport));
    const stops = [this.position / stretch, this.position * stretch, target].map((stop) =>
      Math.min(stop, scroller.max),
    );
    const slack = Math.abs(scroller.width - this.width) + Math.abs(scroller.viewport - this.viewport) + ROUNDING;
    const explained = widen({ start: Math.min(...stops), end: Math.max(...stops) }, slack);
    return contains(explained, scroller.readPosition());
  }

  /** Follows the scroller through a frame. Returns whether it has just come to rest. */
  follow(): boolean {
    if (this.scroller.position !== this.position) {
      this.position = this.scroller.position;
      this.#framesUntilNote = STILL_FRAMES;
      return false;
    }
    if (!this.isWaiting) return false;
    this.#framesUntilNote--;
    if (!this.isWaiting) this.note();
    return !this.isWaiting;
  }

  /** Notes the place now, which reads the layout unless the reader is in a landmark. */
  note(): void {
    const { scroller, position } = this;
    if (scroller.heldBy) return;
    const runsDown = !scroller.isSideways && scroller.sign === 1;
    const isBehind = (element: Element): boolean =>
      this.landmarks.some(({ element: landmark, range }) => range.span.end <= position && landmark.contains(element));
    const place = this.place ?? (runsDown && position > 0 ? findAnchor(scroller.element, isBehind) : undefined);
    this.#noted = { place, position };
  }
}
