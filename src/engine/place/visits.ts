import { isPageNew, wasReturnedTo } from '../arrival.js';
import type { Scroller } from '../scroller.js';
import { loadPlaces, nameVisit, savePlaces, type SavedPlace } from './saved-places.js';

/** A router has scrolled as far as it could, but the page was not yet long enough. */
function hasFallenShort({ position }: SavedPlace, page: Scroller): boolean {
  return position > page.max && page.readPosition() === page.max;
}

/** Knows which entry of the history the reader's places belong to, and which saved places are ours to restore. */
export class Visits {
  #current: string | undefined;
  #isNewDocument = true;

  /** A router has moved on, so the elements that leave now take the old entry's places with them. */
  get hasMovedOn(): boolean {
    return this.#current !== undefined && this.#current !== nameVisit();
  }

  /** The reader has scrolled, so their place belongs to the present entry. */
  adopt(): void {
    this.#current = nameVisit();
  }

  leave(): void {
    this.#current = undefined;
  }

  save(places: SavedPlace[]): void {
    if (this.#current !== undefined) savePlaces(this.#current, places);
  }

  /** For when new elements have come: the places to go back to, if the reader has returned to them. */
  enter(page: Scroller): SavedPlace[] {
    const visit = nameVisit();
    if (visit === this.#current) return [];
    const isNewDocument = this.#isNewDocument;
    this.#current = visit;
    this.#isNewDocument = false;

    // Without the browser's keys, a router's Back cannot be told from a link to the same address.
    const isReturn = isNewDocument ? wasReturnedTo() && isPageNew() : self.navigation !== undefined;
    if (!isReturn) return [];
    const saved = loadPlaces(visit);
    if (isNewDocument && history.scrollRestoration === 'auto') return saved;
    return saved.filter((each) => each.kind === 'ours' || (each.kind === 'page' && hasFallenShort(each, page)));
  }
}
