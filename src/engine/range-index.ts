import type { Span } from '../utilities/span.js';

interface Edge<Item> {
  position: number;
  item: Item;
}

/**
 * The sorted index of one scroller. Each item has a window of positions in which it needs attention. The index keeps
 * the edges of all windows in order, so a move costs only as much as the edges that it crosses.
 */
export class RangeIndex<Item extends { readonly window: Span }> {
  /** The items that a move has woken, and that have not been put back to sleep. */
  readonly awake = new Set<Item>();
  readonly #edges: Edge<Item>[] = [];
  /** How many edges lie before the position. */
  #passed = 0;

  constructor(items: Item[]) {
    for (const item of items) {
      this.#edges.push({ position: item.window.start, item }, { position: item.window.end, item });
    }
    // The difference of two infinite positions is not a number.
    this.#edges.sort((a, b) => (a.position === b.position ? 0 : a.position - b.position));
  }

  /** Wakes every item that has an edge between this position and the last, or right on it. */
  moveTo(position: number): void {
    const edges = this.#edges;
    while (this.#passed < edges.length && edges[this.#passed].position <= position) {
      this.awake.add(edges[this.#passed].item);
      this.#passed++;
    }
    while (this.#passed > 0 && edges[this.#passed - 1].position >= position) {
      this.#passed--;
      this.awake.add(edges[this.#passed].item);
    }
  }

  /** Forgets an item until the position next crosses one of its edges. */
  sleep(item: Item): void {
    this.awake.delete(item);
  }
}
