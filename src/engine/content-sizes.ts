import { haveSameItems } from '../utilities/lists.js';
import type { Scrollers } from './scrollers.js';

/**
 * Notices that there is more or less to scroll. Content that comes after the last element moves nothing, so no other
 * check would. But a shifted layer changes those sizes too, and must not have the page measured over and over.
 */
export class ContentSizes {
  readonly #scrollers: Scrollers;
  /** Boxes that may begin to scroll, or stop. */
  #boxes: Element[] = [];
  /** The sizes at the last check. There are none until the first check after a measurement. */
  #seen: number[] | undefined = undefined;
  #hasCausedMeasurement = false;
  #isRecheck = false;
  #hasPageChanged = false;

  constructor(scrollers: Scrollers) {
    this.#scrollers = scrollers;
  }

  start(boxes: Element[]): void {
    this.#boxes = boxes;
    this.#seen = undefined;
    this.#isRecheck = this.#hasCausedMeasurement;
    this.#hasCausedMeasurement = false;
    this.#hasPageChanged = false;
  }

  /** Someone else has changed the page, so a difference is not only the work of our own paint. */
  notePageChange(): void {
    this.#hasPageChanged = true;
  }

  hasChanged(): boolean {
    const seen = this.#seen;
    this.#seen = [...this.#scrollers.readContentSizes(), ...this.#boxes.flatMap(sizesOf)];
    this.#hasCausedMeasurement = seen ? !haveSameItems(seen, this.#seen) : this.#differsFromMeasurement();
    return this.#hasCausedMeasurement;
  }

  /** The first paint can change the sizes, since CSS may depend on `state`. That gets one more measurement, and no third. */
  #differsFromMeasurement(): boolean {
    if (!this.#hasPageChanged) return !this.#isRecheck && this.#scrollers.hasContentResized();
    return this.#scrollers.hasContentResized() || (!this.#isRecheck && this.#boxes.length > 0);
  }
}

function sizesOf({ scrollWidth, scrollHeight }: Element): number[] {
  return [scrollWidth, scrollHeight];
}
